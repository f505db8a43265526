import type { ReactElement } from 'react';
import { EmptyPanel } from '../../kit/EmptyPanel';
import { lazy } from '../../kit/lazy';
import { useIsWide } from '../../kit/measure';
import { NarrowExplore } from './NarrowExplore';
import { useWelcomeStep } from './Welcome';
import { WideExplore } from './WideExplore';

const Complaint = lazy(() => import('./Complaint'), EmptyPanel);

export function ExplorePage(): ReactElement {
  const welcome = useWelcomeStep();
  const Layout = useIsWide() ? WideExplore : NarrowExplore;
  return (
    <Layout
      welcome={welcome}
      complaint={welcome?.part === 'complaint' ? <Complaint className="min-h-0 grow" /> : null}
    />
  );
}
