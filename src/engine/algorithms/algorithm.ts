import type { Allocation } from '../model/allocation';
import type { Rational } from '../model/rational';
import type { TraceEvent } from './trace';

/** The keys are public: links, reports, the library and the command line use them. */
export const ALGORITHM_KEYS = ['efl', 'round-robin', 'lipton', 'draft', 'nash', 'leximin', 'gmms'] as const;
export type AlgorithmKey = (typeof ALGORITHM_KEYS)[number];

/** Which unenvied agent picks: the next after the previous picker, or the lowest index. */
export const TIE_RULES = ['turns', 'first'] as const;
export type TieRule = (typeof TIE_RULES)[number];

/** Where a search stands. The first three are the GMMS search's, the last two an optimiser's. */
export type SearchStatus = 'found' | 'none' | 'undecided' | 'optimal' | 'best-found';

/** The lines of the GMMS search's pseudocode. They stand here so that a page can name them without loading the search. */
export const GMMS_LINES = { start: 0, undecided: 1, found: 2, none: 3 } as const;

/** Whether more work could still change the answer. */
export function isOpen(search: SearchStatus | undefined): boolean {
  return search === 'undecided' || search === 'best-found';
}

export interface Run {
  readonly events: readonly TraceEvent[];
  /** Each bundle in index order. */
  readonly allocation: Allocation;
  readonly search?: SearchStatus;
  /** How many allocations, whole or in part, the search has looked at. */
  readonly examined?: number;
  /** From the GMMS search: the allocation's ratio, or a lower bound on it while undecided. */
  readonly ratio?: Rational;
}
