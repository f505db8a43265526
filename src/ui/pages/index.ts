import type { ComponentType } from 'react';
import type { Page } from '../../formats/link/link';
import { lazy } from '../kit/lazy';
import { ExplorePage } from './explore/ExplorePage';

interface PageView {
  readonly name: string;
  /** The page that it is reached from, if it has no place of its own in the header. */
  readonly under?: Page;
  readonly Component: ComponentType;
}

/** Every page but the first loads when it is opened. */
export const PAGE_VIEWS: Record<Page, PageView> = {
  explore: { name: 'Explore', Component: ExplorePage },
  lessons: { name: 'Lessons', Component: lazy(() => import('./lessons/LessonsPage')) },
  practice: { name: 'Practice', Component: lazy(() => import('./practice/PracticePage')) },
  compare: { name: 'Compare', Component: lazy(() => import('./compare/ComparePage')) },
  allocations: {
    name: 'All allocations',
    under: 'compare',
    Component: lazy(() => import('./allocations/AllocationsPage')),
  },
  experiment: {
    name: 'Experiment',
    under: 'compare',
    Component: lazy(() => import('./experiment/ExperimentPage')),
  },
};
