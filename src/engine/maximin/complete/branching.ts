// Reduced-cost fixing and the fail-first branching rule, for the exact cover.
//
// Needs a column pool for the residual problem or for one of its ancestors.
// Ensures that no column of any solution is dropped.
// Sound because a solution's wastes sum to at most the slack, and its reduced costs to at most the duality gap.

import type { ColumnPool } from './column-pool';
import type { Residual } from './residual';

/** Of the first `count` piles in order, moves those that can still be made to the front, and counts them. */
export function filterFeasible(residual: Residual, columns: ColumnPool, count: number): number {
  const { free, slack, gap } = residual;
  const { members, starts, wastes, reducedCosts, order } = columns;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    let fits = +(wastes[pile] <= slack) & +(reducedCosts[pile] <= gap);
    for (let member = starts[pile], end = starts[pile + 1]; member < end; member++)
      fits &= free[members[member]];
    order[index] = order[kept];
    order[kept] = pile;
    kept += fits;
  }
  return kept;
}

/**
 * The first place whose good might be left out of every pile. A good left out can always trade places with a lesser
 * one in a pile, so only the least goods need be left out, and only as many as the slack and the gap allow. No chore
 * is ever left out.
 */
export function firstSpare({ free, weights, prices, slack, gap, target }: Residual): number {
  if (target.demand <= 0) return free.length;
  const best = free.indexOf(1);
  let place = free.length - 1;
  for (; place > best; place--) {
    if (free[place] === 1 && ((slack -= weights[place]) < 0 || (gap -= prices[place]) < 0)) break;
  }
  return place + 1;
}

/** Of the kinds before `spare`, which must be used, the one with the fewest piles to go in; or −1 if none is free. */
export function scarcestKind(residual: Residual, columns: ColumnPool, count: number, spare: number): number {
  const { counts, scratch: degrees } = residual;
  const { members, starts, order } = columns;
  degrees.fill(0);
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    for (let member = starts[pile], end = starts[pile + 1]; member < end; member++)
      degrees[members[member]]++;
  }
  let scarcest = -1;
  for (let kind = 0; kind < spare; kind++) {
    if (counts[kind] === 0) continue;
    if (scarcest < 0 || degrees[kind] * counts[scarcest] < degrees[scarcest] * counts[kind]) scarcest = kind;
  }
  return scarcest;
}
