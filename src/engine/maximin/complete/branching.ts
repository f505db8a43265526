import type { Catalogue } from './column-pool';
import type { Stock } from './residual';

/** Of the first `count` piles in order, moves those that the stock can still make to the front, and counts them. */
export function keepAffordable(stock: Stock, catalogue: Catalogue, count: number): number {
  const { free, slack, purse } = stock;
  const { members, starts, wastes, overpays, order } = catalogue;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    let fits = +(wastes[pile] <= slack) & +(overpays[pile] <= purse);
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
 * Of the kinds that must be used, the one with the fewest piles to go in; or −1 if they cannot all be placed. Each such
 * good bears at least its part of what its thriftiest pile overpays, and the purse must cover them all.
 */
export function scarcestKind(stock: Stock, catalogue: Catalogue, count: number, spare: number): number {
  const { counts, purse } = stock;
  const [degrees, burdens] = stock.scratch;
  const { members, starts, overpays, order } = catalogue;
  // Parts are counted in sixtieths where that fits a double, and rounded down.
  const grain = purse < 2 ** 36 ? 60 : 1;
  degrees.fill(0);
  burdens.fill(Infinity);
  for (let index = 0; index < count; index++) {
    const pile = order[index];
    const end = starts[pile + 1];
    const burden = Math.floor((grain * overpays[pile]) / (end - starts[pile]));
    for (let member = starts[pile]; member < end; member++) {
      const place = members[member];
      degrees[place]++;
      if (burden < burdens[place]) burdens[place] = burden;
    }
  }
  let scarcest = -1;
  let total = 0;
  for (let kind = 0; kind < spare; kind++) {
    if (counts[kind] === 0) continue;
    total += burdens[kind] * Math.min(counts[kind], spare - kind);
    if (scarcest < 0 || degrees[kind] * counts[scarcest] < degrees[scarcest] * counts[kind]) scarcest = kind;
  }
  return total > grain * purse ? -1 : scarcest;
}
