import type { AlgorithmKey, TieRule } from '../algorithms/algorithm';
import type { Rational } from '../model/rational';
import type { NotionKey } from '../notions/notions';

/** What an example must be like. Every allocation is complete. */
export interface ExampleRequest {
  /** Whose result is judged; with null, the allocation is searched for along with the values. */
  readonly algorithm: AlgorithmKey | null;
  readonly ties: TieRule;
  readonly holds: readonly NotionKey[];
  readonly fails: readonly NotionKey[];
  readonly agents: number;
  readonly goods: number;
  /** The GMMS ratio must be strictly below this. */
  readonly ratioBelow: Rational | null;
  /** The run must have a swap of exactly this many agents. */
  readonly swap: number | null;
}

/** Homework is worked by hand, and the search needs thousands of exact verdicts a second. */
export const LARGEST = { agents: 6, goods: 14 } as const;

/** The algorithms that swap along cycles. */
export const SWAPPERS: readonly AlgorithmKey[] = ['efl', 'lipton', 'draft'];

export const OPEN_REQUEST: ExampleRequest = {
  algorithm: null,
  ties: 'turns',
  holds: [],
  fails: [],
  agents: 3,
  goods: 7,
  ratioBelow: null,
  swap: null,
};
