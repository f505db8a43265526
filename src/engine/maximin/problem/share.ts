import type { Bundle } from '../../model/allocation';

/** Which groups set a share: those of one size, those of any size, or everyone with the pool thrown in. */
export type Scope = number | 'any' | 'everyone';

/** Bounds on one agent's share, exact when they meet. */
export interface Share {
  readonly low: bigint;
  readonly high: bigint;
  /** In index order, and including the agent. */
  readonly group: readonly number[];
  /** All the group's goods (for MMS, all goods) in one pile per member; the poorest pile is worth `low`. */
  readonly partition: readonly Bundle[];
}

export function isExact({ low, high }: Share): boolean {
  return low === high;
}

/** The tighter of each bound. It is `a` itself if `b` adds nothing. */
export function mergeShares(a: Share, b: Share): Share {
  const proven = b.low > a.low ? b : a;
  const high = b.high < a.high ? b.high : a.high;
  if (proven.low > high) throw new Error('The bounds on a share have crossed.');
  return high === proven.high ? proven : { ...proven, high };
}
