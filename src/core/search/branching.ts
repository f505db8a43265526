import type { Catalogue } from './catalogue';
import type { Stock } from './stock';

/** Those of the piles that the stock can still make and afford. */
export function affordable(stock: Stock, catalogue: Catalogue, piles: readonly number[]): number[] {
  const { free, slack, purse } = stock;
  const { members, starts, wastes, overpays } = catalogue;
  const kept: number[] = [];
  for (let index = 0; index < piles.length; index++) {
    const pile = piles[index];
    if (wastes[pile] > slack || overpays[pile] > purse) continue;
    const end = starts[pile + 1];
    let member = starts[pile];
    while (member < end && free[members[member]] === 1) member++;
    if (member === end) kept.push(pile);
  }
  return kept;
}

/**
 * The first place whose good might be left out of every pile. A good left out can always trade places with a lesser
 * one in a pile, so only the least goods need be left out, and only as many as the stock can afford to waste.
 */
export function firstSpare({ free, weights, prices, slack, purse }: Stock): number {
  const best = free.indexOf(1);
  let place = free.length - 1;
  for (; place > best; place--) {
    if (free[place] === 1 && ((slack -= weights[place]) < 0 || (purse -= prices[place]) < 0)) break;
  }
  return place + 1;
}

/**
 * Of the kinds that must be used, the one with the fewest piles to go in; or null if they cannot all be placed. Each
 * such good bears at least its part of what its thriftiest pile overpays, and the purse must cover them all.
 */
export function scarcestKind(
  stock: Stock,
  catalogue: Catalogue,
  piles: readonly number[],
  spare: number,
): number | null {
  const { counts, purse } = stock;
  const { members, starts, overpays } = catalogue;
  // Parts are counted in sixtieths where that fits a double, and rounded down.
  const grain = purse < 2 ** 36 ? 60 : 1;
  const degrees = stock.goods.map(() => 0);
  const burdens = stock.goods.map(() => Infinity);
  for (const pile of piles) {
    const burden = Math.floor((grain * overpays[pile]) / (starts[pile + 1] - starts[pile]));
    for (let member = starts[pile]; member < starts[pile + 1]; member++) {
      const place = members[member];
      degrees[place]++;
      if (burden < burdens[place]) burdens[place] = burden;
    }
  }
  let [scarcest, total] = [-1, 0];
  for (let kind = 0; kind < spare; kind++) {
    if (counts[kind] === 0) continue;
    total += burdens[kind] * Math.min(counts[kind], spare - kind);
    if (scarcest < 0 || degrees[kind] * counts[scarcest] < degrees[scarcest] * counts[kind]) scarcest = kind;
  }
  return total > grain * purse ? null : scarcest;
}
