import type { Catalogue } from './column-pool';
import type { Stock } from './residual';

/** How fast a pile grows unlikely as it overpays: the purse is about evenly shared among the piles to come. */
function strictness({ purse, slack, pileCount }: Stock): number {
  return (pileCount * (slack + 1)) / (4 * (purse + 1) * (slack + pileCount));
}

function thrift(overpay: number, strict: number): number {
  const root = 1 / (1 + overpay * strict);
  return root * root * root * root;
}

/**
 * A guess at how likely a pile is to be part of a solution, which only ever orders the search: the product of its goods'
 * appeals, and less if it overpays.
 */
export function likelihood(stock: Stock, catalogue: Catalogue, pile: number, appeals: Float64Array): number {
  const { members, starts, overpays } = catalogue;
  let chance = thrift(overpays[pile], strictness(stock));
  for (let member = starts[pile]; member < starts[pile + 1]; member++) chance *= appeals[members[member]];
  return chance;
}

/**
 * One round of Sinkhorn's scaling over the first `count` piles. It moves the appeals towards using each good just once,
 * so that a good with few piles gets to keep them. Goods from `spare` on may be left out.
 */
export function adjustAppeals(
  stock: Stock,
  catalogue: Catalogue,
  count: number,
  appeals: Float64Array,
  spare: number,
): void {
  const { counts, pileCount, prices } = stock;
  const [loads] = stock.scratch;
  const { members, starts, overpays, order } = catalogue;
  const strict = strictness(stock);
  let total = 0;
  loads.fill(0);
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    const from = starts[pile];
    const to = starts[pile + 1];
    let chance = thrift(overpays[pile], strict);
    for (let member = from; member < to; member++) chance *= appeals[members[member]];
    for (let member = from; member < to; member++) loads[members[member]] += chance;
    total += chance;
  }
  for (let kind = 0; kind < counts.length; kind++) {
    const copies = counts[kind];
    let load = 0;
    for (let copy = 0; copy < copies; copy++) load += loads[kind + copy];
    if (!(load > 0 && total < Infinity)) continue;
    const unused = kind + copies > spare ? appeals[kind] * thrift(prices[kind], strict) : 0;
    const change = Math.sqrt(copies / ((load / total) * pileCount + unused));
    const appeal = Math.min(1e12, Math.max(1e-12, appeals[kind] * change));
    // A second good of one kind in a pile has fewer to be drawn from.
    for (let copy = 0; copy < copies; copy++)
      appeals[kind + copy] = (appeal * (copies - copy)) / (copies * (copy + 1));
  }
}
