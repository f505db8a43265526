import { indices } from '../../model/allocation';
import { compareIntegers, floorDivide } from '../../model/rational';
import { exactSumOf, exactSumOver } from '../../model/sums';
import { generalStart } from './general-start';
import type { Perspective, Scope, Share } from './share';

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
