import type { Bundle } from '../../model/allocation';
import type { Prices } from '../bounds/configuration-lp';

/**
 * What each bundle brings to a group at one set of prices: the price of its goods, less that of the one pile that it adds.
 * No good counts for more than a pile, since it can fill only one. A group whose surpluses sum below 0 cannot pay.
 */
export class Ledger {
  private readonly surpluses: number[] = [];
  /** The candidates' places, greatest surplus first; kept only for groups of one size. */
  private readonly ranking: number[] = [];
  private ownSurplus = 0;
  private need = -1;

  /** A group has this many of the candidates, or any number for null. */
  constructor(
    private readonly prices: Prices,
    private readonly own: Bundle,
    private readonly candidates: readonly { readonly goods: Bundle }[],
    private readonly others: number | null,
  ) {
    if (others !== null) candidates.forEach((_, place) => this.ranking.push(place));
  }

  /** The greatest sum of surpluses for a group of those taken, and of the candidates from `next` on but `barred`. */
  best(taken: readonly number[], next: number, need: number, barred = -1): number {
    if (need !== this.need) this.reckon(need);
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

  admits(place: number, need: number): boolean {
    return this.best([place], 0, need, place) >= 0;
  }

  private reckon(need: number): void {
    const { surpluses, candidates } = this;
    const pilePrice = this.prices.cheapestPile(need);
    this.need = need;
    this.ownSurplus = this.surplus(this.own, pilePrice);
    for (let place = 0; place < candidates.length; place++)
      surpluses[place] = this.surplus(candidates[place].goods, pilePrice);
    if (this.ranking.length > 1) this.ranking.sort((a, b) => surpluses[b] - surpluses[a]);
  }

  private surplus(goods: Bundle, pilePrice: number): number {
    let surplus = -pilePrice;
    for (const good of goods) surplus += Math.min(pilePrice, this.prices.of[good]);
    return surplus;
  }
}
