import type { Allocation, Bundle } from '../allocation';
import type { Rational } from '../rational';

/** Null is undecided. Every bigint in this file is in the units of the agent who is looking. */
export type Holds = boolean | null;

/** How one agent sees another's bundle, under one notion of envy. */
export interface PairEvidence {
  readonly agent: number;
  readonly other: number;
  readonly holds: boolean;
  readonly own: bigint;
  /** The other's whole bundle. */
  readonly theirs: bigint;
  /** The good set aside: one that ends the envy, or else the one that shows the failure. Null if none is. */
  readonly good: number | null;
  /** EFL only: which clause of the definition holds, or null if neither does. */
  readonly clause?: 'single' | 'less-preferred' | null;
}

export interface EnvyVerdict {
  readonly kind: 'envy';
  readonly holds: boolean;
  /** The worst failing pair, or the closest call if all hold. Null with one agent. */
  readonly witness: PairEvidence | null;
}

export interface ProportionVerdict {
  readonly kind: 'proportion';
  readonly holds: boolean;
  /** The agent who holds the smallest part of her total. */
  readonly witness: { readonly agent: number; readonly own: bigint; readonly total: bigint };
}

/** Bounds on one agent's share, exact when they meet. */
export interface Share {
  readonly low: bigint;
  readonly high: bigint;
  /** In index order, and including the agent. */
  readonly group: readonly number[];
  /** All the group's goods (for MMS, all goods) in one pile per member; the poorest pile is worth `low`. */
  readonly partition: readonly Bundle[];
}

export interface ShareVerdict {
  readonly kind: 'share';
  readonly holds: Holds;
  /** One per agent. */
  readonly shares: readonly Share[];
  /** Bounds on the least of own value over share; a share that is met, 0/0 too, counts as 1. Exact when they meet. */
  readonly ratio: { readonly low: Rational; readonly high: Rational };
  /** The agent who sets `ratio.high`. */
  readonly worstAgent: number;
}

export interface ParetoVerdict {
  readonly kind: 'pareto';
  readonly holds: Holds;
  /** As good for all and better for one. Null unless the verdict fails. */
  readonly better: Allocation | null;
}

export type Verdict = EnvyVerdict | ProportionVerdict | ShareVerdict | ParetoVerdict;
