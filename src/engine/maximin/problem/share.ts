import { indices, poolOf, toOwners, type Allocation, type Bundle } from '../../model/allocation';
import { compareIntegers, floorDivide } from '../../model/rational';
import { exactSumOf, exactSumOver } from '../../model/sums';
import { bundleValue, type Valuations } from '../../model/valuations';
import { generalStart } from './general-start';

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

function poorestOf(group: readonly number[], worth: readonly bigint[]): number {
  return group.reduce((poorest, member) => (worth[member] < worth[poorest] ? member : poorest));
}

function ofEveryone({ row, allocation, worth, pool }: Perspective): Share {
  const group = indices(allocation.length);
  const pooled = exactSumOver(row, pool);
  // Goods do most good in the poorest pile, and chores least harm in the richest.
  const taker = poorestOf(group, pooled < 0n ? worth.map((value) => -value) : worth);
  const piles = worth.with(taker, worth[taker] + pooled);
  const topped = [...allocation[taker], ...pool].sort((a, b) => a - b);
  return {
    low: piles[poorestOf(group, piles)],
    high: floorDivide(exactSumOf(piles), BigInt(piles.length)),
    group,
    partition: pool.length === 0 ? allocation : allocation.with(taker, topped),
  };
}

function ofAnyGroup({ agent, allocation, worth }: Perspective): Share {
  const own = worth[agent];
  // A single good fills at most the one pile that its holder adds, so it never helps. A light chore can.
  const richer = worth.filter((theirs, other) => theirs > own && (own < 0n || allocation[other].length > 1));
  if (richer.length > 1) richer.sort((a, b) => compareIntegers(b, a));
  let total = own;
  let high = own;
  for (let place = 0; place < richer.length && richer[place] > high; place++) {
    total += richer[place];
    high = floorDivide(total, BigInt(place + 2));
  }
  return { low: own, high, group: [agent], partition: [allocation[agent]] };
}

function ofSize({ agent, allocation, worth }: Perspective, size: number): Share {
  const others = indices(allocation.length).filter((other) => other !== agent);
  // A pair needs only the richest, and sorting them all would be much of a verdict's time.
  const richest =
    size === 2 && others.length > 0
      ? [others.reduce((a, b) => (worth[b] > worth[a] ? b : a))]
      : others.sort((a, b) => compareIntegers(worth[b], worth[a]));
  const group = [agent, ...richest.slice(0, size - 1)].sort((a, b) => a - b);
  return {
    low: worth[poorestOf(group, worth)],
    high: floorDivide(exactSumOver(worth, group), BigInt(group.length)),
    group,
    partition: group.map((member) => allocation[member]),
  };
}

/**
 * Bounds that need no search. The bundles as they stand are one partition, and no poorest pile passes the average of
 * the richest group.
 */
export function startingShare(perspective: Perspective, scope: Scope): Share {
  if (perspective.general) return generalStart(perspective.general, perspective, scope);
  if (scope === 'everyone') return ofEveryone(perspective);
  return scope === 'any' ? ofAnyGroup(perspective) : ofSize(perspective, scope);
}
