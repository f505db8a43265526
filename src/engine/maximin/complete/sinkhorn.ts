// Sinkhorn scaling over a column pool, which estimates how likely each pile is to be part of a solution.
//
// Needs a factor for each good, to start from.
// Ensures factors under which each good is used about once.
// Sound because the estimates only order the search.

import type { ColumnPool } from './column-pool';
import type { Residual } from './residual';

/** How fast a pile grows unlikely with its reduced cost: the gap is about evenly shared among the piles to come. */
function discountRate({ gap, slack, pileCount }: Residual): number {
  return (pileCount * (slack + 1)) / (4 * (gap + 1) * (slack + pileCount));
}

function discount(reducedCost: number, rate: number): number {
  const root = 1 / (1 + reducedCost * rate);
  return root * root * root * root;
}

/** The product of the pile's factors, discounted for its reduced cost. */
export function likelihood(
  residual: Residual,
  columns: ColumnPool,
  pile: number,
  factors: Float64Array,
): number {
  const { members, starts, reducedCosts } = columns;
  let chance = discount(reducedCosts[pile], discountRate(residual));
  for (let member = starts[pile]; member < starts[pile + 1]; member++) chance *= factors[members[member]];
  return chance;
}

/**
 * One round over the first `count` piles, so that a good with few piles gets to keep them. Goods from `spare` on may
 * be left out.
 */
export function sinkhornRound(
  residual: Residual,
  columns: ColumnPool,
  count: number,
  factors: Float64Array,
  spare: number,
): void {
  const { counts, pileCount, prices } = residual;
  const loads = residual.scratch;
  const { members, starts, reducedCosts, order } = columns;
  const rate = discountRate(residual);
  let total = 0;
  loads.fill(0);
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    const from = starts[pile];
    const to = starts[pile + 1];
    let chance = discount(reducedCosts[pile], rate);
    for (let member = from; member < to; member++) chance *= factors[members[member]];
    for (let member = from; member < to; member++) loads[members[member]] += chance;
    total += chance;
  }
  for (let kind = 0; kind < counts.length; kind++) {
    const copies = counts[kind];
    let load = 0;
    for (let copy = 0; copy < copies; copy++) load += loads[kind + copy];
    if (!(load > 0 && total < Infinity)) continue;
    const unused = kind + copies > spare ? factors[kind] * discount(prices[kind], rate) : 0;
    const change = Math.sqrt(copies / ((load / total) * pileCount + unused));
    const factor = Math.min(1e12, Math.max(1e-12, factors[kind] * change));
    // A second good of one kind in a pile has fewer to be drawn from.
    for (let copy = 0; copy < copies; copy++)
      factors[kind + copy] = (factor * (copies - copy)) / (copies * (copy + 1));
  }
}
