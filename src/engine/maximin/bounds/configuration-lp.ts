import type { Meter, Work } from '../../anytime/work';
import { indices, type Bundle } from '../../model/allocation';
import type { Ruler } from '../problem/scaled-weights';
import { Knapsack } from './knapsack';
import { Simplex, type Column } from './simplex';

/**
 * A whole-number price for each good, and the least that a pile which reaches a weight can cost. So many piles cost at
 * least so many times that; if all the goods together cost less, no such piles exist. Whatever they cost beyond it is
 * all that the piles can overpay between them. Any prices are sound, and equal goods are priced alike.
 */
export interface Prices {
  /** By good. */
  readonly of: Float64Array;
  readonly cheapestPile: (weight: number) => number;
}

/** The question that prices are to bound. */
export interface Market {
  readonly ruler: Ruler;
  /** Best first. */
  readonly goods: readonly number[];
  readonly pileCount: number;
  /** Bundles among the goods, of which up to `most` may stay out; each that does takes one pile with it. */
  readonly optional?: { readonly bundles: readonly Bundle[]; readonly most: number };
  readonly high: bigint;
  readonly open: boolean;
  readonly limit: (high: bigint) => void;
}

export interface Pricing extends Prices {
  /** How much of each optional bundle the linear program left out, from 0 to 1. */
  readonly leftOut: readonly number[];
}

/** These keep the tables under 3 MB together, and the prices' sum under 2^30. */
const MOST_CELLS = 500_000;
const MOST_ROWS = 350;
const MOST_GOODS = 1000;
const PILE_PRICE = 2 ** 20;
const WIDEST = 4000;

/** Duals swing widely from round to round; pulling them this far towards the best so far steadies them. */
const PULL = 0.6;
/** The part of the final prices that comes from those which set the bound. */
const BLEND = 1 / 32;

/** Each good at its weight, which gives the bound of the average. */
export function weightPrices(ruler: Ruler): Prices {
  return { of: ruler.weights, cheapestPile: (weight) => Math.max(0, weight) };
}

/** About how many slices `findPrices` takes for so many goods. */
export function pricingSlices(goodCount: number): number {
  return (goodCount / 19) ** 3;
}

class Pricer {
  readonly kindCount: number;
  private readonly market: Market;
  /** Weights are rounded up once more, to multiples of this. Every pile that reached a target still does. */
  private readonly step: number;
  private readonly top: number;
  /** By place in the ranking. */
  private readonly weights: number[];
  private readonly kinds: number[];
  /** The first place of each kind. */
  private readonly firsts: number[];
  private readonly bundles: number[][];
  private readonly knapsack: Knapsack;
  private prices: number[] = [];

  constructor(
    market: Market,
    private readonly amount: bigint,
  ) {
    const { ruler, goods, optional } = (this.market = market);
    const need = ruler.target(market.high).need;
    this.step = Math.ceil(need / Math.min(WIDEST, Math.floor(MOST_CELLS / goods.length)));
    this.top = this.coarse(need);
    const weights = (this.weights = goods.map((good) => this.coarse(Math.min(need, ruler.weights[good]))));
    this.firsts = indices(goods.length).filter((place) => weights[place] !== weights[place - 1]);
    this.kindCount = this.firsts.length;
    let kind = -1;
    this.kinds = weights.map((weight, place) => (weight === weights[place - 1] ? kind : ++kind));
    this.bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((good) => goods.indexOf(good)));
    this.knapsack = new Knapsack(weights, this.top);
  }

  *run(meter: Meter): Work<Pricing> {
    const { market, firsts, kinds, weights, kindCount } = this;
    const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? weights.length) - first);
    // A good can stand in for a lesser one. Saying so keeps the duals in order, and saves many rounds.
    const standIns = indices(kindCount - 1).map((kind): Column => ({
      gain: 0,
      takes: [kind],
      gives: kind + 1,
    }));
    // After the kinds, one row counts the bundles that stay out, and one for each lets it do so only once.
    const exits = this.bundles.map((bundle, index): Column => ({
      gain: 1,
      takes: [...bundle.map((place) => kinds[place]), kindCount, kindCount + 1 + index],
      gives: -1,
    }));
    const simplex = new Simplex(
      [...supplies, market.optional?.most ?? 0, ...exits.map(() => 1)],
      [...standIns, ...exits],
    );

    let best = firsts.map((first) => weights[first] / this.goal);
    let bestPiles = this.appraise(best);
    let proof = best;
    for (let round = 0, pull = 0; market.open && round < 2000; round++) {
      const useful = this.cheapPiles().filter((column) => simplex.profit(column) > 1e-5);
      if (useful.length === 0 && pull === 0) break;
      simplex.add(useful);
      for (let pivots = 0; pivots < 20 * kindCount && simplex.pivot(); pivots++) {
        if (meter.spend(simplex.pivotEffort)) yield;
      }
      // The target cannot be refuted, and better prices would be little tighter.
      if (bestPiles - simplex.gain <= (simplex.gain - market.pileCount) / 4) break;
      pull = useful.length === 0 ? 0 : PULL;
      const { goal } = this;
      const mixed = best.map((price, kind) => pull * price + (1 - pull) * simplex.duals[kind]);
      const piles = this.appraise(mixed);
      if (this.goal < goal) proof = mixed;
      if (this.goal < goal || piles < bestPiles) [best, bestPiles] = [mixed, piles];
      if (meter.spend(weights.length * (this.top + 3 * weights.length))) yield;
    }

    // The best prices may only count goods. A dash of those that set the bound still tells a thrifty pile from the rest.
    this.appraise(best.map((price, kind) => (1 - BLEND) * price + BLEND * proof[kind]));
    const cheapest = new Int32Array(indices(this.top + 1).map((weight) => this.knapsack.cheapest(weight)));
    const of = new Float64Array(market.ruler.weights.length);
    market.goods.forEach((good, place) => (of[good] = this.prices[place]));
    return {
      of,
      cheapestPile: lookUp(cheapest, this.step),
      leftOut: exits.map((exit) => simplex.level(exit)),
    };
  }

  private coarse(weight: number): number {
    return Math.ceil(weight / this.step);
  }

  private get goal(): number {
    const { ruler, high } = this.market;
    return this.coarse(ruler.target(this.amount < high ? this.amount : high).need);
  }

  /** For each kind, the cheapest pile in which it is the best good. */
  private cheapPiles(): Column[] {
    const { goal } = this;
    const columns: Column[] = [];
    for (const first of this.firsts) {
      const pile = this.knapsack.pileFrom(first, goal);
      if (pile) columns.push({ gain: 1, takes: pile.map((place) => this.kinds[place]), gives: -1 });
    }
    return columns;
  }

  /** Rounds the prices, lowers the bound as far as they prove, and gives how many piles the goods can then pay for. */
  private appraise(byKind: readonly number[]): number {
    const { market, knapsack } = this;
    const prices = (this.prices = this.kinds.map((kind) =>
      Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))),
    ));
    knapsack.reprice(prices);
    const total = prices.reduce((sum, price) => sum + price);
    const cheapBundles = this.bundles
      .map((bundle) => bundle.reduce((sum, place) => sum + prices[place], 0))
      .sort((a, b) => a - b)
      .slice(0, market.optional?.most);
    // A bundle that stays out pays for its pile in full, however little its goods cost.
    const funds = (pilePrice: number): number =>
      cheapBundles.reduce((sum, price) => sum + Math.max(0, pilePrice - price), total);
    const payable = (pilePrice: number): boolean => funds(pilePrice) >= market.pileCount * pilePrice;
    let reachable = this.coarse(market.ruler.target(market.high).need);
    while (!payable(knapsack.cheapest(reachable))) reachable--;
    market.limit(market.ruler.most(reachable * this.step));
    const pilePrice = knapsack.cheapest(this.goal);
    return funds(pilePrice) / pilePrice;
  }
}

function lookUp(cheapest: Int32Array, step: number): Prices['cheapestPile'] {
  return (weight) => (weight <= 0 ? 0 : cheapest[Math.ceil(weight / step)]);
}

/**
 * Looks for the prices that come nearest to refuting an amount, and lowers the market's bound by all that it tries. They
 * are the duals of the linear program "make as many piles as possible, fractions allowed", solved by column generation.
 * A proof uses only rounded prices and the knapsack, in whole numbers, so an error in the program costs only time.
 * Null if the market is too large.
 */
export function* findPrices(market: Market, amount: bigint, meter: Meter): Work<Pricing | null> {
  if (market.goods.length > MOST_GOODS) return null;
  const pricer = new Pricer(market, amount);
  return pricer.kindCount + (market.optional?.bundles.length ?? 0) > MOST_ROWS
    ? null
    : yield* pricer.run(meter);
}
