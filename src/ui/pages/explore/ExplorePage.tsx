import type { ReactElement } from 'react';
import { EmptyPanel } from '../../kit/EmptyPanel';
import { lazy } from '../../kit/lazy';
import { useIsWide } from '../../kit/measure';
import { NarrowExplore } from './NarrowExplore';
import { useLead } from './Welcome';
import { WideExplore } from './WideExplore';

const Complaint = lazy(() => import('./Complaint'), EmptyPanel);

export function ExplorePage(): ReactElement {
  const lead = useLead();
  const Layout = useIsWide() ? WideExplore : NarrowExplore;
  return (
    <Layout
      lead={lead}
      complaint={lead?.part === 'complaint' ? <Complaint className="min-h-0 grow" /> : null}
    />
  );
}
