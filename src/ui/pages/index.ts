import type { ComponentType } from 'react';
import type { Page } from '../../formats/link/link';
import { lazy } from '../kit/lazy';
import { ExplorePage } from './explore/ExplorePage';

/** Every page but the first loads when it is opened. */
export const PAGE_VIEWS: Record<Page, { readonly name: string; readonly Component: ComponentType }> = {
  explore: { name: 'Explore', Component: ExplorePage },
  lessons: { name: 'Lessons', Component: lazy(() => import('./lessons/LessonsPage')) },
  practice: { name: 'Practice', Component: lazy(() => import('./practice/PracticePage')) },
  compare: { name: 'Compare', Component: lazy(() => import('./compare/ComparePage')) },
  allocations: { name: 'All allocations', Component: lazy(() => import('./allocations/AllocationsPage')) },
  experiment: { name: 'Experiment', Component: lazy(() => import('./experiment/ExperimentPage')) },
};
