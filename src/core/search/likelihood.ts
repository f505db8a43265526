import type { Catalogue } from './catalogue';
import type { Stock } from './stock';

/**
 * A guess at how likely each pile is to be part of a solution, which only ever orders the search. Each kind of good has
 * an appeal, and a pile's likelihood is the product of its members' appeals, less for overpaying. The appeals are scaled
 * until each good is used about once (Sinkhorn's method), so a good with few piles gets to keep them.
 *
 * Adjusts `appeals` in place. Kinds from `firstSpare` on may be left over.
 */
export function likelihoods(
  stock: Stock,
  { members, starts, overpays }: Catalogue,
  piles: readonly number[],
  appeals: number[],
  firstSpare: number,
  rounds: number,
): number[] {
  const { kinds, counts, pileCount, prices } = stock;
  const room = stock.purse + (pileCount * stock.pilePrice) / stock.target.need;
  const thrift = (overpay: number): number => {
    const root = 1 / (1 + (overpay * pileCount) / (4 * room));
    return root * root * root * root;
  };
  const priors = piles.map((pile) => thrift(overpays[pile]));
  const chances = priors.slice();
  const loads = appeals.slice();
  for (let round = 0; ; round++) {
    let total = 0;
    for (let place = 0; place < loads.length; place++) loads[place] = 0;
    for (let index = 0; index < piles.length; index++) {
      const from = starts[piles[index]];
      const to = starts[piles[index] + 1];
      let chance = priors[index];
      for (let member = from; member < to; member++) chance *= appeals[members[member]];
      for (let member = from; member < to; member++) loads[kinds[members[member]]] += chance;
      chances[index] = chance;
      total += chance;
    }
    if (round === rounds) return chances;
    for (let kind = 0; kind < counts.length; kind++) {
      if (counts[kind] === 0 || loads[kind] === 0) continue;
      const spare = kind + counts[kind] > firstSpare ? appeals[kind] * thrift(prices[kind]) : 0;
      const change = Math.sqrt(counts[kind] / ((loads[kind] * pileCount) / total + spare));
      const appeal = Math.min(1e12, Math.max(1e-12, appeals[kind] * change));
      // A second good of one kind in a pile has fewer to be drawn from.
      for (let copy = 0; copy < counts[kind]; copy++)
        appeals[kind + copy] = (appeal * (counts[kind] - copy)) / (counts[kind] * (copy + 1));
    }
  }
}
