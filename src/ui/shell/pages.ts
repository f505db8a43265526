import { lazy, type ComponentType } from 'react';
import type { Page } from '../../formats/link/link';
import { ExplorePage } from '../explore/ExplorePage';

/** Every page but the first loads when it is opened. */
export const PAGE_VIEWS: Record<Page, { readonly name: string; readonly View: ComponentType }> = {
  explore: { name: 'Explore', View: ExplorePage },
  lessons: { name: 'Lessons', View: lazy(() => import('../lessons/LessonsPage')) },
  compare: { name: 'Compare', View: lazy(() => import('../compare/ComparePage')) },
  experiment: { name: 'Experiment', View: lazy(() => import('../experiment/ExperimentPage')) },
};
