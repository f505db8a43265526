// The configuration LP of bin covering (Gilmore and Gomory), solved by column generation with dual smoothing. A
// column is a pile that reaches the target, and the program makes as many piles as it can, fractions allowed. Its
// duals are prices on the goods, and a knapsack finds the column of least reduced cost.
//
// Needs goods ranked best first, within the size limits below.
// Ensures that the problem's upper bound only falls to amounts that no partition passes. It also gives prices to
// prune a search with.
// Sound because any prices give a dual bound: if all the goods together cost less than so many of the cheapest pile,
// no such piles exist. That test uses only rounded prices and the knapsack, in whole numbers, so an error in the
// floating-point simplex costs only time.

import type { Meter, Work } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
import { Knapsack } from './knapsack';
import { Simplex, type Column } from './simplex';

/**
 * A whole-number price for each good, equal goods alike, and the least that a pile which reaches a weight can cost.
 * What a pile costs beyond that is its reduced cost. What all the goods cost beyond so many cheapest piles is the
 * duality gap, which the reduced costs of a solution cannot pass together.
 */
export interface DualPrices {
  /** By good. */
  readonly of: Float64Array;
  readonly cheapestPile: (weight: number) => number;
}

/** A max-min partitioning problem, as the program sees it. */
export interface CoveringProblem {
  readonly scaled: ScaledWeights;
  /** Best first. */
  readonly goods: readonly number[];
  readonly pileCount: number;
  /** Bundles among the goods, of which `most` stay out, or fewer unless `exact`. Each takes one pile with it. */
  readonly optional?: { readonly bundles: readonly Bundle[]; readonly most: number; readonly exact: boolean };
  /** The lowest that is still of use. */
  readonly target: Target;
  readonly high: bigint;
  readonly open: boolean;
  readonly limit: (high: bigint) => void;
}

export interface LpSolution extends DualPrices {
  /** How much of each optional bundle the linear program left out, from 0 to 1. */
  readonly leftOut: readonly number[];
}

/** These keep the tables under 3 MB together, and the prices' sum under 2^30. */
export const MOST_CELLS = 500_000;
export const MOST_ROWS = 350;
export const MOST_GOODS = 1000;
export const PILE_PRICE = 2 ** 20;
export const MOST_KNAPSACK_WEIGHT = 4000;

/** Duals swing widely from round to round. Dual smoothing moves them this far towards the best so far. */
export const SMOOTHING = 0.6;
/** The part of the final prices that comes from those which last lowered the bound. */
const PROOF_PART = 1 / 32;
export const MOST_ROUNDS = 2000;
export const MOST_PIVOTS_PER_ROW = 20;
/** A column that would gain less than this is not added. */
export const LEAST_PROFIT = 1e-5;

/** Each good at its weight, which gives the bound of the average. */
export function weightPrices(scaled: ScaledWeights): DualPrices {
  return { of: scaled.weights, cheapestPile: (weight) => Math.max(scaled.lightestPile, weight) };
}

/** About how many slices `solveConfigurationLp` takes for so many goods. */
export function lpSlices(goodCount: number): number {
  return (goodCount / 19) ** 3;
}

class ColumnGeneration {
  readonly kindCount: number;
  private readonly problem: CoveringProblem;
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
    problem: CoveringProblem,
    private readonly amount: bigint,
  ) {
    const { scaled, goods, optional } = (this.problem = problem);
    const demand = scaled.target(problem.high).demand;
    this.step = Math.ceil(demand / Math.min(MOST_KNAPSACK_WEIGHT, Math.floor(MOST_CELLS / goods.length)));
    this.top = this.coarse(demand);
    const weights = (this.weights = goods.map((good) => this.coarse(Math.min(demand, scaled.weights[good]))));
    this.firsts = indices(goods.length).filter((place) => weights[place] !== weights[place - 1]);
    this.kindCount = this.firsts.length;
    let kind = -1;
    this.kinds = weights.map((weight, place) => (weight === weights[place - 1] ? kind : ++kind));
    this.bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((good) => goods.indexOf(good)));
    this.knapsack = new Knapsack(weights, this.top);
  }

  *run(meter: Meter): Work<LpSolution> {
    const { problem, firsts, kinds, weights, kindCount } = this;
    const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? weights.length) - first);
    // Dual cuts: a good can stand in for a lesser one. They keep the duals in order, which saves many rounds.
    const dualCuts = indices(kindCount - 1).map((kind): Column => ({
      gain: 0,
      takes: [kind],
      gives: kind + 1,
    }));
    // After the kinds, one row counts the bundles that stay out, and one for each lets it do so only once.
    const omissions = this.bundles.map((bundle, index): Column => ({
      gain: 1,
      takes: [...bundle.map((place) => kinds[place]), kindCount, kindCount + 1 + index],
      gives: -1,
    }));
    const simplex = new Simplex(
      [...supplies, problem.optional?.most ?? 0, ...omissions.map(() => 1)],
      [...dualCuts, ...omissions],
    );

    let best = firsts.map((first) => weights[first] / this.goal);
    let bestPiles = this.applyPrices(best);
    let proof = best;
    for (let round = 0, smoothing = 0; problem.open && round < MOST_ROUNDS; round++) {
      const useful = this.cheapPiles().filter((column) => simplex.profit(column) > LEAST_PROFIT);
      if (useful.length === 0 && smoothing === 0) break;
      simplex.add(useful);
      for (let pivots = 0; pivots < MOST_PIVOTS_PER_ROW * kindCount && simplex.pivot(); pivots++) {
        if (meter.spend(simplex.pivotEffort)) yield;
      }
      // The target cannot be refuted, and better prices would be little tighter.
      if (bestPiles - simplex.gain <= (simplex.gain - problem.pileCount) / 4) break;
      smoothing = useful.length === 0 ? 0 : SMOOTHING;
      const { goal } = this;
      const mixed = best.map((price, kind) => smoothing * price + (1 - smoothing) * simplex.duals[kind]);
      const piles = this.applyPrices(mixed);
      if (this.goal < goal) proof = mixed;
      if (this.goal < goal || piles < bestPiles) [best, bestPiles] = [mixed, piles];
      if (meter.spend(weights.length * (this.top + 3 * weights.length))) yield;
    }

    // The best prices may be equal for all goods, which gives all piles of one size the same reduced cost. Mixing in
    // the prices that lowered the bound lets the search tell such piles apart.
    this.applyPrices(best.map((price, kind) => (1 - PROOF_PART) * price + PROOF_PART * proof[kind]));
    const cheapest = new Int32Array(indices(this.top + 1).map((weight) => this.knapsack.cheapest(weight)));
    const of = new Float64Array(problem.scaled.weights.length);
    problem.goods.forEach((good, place) => (of[good] = this.prices[place]));
    return {
      of,
      cheapestPile: lookUp(cheapest, this.step),
      leftOut: omissions.map((omission) => simplex.level(omission)),
    };
  }

  private coarse(weight: number): number {
    return Math.ceil(weight / this.step);
  }

  private get goal(): number {
    const { scaled, high } = this.problem;
    return this.coarse(scaled.target(this.amount < high ? this.amount : high).demand);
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
  private applyPrices(byKind: readonly number[]): number {
    const { problem, knapsack } = this;
    const prices = (this.prices = this.kinds.map((kind) =>
      Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))),
    ));
    knapsack.reprice(prices);
    const total = prices.reduce((sum, price) => sum + price);
    const cheapBundles = this.bundles
      .map((bundle) => bundle.reduce((sum, place) => sum + prices[place], 0))
      .sort((a, b) => a - b)
      .slice(0, problem.optional?.most);
    // A bundle that stays out pays for its pile in full, however little its goods cost.
    const funds = (pilePrice: number): number =>
      cheapBundles.reduce((sum, price) => sum + Math.max(0, pilePrice - price), total);
    const payable = (pilePrice: number): boolean => funds(pilePrice) >= problem.pileCount * pilePrice;
    let reachable = this.coarse(problem.scaled.target(problem.high).demand);
    while (!payable(knapsack.cheapest(reachable))) reachable--;
    problem.limit(problem.scaled.most(reachable * this.step));
    const pilePrice = knapsack.cheapest(this.goal);
    return funds(pilePrice) / pilePrice;
  }
}

function lookUp(cheapest: Int32Array, step: number): DualPrices['cheapestPile'] {
  return (weight) => (weight <= 0 ? 0 : cheapest[Math.ceil(weight / step)]);
}

/** Looks for the prices that come nearest to refuting an amount. Null if the problem is too large. */
export function* solveConfigurationLp(
  problem: CoveringProblem,
  amount: bigint,
  meter: Meter,
): Work<LpSolution | null> {
  if (problem.goods.length > MOST_GOODS) return null;
  const generation = new ColumnGeneration(problem, amount);
  return generation.kindCount + (problem.optional?.bundles.length ?? 0) > MOST_ROWS
    ? null
    : yield* generation.run(meter);
}
