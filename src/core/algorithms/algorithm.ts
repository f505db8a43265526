import type { Allocation } from '../allocation';
import type { Anytime } from '../anytime';
import type { Narrator } from '../narration';
import type { Rational } from '../rational';
import type { searchGmmsAllocation } from '../search/allocation/gmms-search';
import type { searchOptimum } from '../search/allocation/optimum';
import type { TraceEvent } from '../trace';
import type { Valuations } from '../valuations';

/** Which unenvied agent picks: the next after the previous picker, or the lowest index. */
export const TIE_RULES = ['turns', 'first'] as const;
export type TieRule = (typeof TIE_RULES)[number];

/** Where a search stands. The first three are the GMMS search's, the last two an optimiser's. */
export type SearchOutcome = 'found' | 'none' | 'undecided' | 'optimal' | 'best-found';

/** Whether more work could still change the answer. */
export function isOpen(search: SearchOutcome | undefined): boolean {
  return search === 'undecided' || search === 'best-found';
}

export interface Run {
  readonly events: readonly TraceEvent[];
  /** Each bundle in index order. */
  readonly allocation: Allocation;
  readonly search?: SearchOutcome;
  /** How many allocations, whole or in part, the search has looked at. */
  readonly examined?: number;
  /** From the GMMS search: the allocation's ratio, or a lower bound on it while undecided. */
  readonly ratio?: Rational;
}

export type OptimumSearch = ReturnType<typeof searchOptimum>;

/** Handed to an algorithm rather than imported by it, so that the page can show its wording without loading them. */
export interface Searches {
  readonly gmms: typeof searchGmmsAllocation;
  readonly nash: (valuations: Valuations) => OptimumSearch;
  readonly leximin: (valuations: Valuations) => OptimumSearch;
}

export interface Algorithm {
  readonly name: string;
  /** The rule, in a sentence. */
  readonly summary: string;
  readonly guarantee: string;
  /** Whether the tie rule can change the result. */
  readonly usesTies: boolean;
  /** Leading spaces indent a line. */
  readonly pseudocode: readonly string[];
  readonly run: (valuations: Valuations, ties: TieRule, searches: Searches) => Anytime<Run>;
  /** The sentence for a step, where the general one does not say enough. */
  readonly narrate?: (event: TraceEvent, narrator: Narrator, run: Run) => string | undefined;
}
