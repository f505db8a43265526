// A dual bound on groups. A bundle's surplus is the price of its goods, less that of the one pile that it adds.
//
// Needs prices for the goods of every bundle that may join.
// Ensures that a group whose surpluses sum below 0 cannot reach the target.
// Sound because its piles would cost more than its goods do. No good counts for more than a pile, since it can fill
// only one. A chore's price is negative, and one that is below a whole pile's fits in no pile.

import type { Bundle } from '../../model/allocation';
import type { DualPrices } from '../bounds/configuration-lp';
import type { ScaledWeights } from '../problem/scaled-weights';

/** Each good at a price of 1, so that a pile costs the fewest of these goods, best first, that reach its weight. */
export function countingPrices({ weights }: ScaledWeights, goods: readonly number[]): DualPrices {
  return {
    of: weights.map(Math.sign),
    cheapestPile(weight) {
      let count = 0;
      while (weight > 0 && count < goods.length) weight -= weights[goods[count++]];
      return weight > 0 ? count + 1 : count;
    },
  };
}

export class DualBound {
  private readonly surpluses: number[] = [];
  /** The candidates' places, greatest surplus first; kept only for groups of one size. */
  private readonly ranking: number[] = [];
  private ownSurplus = 0;
  private demand = NaN;

  /** A group has this many of the candidates, or any number for null. */
  constructor(
    private readonly prices: DualPrices,
    private readonly own: Bundle,
    private readonly candidates: readonly { readonly goods: Bundle }[],
    private readonly others: number | null,
  ) {
    if (others !== null) candidates.forEach((_, place) => this.ranking.push(place));
  }

  /** The greatest sum of surpluses for a group of those taken, and of the candidates from `next` on but `barred`. */
  best(taken: readonly number[], next: number, demand: number, barred = -1): number {
    if (demand !== this.demand) this.computeSurpluses(demand);
    const { surpluses, others } = this;
    let total = this.ownSurplus;
    for (const place of taken) total += surpluses[place];
    if (others === null) {
      for (let place = next; place < surpluses.length; place++) {
        if (place !== barred && surpluses[place] > 0) total += surpluses[place];
      }
      return total;
    }
    let wanted = others - taken.length;
    for (const place of this.ranking) {
      if (wanted === 0) break;
      if (place < next || place === barred) continue;
      total += surpluses[place];
      wanted--;
    }
    return wanted === 0 ? total : -1;
  }

  admits(place: number, demand: number): boolean {
    return this.best([place], 0, demand, place) >= 0;
  }

  private computeSurpluses(demand: number): void {
    const { surpluses, candidates } = this;
    const pilePrice = this.prices.cheapestPile(demand);
    this.demand = demand;
    this.ownSurplus = this.surplus(this.own, pilePrice);
    for (let place = 0; place < candidates.length; place++)
      surpluses[place] = this.surplus(candidates[place].goods, pilePrice);
    if (this.ranking.length > 1) this.ranking.sort((a, b) => surpluses[b] - surpluses[a]);
  }

  private surplus(goods: Bundle, pilePrice: number): number {
    let surplus = -pilePrice;
    for (const good of goods) {
      const price = this.prices.of[good];
      if (price > 0) surplus += Math.min(pilePrice, price);
      else if (price < 0) surplus += price < pilePrice ? -Infinity : price;
    }
    return surplus;
  }
}
