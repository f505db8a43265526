// Lower bounds on the makespan: by counting, and Martello and Toth's L2.
//
// Needs chores ranked costliest first.
// Ensures that no partition into so many piles has a smaller largest pile.
// Sound because, of the q·k + r largest chores in k piles, the r piles with most hold at least r·(q + 1), and at best
// the smallest of them. And for L2, a chore that leaves less room than a size s shares its pile with none of that size
// or more, so among those it may as well fill the pile.

import type { Partitioning } from '../problem/partitioning';

/** It covers the largest chore, the average, and the sum of the two smallest among the k + 1 largest. */
export function makespanBound(weights: Float64Array, chores: readonly number[], pileCount: number): number {
  const before = [0];
  let bound = 0;
  for (let count = 1, full = 1, each = 1; count <= chores.length; count++) {
    const total = before[count - 1] - weights[chores[count - 1]];
    before.push(total);
    bound = Math.max(bound, (total - before[count - full * each]) / full);
    if (full++ < pileCount) continue;
    full = 1;
    each++;
  }
  return Math.ceil(Math.max(bound, before[chores.length] / pileCount));
}

/** Whether L2 needs more than so many piles of this capacity. */
export function exceedsL2(
  weights: Float64Array,
  chores: readonly number[],
  pileCount: number,
  capacity: number,
): boolean {
  let load = 0;
  for (const chore of chores) load -= weights[chore];
  for (let large = 0, small = chores.length - 1; small >= large; small--) {
    const size = -weights[chores[small]];
    for (; large < small && size - weights[chores[large]] > capacity; large++)
      load += capacity + weights[chores[large]];
    if (load > pileCount * capacity) return true;
    load -= size;
  }
  return false;
}

export function cannotPack(
  weights: Float64Array,
  chores: readonly number[],
  pileCount: number,
  capacity: number,
): boolean {
  return (
    makespanBound(weights, chores, pileCount) > capacity || exceedsL2(weights, chores, pileCount, capacity)
  );
}

export function limitMakespan(problem: Partitioning): void {
  const { scaled, goods: chores, pileCount, target } = problem;
  const { weights } = scaled;
  // Its exact value, since the largest chore often is the share and its weight may be rounded.
  if (chores.length > 0) problem.limit(scaled.row[chores[0]]);
  let least = makespanBound(weights, chores, pileCount);
  if (exceedsL2(weights, chores, pileCount, least)) {
    for (let most = 1 - target.demand; least < most;) {
      const middle = Math.floor((least + most) / 2);
      if (exceedsL2(weights, chores, pileCount, middle)) least = middle + 1;
      else most = middle;
    }
  }
  problem.limit(scaled.most(-least));
}
