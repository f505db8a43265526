import type { DualPrices } from '../bounds/configuration-lp';
import type { ScaledWeights, Target } from '../problem/scaled-weights';

/**
 * The residual problem: the goods still free while piles are made for one target. A good is identified by its
 * place in the ranking. Equal goods form a kind, named by its first place, whose free goods are always a prefix.
 */
export class Residual {
  readonly pilePrice: number;
  readonly weights: Float64Array;
  readonly prices: Float64Array;
  readonly kinds: Int32Array;
  readonly free: Uint8Array;
  /** How many of each kind are free. */
  readonly counts: Int32Array;
  /** The free weight − pileCount × demand. */
  slack: number;
  /** The duality gap: the price of the free goods − pileCount × pilePrice. */
  gap: number;
  /** Room for sums by place, which last only until the next pause. */
  readonly scratch: Float64Array;
  private readonly made: number[][] = [];

  constructor(
    readonly scaled: ScaledWeights,
    readonly goods: readonly number[],
    /** The piles still to make. */
    public pileCount: number,
    readonly target: Target,
    readonly pricing: DualPrices,
    /** The highest target that the piles must serve. A pile of goods is minimal if it needs them all to reach this. */
    readonly ceiling = target,
  ) {
    this.pilePrice = pricing.cheapestPile(target.demand);
    this.weights = Float64Array.from(goods, (good) => scaled.weights[good]);
    this.prices = Float64Array.from(goods, (good) => pricing.of[good]);
    this.kinds = new Int32Array(goods.length);
    this.counts = new Int32Array(goods.length);
    this.free = new Uint8Array(goods.length).fill(1);
    this.scratch = new Float64Array(goods.length);
    this.slack = -pileCount * target.demand;
    this.gap = -pileCount * this.pilePrice;
    goods.forEach((good, place) => {
      this.kinds[place] = place > 0 && scaled.alike(goods[place - 1], good) ? this.kinds[place - 1] : place;
      this.counts[this.kinds[place]]++;
      this.slack += this.weights[place];
      this.gap += this.prices[place];
    });
  }

  freePlaces(): number[] {
    const places: number[] = [];
    for (let place = 0; place < this.free.length; place++) if (this.free[place]) places.push(place);
    return places;
  }

  /** Makes a pile of goods like those at these places. */
  take(places: ArrayLike<number>, from: number, to: number): void {
    const pile: number[] = [];
    for (let member = from; member < to; member++) {
      const kind = this.kinds[places[member]];
      pile.push(kind + --this.counts[kind]);
    }
    this.made.push(pile);
    this.move(pile, -1);
  }

  /** Undoes the last `take`. */
  putBack(): void {
    const pile = this.made.pop() ?? [];
    for (const place of pile) this.counts[this.kinds[place]]++;
    this.move(pile, 1);
  }

  /** The piles made, and the free goods as one more. */
  piles(): number[][] {
    return [...this.made, this.freePlaces()].map((pile) => pile.map((place) => this.goods[place]));
  }

  private move(pile: readonly number[], sign: 1 | -1): void {
    this.pileCount += sign;
    this.slack -= sign * this.target.demand;
    this.gap -= sign * this.pilePrice;
    for (const place of pile) {
      this.free[place] ^= 1;
      this.slack += sign * this.weights[place];
      this.gap += sign * this.prices[place];
    }
  }
}
