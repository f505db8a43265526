// The configuration LP of bin covering, which makes as many piles that reach the target as it can.
//
// Needs goods ranked best first.
// Ensures what `generateColumns` does.
// Sound because, if all the goods together cost less than so many of the cheapest pile, no such piles exist.

import type { Meter, Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import {
  generateColumns,
  knapsackStep,
  type DualPrices,
  type Formulation,
  type LpProblem,
  type LpSolution,
} from './configuration-lp';
import { Knapsack } from './knapsack';
import type { Column } from './simplex';

class CoveringLp implements Formulation {
  readonly sign = 1;
  readonly sizes: number[];
  readonly top: number;
  /** Weights are rounded up to multiples of this. */
  private readonly step: number;
  private readonly knapsack: Knapsack;

  constructor(
    private readonly problem: LpProblem,
    private readonly amount: bigint,
  ) {
    const { scaled, goods } = problem;
    const { demand } = scaled.target(problem.high);
    this.step = knapsackStep(demand, goods.length);
    this.top = this.coarse(demand);
    this.sizes = goods.map((good) => this.coarse(Math.min(demand, scaled.weights[good])));
    this.knapsack = new Knapsack(this.sizes, this.top);
  }

  get goal(): number {
    const { scaled, high } = this.problem;
    return this.coarse(scaled.target(this.amount < high ? this.amount : high).demand);
  }

  /** A good can stand in for a lesser one. */
  dualCuts(kindCount: number): Column[] {
    return indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind], gives: kind + 1 }));
  }

  gain(): number {
    return 1;
  }

  pilesAt(gain: number): number {
    return gain;
  }

  priceAt(dual: number): number {
    return dual;
  }

  pileFrom(first: number, size: number): number[] | null {
    return this.knapsack.pileFrom(first, size);
  }

  applyPrices(prices: readonly number[], total: number, bundlePrices: number[]): number {
    const { problem, knapsack } = this;
    knapsack.reprice(prices);
    const cheapBundles = bundlePrices.sort((a, b) => a - b).slice(0, problem.optional?.most);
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

  signedPrices(prices: readonly number[]): DualPrices {
    const { scaled, goods } = this.problem;
    const cheapest = new Int32Array(indices(this.top + 1).map((weight) => this.knapsack.cheapest(weight)));
    const of = new Float64Array(scaled.weights.length);
    goods.forEach((good, place) => (of[good] = prices[place]));
    return { of, cheapestPile: lookUp(cheapest, this.step) };
  }

  private coarse(weight: number): number {
    return Math.ceil(weight / this.step);
  }
}

/** Apart from the class, so that the prices do not keep its tables alive. */
function lookUp(cheapest: Int32Array, step: number): DualPrices['cheapestPile'] {
  return (weight) => (weight <= 0 ? 0 : cheapest[Math.ceil(weight / step)]);
}

export function solveCoveringLp(problem: LpProblem, amount: bigint, meter: Meter): Work<LpSolution | null> {
  return generateColumns(problem, () => new CoveringLp(problem, amount), meter);
}
