import type { ReactElement } from 'react';
import { useIsWide } from '../../kit/measure';
import { NarrowExplore } from './NarrowExplore';
import { WideExplore } from './WideExplore';

export function ExplorePage(): ReactElement {
  return useIsWide() ? <WideExplore /> : <NarrowExplore />;
}
