import { indices } from '../model/allocation';
import { compareIntegers } from '../model/rational';
import { exactSumOf, exactSumOver } from '../model/sums';
import type { Perspective } from './problem/perspective';
import type { Scope, Share } from './problem/share';

function poorestOf(group: readonly number[], worth: readonly bigint[]): number {
  return group.reduce((poorest, member) => (worth[member] < worth[poorest] ? member : poorest));
}

function ofEveryone({ row, allocation, worth, pool }: Perspective): Share {
  const group = indices(allocation.length);
  const poorest = poorestOf(group, worth);
  const piles = worth.with(poorest, worth[poorest] + exactSumOver(row, pool));
  const topped = [...allocation[poorest], ...pool].sort((a, b) => a - b);
  return {
    low: piles[poorestOf(group, piles)],
    high: exactSumOf(piles) / BigInt(piles.length),
    group,
    partition: pool.length === 0 ? allocation : allocation.with(poorest, topped),
  };
}

function ofAnyGroup({ agent, allocation, worth }: Perspective): Share {
  const own = worth[agent];
  // A single good fills at most the one pile that its holder adds, so it never helps.
  const richer = worth.filter((theirs, other) => theirs > own && allocation[other].length > 1);
  if (richer.length > 1) richer.sort((a, b) => compareIntegers(b, a));
  let total = own;
  let high = own;
  for (let place = 0; place < richer.length && richer[place] > high; place++) {
    total += richer[place];
    high = total / BigInt(place + 2);
  }
  return { low: own, high, group: [agent], partition: [allocation[agent]] };
}

function ofSize({ agent, allocation, worth }: Perspective, size: number): Share {
  const richest = indices(allocation.length)
    .filter((other) => other !== agent)
    .sort((a, b) => compareIntegers(worth[b], worth[a]));
  const group = [agent, ...richest.slice(0, size - 1)].sort((a, b) => a - b);
  return {
    low: worth[poorestOf(group, worth)],
    high: exactSumOver(worth, group) / BigInt(group.length),
    group,
    partition: group.map((member) => allocation[member]),
  };
}

/**
 * Bounds that need no search. The bundles as they stand are one partition, and no poorest pile passes the average of
 * the richest group.
 */
export function startingShare(perspective: Perspective, scope: Scope): Share {
  if (scope === 'everyone') return ofEveryone(perspective);
  return scope === 'any' ? ofAnyGroup(perspective) : ofSize(perspective, scope);
}
