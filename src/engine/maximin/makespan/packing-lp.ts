// The configuration LP of bin packing (Gilmore and Gomory), by column generation with dual smoothing. It starts with
// each chore in a pile of its own and saves as many piles as it can: a column of s chores saves s − 1. A chore's price
// is 1 less its dual.
//
// Needs chores ranked costliest first, within the size limits of the LP for goods.
// Ensures that the problem's upper bound only falls to amounts that no partition passes. It also gives prices to prune
// a search with, negated as the values are.
// Sound because any prices give a dual bound: if the chores together have a higher price than so many of the dearest
// pile that fits, they do not fit. That test is in whole numbers, so an error in the simplex costs only time.

import type { Meter, Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { sumOf, sumOver } from '../../model/sums';
import {
  LEAST_PROFIT,
  MOST_CELLS,
  MOST_GOODS,
  MOST_KNAPSACK_WEIGHT,
  MOST_PIVOTS_PER_ROW,
  MOST_ROUNDS,
  MOST_ROWS,
  PILE_PRICE,
  SMOOTHING,
  type CoveringProblem,
  type LpSolution,
} from '../bounds/configuration-lp';
import { Simplex, type Column } from '../bounds/simplex';
import { PackingKnapsack } from './packing-knapsack';

/** The part of the final prices that goes by size. It tells apart piles that the best prices would leave level. */
const SIZE_PART = 1 / 32;

class PackingLp {
  /** The first place of each kind. */
  readonly firsts: number[];
  /** Sizes and capacities are rounded down once more, to multiples of this. Every pile that fitted still does. */
  private readonly step: number;
  private readonly top: number;
  /** By place in the ranking. */
  private readonly sizes: number[];
  private readonly kinds: number[];
  private readonly bundles: number[][];
  private readonly knapsack: PackingKnapsack;
  private prices: number[] = [];

  constructor(
    private readonly problem: CoveringProblem,
    private readonly amount: bigint,
  ) {
    const { scaled, goods: chores, optional, target } = problem;
    const cells = Math.min(MOST_KNAPSACK_WEIGHT, Math.floor(MOST_CELLS / chores.length));
    this.step = Math.max(1, Math.ceil(-target.demand / cells));
    this.top = this.coarse(target.demand);
    const sizes = (this.sizes = chores.map((chore) => this.coarse(scaled.weights[chore])));
    this.firsts = indices(chores.length).filter((place) => sizes[place] !== sizes[place - 1]);
    let kind = -1;
    this.kinds = sizes.map((size, place) => (size === sizes[place - 1] ? kind : ++kind));
    this.bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((chore) => chores.indexOf(chore)));
    this.knapsack = new PackingKnapsack(sizes, this.top);
  }

  *run(meter: Meter): Work<LpSolution> {
    const { problem, firsts, kinds, sizes, step } = this;
    const { most = 0, exact = false } = problem.optional ?? {};
    const kindCount = firsts.length;
    const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? sizes.length) - first);
    // Dual cuts: a chore can take the place of a larger one, and a place may stay empty. So no price is below 0.
    const dualCuts = indices(kindCount).map((kind): Column =>
      kind + 1 < kindCount
        ? { gain: 0, takes: [kind + 1], gives: kind }
        : { gain: -1, takes: [], gives: kind },
    );
    // A bundle that stays out is like a pile that always fits. If their number is fixed, those piles are counted apart.
    const omissions = this.bundles.map((bundle, index): Column => ({
      gain: bundle.length - (exact ? 0 : 1),
      takes: [...bundle.map((place) => kinds[place]), kindCount, kindCount + 1 + index],
      gives: -1,
    }));
    const simplex = new Simplex([...supplies, most, ...omissions.map(() => 1)], [...dualCuts, ...omissions]);

    const bySize = firsts.map((first) => sizes[first] / this.goal);
    let best = bySize;
    let needed = this.applyPrices(best);
    for (let round = 0, smoothing = 0; problem.open && round < MOST_ROUNDS; round++) {
      const useful = this.dearPiles().filter((column) => simplex.profit(column) > LEAST_PROFIT);
      if (useful.length === 0 && smoothing === 0) break;
      simplex.add(useful);
      for (let pivots = 0; pivots < MOST_PIVOTS_PER_ROW * kindCount && simplex.pivot(); pivots++) {
        if (meter.spend(simplex.pivotEffort)) yield;
      }
      const used = sizes.length - simplex.gain + (exact ? most : 0);
      // The target cannot be refuted, and better prices would be little tighter.
      if (used - needed <= (problem.pileCount - used) / 4) break;
      smoothing = useful.length === 0 ? 0 : SMOOTHING;
      const { goal } = this;
      const mixed = best.map(
        (price, kind) => smoothing * price + (1 - smoothing) * (1 - simplex.duals[kind]),
      );
      const piles = this.applyPrices(mixed);
      if (this.goal > goal || piles > needed) [best, needed] = [mixed, piles];
      if (meter.spend(sizes.length * (this.top + 3 * sizes.length))) yield;
    }

    this.applyPrices(best.map((price, kind) => (1 - SIZE_PART) * price + SIZE_PART * bySize[kind]));
    const cheapest = Int32Array.from(indices(this.top + 1), (room) => -this.knapsack.dearest(room));
    // A chore outside the problem belongs to a bundle that no group can take.
    const of = Float64Array.from(problem.scaled.row, (value) => (value < 0n ? -Infinity : 0));
    problem.goods.forEach((chore, place) => (of[chore] = -this.prices[place]));
    return {
      of,
      cheapestPile: lookUp(cheapest, step),
      leftOut: omissions.map((omission) => simplex.level(omission)),
    };
  }

  private coarse(weight: number): number {
    return Math.floor(Math.abs(weight) / this.step);
  }

  private capacityFor(amount: bigint): number {
    return Math.min(this.top, this.coarse(this.problem.scaled.target(amount).demand));
  }

  private get goal(): number {
    return Math.max(this.capacityFor(this.amount), this.capacityFor(this.problem.high));
  }

  /** For each kind, the dearest pile in which it is the largest chore. */
  private dearPiles(): Column[] {
    const { goal } = this;
    return this.firsts.flatMap((first) => {
      const takes = this.knapsack.pileFrom(first, goal)?.map((place) => this.kinds[place]);
      return takes ? { gain: takes.length - 1, takes, gives: -1 } : [];
    });
  }

  /** Rounds the prices, moves the bound as far as they prove, and gives how many piles the chores then need. */
  private applyPrices(byKind: readonly number[]): number {
    const { problem, knapsack } = this;
    const { most, exact } = problem.optional ?? {};
    const prices = (this.prices = this.kinds.map((kind) =>
      Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))),
    ));
    knapsack.reprice(prices);
    const total = sumOf(prices);
    const dearBundles = this.bundles
      .map((bundle) => sumOver(prices, bundle))
      .sort((a, b) => b - a)
      .slice(0, most);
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
}

/** Apart from the class, so that the prices do not keep its tables alive. */
function lookUp(cheapest: Int32Array, step: number): LpSolution['cheapestPile'] {
  return (weight) => cheapest[Math.floor(Math.abs(weight) / step)];
}

/** Looks for the prices that come nearest to refuting an amount. Null if the problem is empty or too large. */
export function* solvePackingLp(
  problem: CoveringProblem,
  amount: bigint,
  meter: Meter,
): Work<LpSolution | null> {
  if (problem.goods.length === 0 || problem.goods.length > MOST_GOODS) return null;
  const program = new PackingLp(problem, amount);
  const rows = program.firsts.length + (problem.optional?.bundles.length ?? 0);
  return rows > MOST_ROWS ? null : yield* program.run(meter);
}
