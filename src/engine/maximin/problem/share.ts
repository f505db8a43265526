import { indices, poolOf, toOwners, type Allocation, type Bundle } from '../../model/allocation';
import { bundleValue, type Valuations } from '../../model/valuations';

/** An allocation, with one agent's values for it. */
export interface Perspective {
  readonly agent: number;
  readonly row: readonly bigint[];
  readonly allocation: Allocation;
  /** What each bundle is worth to her. */
  readonly worth: readonly bigint[];
  readonly pool: Bundle;
  /** Present with weights, mixed signs or combinations, which `maximin/general` searches. */
  readonly general?: Valuations;
}

export function perspectivesOn(
  valuations: Valuations,
  allocation: Allocation,
  agents: readonly number[] = indices(valuations.agentCount),
): Perspective[] {
  const pool = poolOf(toOwners(allocation, valuations.goodCount));
  const plain = valuations.plain && !valuations.signed;
  return agents.map((agent) => ({
    agent,
    row: valuations.units[agent],
    allocation,
    worth: allocation.map((bundle) => bundleValue(valuations, agent, bundle)),
    pool,
    general: plain ? undefined : valuations,
  }));
}

/** Which groups set a share: those of one size, those of any size, or everyone together with the pool. */
export type Scope = number | 'any' | 'everyone';

/** Bounds on one agent's share, exact when they meet. */
export interface Share {
  readonly low: bigint;
  readonly high: bigint;
  /** In index order, and including the agent. */
  readonly group: readonly number[];
  /**
   * All the group's goods (for MMS, all goods), where pile k is that of `group[k]`. The poorest pile is worth `low`;
   * with weights, once it is divided by its member's weight and multiplied by the agent's.
   */
  readonly partition: readonly Bundle[];
}

/** One share to search for. */
export interface ShareQuery {
  readonly perspective: Perspective;
  readonly scope: Scope;
  /** It is enough to show that the share is no more than this. */
  readonly floor: bigint;
  /** Another seed makes the heuristics take another path. */
  readonly seed?: number;
}

export function isExact({ low, high }: Share): boolean {
  return low === high;
}

/** Whether a bundle of this value meets the share; null while the bounds leave it open. */
export function meetsShare(value: bigint, { low, high }: Share): boolean | null {
  return value >= high ? true : value < low ? false : null;
}

/** The tighter of each bound. It is `a` itself if `b` adds nothing. */
export function mergeShares(a: Share, b: Share): Share {
  const proven = b.low > a.low ? b : a;
  const high = b.high < a.high ? b.high : a.high;
  if (proven.low > high) throw new Error('The bounds on a share have crossed.');
  return high === proven.high ? proven : { ...proven, high };
}
