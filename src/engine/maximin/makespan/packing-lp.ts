// The configuration LP of bin packing. It starts with each chore in a pile of its own and saves as many piles as it
// can: a column of s chores saves s − 1, and a chore's price is 1 less its dual.
//
// Needs chores ranked costliest first.
// Ensures what `generateColumns` does, with the prices negated as the values are.
// Sound because, if the chores together have a higher price than so many of the dearest pile that fits, they do not fit.

import type { Meter, Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import {
  generateColumns,
  knapsackStep,
  type DualPrices,
  type Formulation,
  type LpProblem,
  type LpSolution,
} from '../bounds/configuration-lp';
import type { Column } from '../bounds/simplex';
import { PackingKnapsack } from './packing-knapsack';

class PackingLp implements Formulation {
  readonly sign = -1;
  readonly sizes: number[];
  readonly top: number;
  /** Sizes and capacities are rounded down to multiples of this. */
  private readonly step: number;
  private readonly knapsack: PackingKnapsack;

  constructor(
    private readonly problem: LpProblem,
    private readonly amount: bigint,
  ) {
    const { scaled, goods: chores, target } = problem;
    this.step = knapsackStep(-target.demand, chores.length);
    this.top = this.coarse(target.demand);
    this.sizes = chores.map((chore) => this.coarse(scaled.weights[chore]));
    this.knapsack = new PackingKnapsack(this.sizes, this.top);
  }

  get goal(): number {
    return Math.max(this.capacityFor(this.amount), this.capacityFor(this.problem.high));
  }

  /** A chore can take the place of a larger one, and a place may stay empty. So no price is below 0. */
  dualCuts(kindCount: number): Column[] {
    const swaps = indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind + 1], gives: kind }));
    return [...swaps, { gain: -1, takes: [], gives: kindCount - 1 }];
  }

  /** A bundle that stays out is like a pile that always fits. If their number is fixed, those piles are counted apart. */
  gain(length: number, omitted: boolean): number {
    return omitted && this.problem.optional?.exact ? length : length - 1;
  }

  pilesAt(gain: number): number {
    const { optional } = this.problem;
    return this.sizes.length - gain + (optional?.exact ? optional.most : 0);
  }

  priceAt(dual: number): number {
    return 1 - dual;
  }

  pileFrom(first: number, size: number): number[] | null {
    return this.knapsack.pileFrom(first, size);
  }

  applyPrices(prices: readonly number[], total: number, bundlePrices: number[]): number {
    const { problem, knapsack } = this;
    const { most, exact } = problem.optional ?? {};
    knapsack.reprice(prices);
    const dearBundles = bundlePrices.sort((a, b) => b - a).slice(0, most);
    // A bundle that stays out counts as one full pile, whatever its chores' price.
    const load = (pilePrice: number): number =>
      dearBundles.reduce((sum, price) => (exact || price > pilePrice ? sum + pilePrice - price : sum), total);
    const overflows = (pilePrice: number): boolean => load(pilePrice) > problem.pileCount * pilePrice;
    let capacity = this.capacityFor(problem.high);
    while (capacity <= this.top && overflows(knapsack.dearest(capacity))) capacity++;
    problem.limit(problem.scaled.most(-capacity * this.step));
    const pilePrice = knapsack.dearest(this.goal);
    return load(pilePrice) / pilePrice;
  }

  signedPrices(prices: readonly number[]): DualPrices {
    const { scaled, goods: chores } = this.problem;
    const cheapest = Int32Array.from(indices(this.top + 1), (room) => -this.knapsack.dearest(room));
    // A chore outside the problem belongs to a bundle that no group can take.
    const of = Float64Array.from(scaled.row, (value) => (value < 0n ? -Infinity : 0));
    chores.forEach((chore, place) => (of[chore] = -prices[place]));
    return { of, cheapestPile: lookUp(cheapest, this.step) };
  }

  private coarse(weight: number): number {
    return Math.floor(Math.abs(weight) / this.step);
  }

  private capacityFor(amount: bigint): number {
    return Math.min(this.top, this.coarse(this.problem.scaled.target(amount).demand));
  }
}

/** Apart from the class, so that the prices do not keep its tables alive. */
function lookUp(cheapest: Int32Array, step: number): DualPrices['cheapestPile'] {
  return (weight) => cheapest[Math.floor(Math.abs(weight) / step)];
}

export function solvePackingLp(problem: LpProblem, amount: bigint, meter: Meter): Work<LpSolution | null> {
  return generateColumns(problem, () => new PackingLp(problem, amount), meter);
}
