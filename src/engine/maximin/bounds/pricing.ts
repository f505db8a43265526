// The pricing step of column generation: what some prices prove, and the piles that are cheapest under them.
//
// Needs items ranked largest first, and few enough that their prices sum to less than 2^30.
// Ensures that the problem's upper bound only falls to amounts that no partition passes.
// Sound because any prices give a dual bound: if the total price < pileCount × the price of the cheapest pile,
// no partition reaches the target. Prices are rounded first, so that test is in whole numbers.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import { sumOf, sumOver } from '../../model/sums';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
import { Knapsack } from './knapsack';
import type { Column, Simplex } from './simplex';

/** Bundles that may stay out, each removing one pile: at most `maxOmitted`, or with `exact` that many. */
export interface OptionalBundles {
  readonly bundles: readonly Bundle[];
  readonly maxOmitted: number;
  readonly exact: boolean;
  /** Lagrangian multipliers, in whole piles: above 0 for a bundle that must stay out, and below for one that must not. */
  readonly bonuses: number[];
  /** Left by one solve for the next, which may differ only in its bonuses. */
  warmStart?: { readonly simplex: Simplex; readonly omissions: readonly Column[]; readonly best: number[] };
}

/** A max-min partitioning problem, as the configuration LP sees it. */
export interface LpProblem {
  readonly scaled: ScaledWeights;
  /** Largest first. */
  readonly goods: readonly number[];
  readonly pileCount: number;
  readonly optional?: OptionalBundles;
  /** The lowest target that would improve the lower bound. */
  readonly target: Target;
  readonly high: bigint;
  readonly open: boolean;
  readonly limit: (high: bigint) => void;
}

export interface Priced {
  /** By place, with the signs of the values. */
  readonly prices: readonly number[];
  /** The weight that they failed to refute, and the least that a pile which reaches it costs. */
  readonly demand: number;
  readonly pilePrice: number;
  /** How many such piles the items pay for. */
  readonly pileCount: number;
  /** The cheapest pile that starts with each kind, as places. */
  readonly piles: readonly number[][];
}

const PILE_PRICE = 2 ** 20;
/** A pile that costs this much more than the others is of no use as a column. */
const PRICE_MARGIN = PILE_PRICE / 256;
/** The weight to refute stays this part of a knapsack cell below the upper bound, which so falls in few steps. */
const DESCENT = 0.1;

/** An item is identified by its place in the ranking. Items of one weight form a kind. */
export class Pricing {
  readonly weights: number[];
  /** The first place of each kind, and the kind at each place. */
  readonly firsts: number[];
  readonly kinds: number[];
  readonly bundles: number[][];
  readonly knapsack: Knapsack;
  /** The sum of the bonuses that every solution of the branch earns. It is subtracted from the objective. */
  readonly bonusOffset: number;

  /** `sign` is 1 for goods and −1 for chores. It tries to refute `amount`, or the upper bound once that is lower. */
  constructor(
    private readonly problem: LpProblem,
    private readonly sign: number,
    private readonly amount: bigint,
    private readonly meter: Meter,
  ) {
    const { scaled, goods, optional } = problem;
    const furthest = sign > 0 ? this.highest : problem.target.demand;
    const weights = (this.weights = goods.map((good) =>
      Math.min(Math.max(0, furthest), scaled.weights[good]),
    ));
    this.firsts = indices(goods.length).filter((place) => weights[place] !== weights[place - 1]);
    this.kinds = weights.map((weight) => this.firsts.findIndex((first) => weights[first] === weight));
    this.bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((good) => goods.indexOf(good)));
    this.knapsack = new Knapsack(weights, furthest, meter);
    this.bonusOffset = sumOf(optional?.bonuses.filter((bonus) => bonus > 0) ?? []);
  }

  get demand(): number {
    const { scaled, target } = this.problem;
    const top = this.highest - Math.floor(DESCENT * this.knapsack.step);
    return Math.max(target.demand, Math.min(scaled.target(this.amount).demand, top));
  }

  private get highest(): number {
    return this.problem.scaled.target(this.problem.high).demand;
  }

  /** Lowers the bound as far as these prices prove. Each is a part of a pile's price, without its sign. */
  *apply(byKind: readonly number[]): Coroutine<Priced> {
    const { problem, knapsack, sign } = this;
    const { scaled, optional } = problem;
    const prices = this.kinds.map(
      (kind) => sign * Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))),
    );
    const total = sumOf(prices) - PILE_PRICE * this.bonusOffset;
    const bundlePrices = this.bundles
      .map((bundle, index) => sumOver(prices, bundle) - PILE_PRICE * (optional?.bonuses[index] ?? 0))
      .sort((a, b) => a - b)
      .slice(0, optional?.maxOmitted);
    // A bundle that stays out pays for its pile in full, whatever its items cost.
    const forced = sign < 0 && optional?.exact;
    const totalPrice = (pilePrice: number): number =>
      bundlePrices.reduce(
        (sum, price) => (forced || price < pilePrice ? sum + pilePrice - price : sum),
        total,
      );
    const refutes = (pilePrice: number): boolean => totalPrice(pilePrice) < problem.pileCount * pilePrice;

    knapsack.reprice(prices);
    let reachable = Math.ceil(this.highest / knapsack.step) * knapsack.step;
    while (reachable >= problem.target.demand && refutes(knapsack.cheapest(reachable)))
      reachable -= knapsack.step;
    problem.limit(scaled.maxValue(reachable));
    for (;;) {
      const { demand } = this;
      const piles: number[][] = [];
      // A pile of chores may be empty.
      let pilePrice = sign > 0 ? Infinity : 0;
      for (const first of problem.open ? this.firsts : []) {
        const { lowerBound, pile } = knapsack.pileFrom(first, demand, sign * PILE_PRICE + PRICE_MARGIN);
        pilePrice = Math.min(pilePrice, lowerBound);
        if (pile) piles.push(pile);
        if (this.meter.spend(0)) yield;
      }
      if (!problem.open || !refutes(pilePrice))
        return { prices, demand, pilePrice, pileCount: totalPrice(pilePrice) / pilePrice, piles };
      problem.limit(scaled.maxValue(demand - 1));
    }
  }
}
