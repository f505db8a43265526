// The configuration LP (Gilmore and Gomory), solved by column generation with dual smoothing. A column is a pile that
// reaches the target, fractions of piles are allowed, and the duals give prices for the items. A knapsack finds the
// column of least reduced cost. What differs between bin covering and bin packing is in a `Formulation`.
//
// Needs items ranked largest first, within the size limits below.
// Ensures that the problem's upper bound only falls to amounts that no partition passes. It also gives prices to
// prune a search with.
// Sound because only `Pricing` moves the bound, in whole numbers, so an error in the floating-point simplex costs only
// time.

import type { Coroutine, Meter } from '../../anytime/anytime';
import type { ScaledWeights } from '../problem/scaled-weights';
import { Pricing, type LpProblem } from './pricing';
import { Simplex, type Column } from './simplex';

/**
 * An integer price for each good, the same for equal goods. `cheapestPile(w)` is a lower bound on the price of a pile
 * of weight ≥ w. With p = cheapestPile(demand), a pile's reduced cost is its price − p, and the duality gap is the total
 * price − pileCount × p. The reduced costs of a solution sum to at most the gap.
 */
export interface DualPrices {
  /** By good. */
  readonly of: Float64Array;
  readonly cheapestPile: (weight: number) => number;
}

export interface LpSolution extends DualPrices {
  /** The amount that the prices come nearest to refuting. */
  readonly amount: bigint;
  /** How much of each optional bundle the linear program left out, from 0 to 1. */
  readonly leftOut: readonly number[];
}

/** The program for goods or for chores. It uses no negative price. */
export interface Formulation {
  /** 1 if it makes as many piles as it can, and −1 if as few. */
  readonly sign: 1 | -1;
  /** Columns that keep the prices in order, which saves many rounds. */
  dualCuts(kindCount: number): Column[];
  /** The gain of a pile of so many items, or of a bundle among a fixed number that stay out. */
  gain(length: number, countedApart: boolean): number;
  pilesAt(gain: number, itemCount: number, countedApart: number): number;
  priceAt(dual: number): number;
}

/** These keep the basis under 1.5 MB, and the prices' sum under 2^30. */
const MAX_ROWS = 400;
const MAX_GOODS = 1000;

/** Duals swing widely from round to round. Dual smoothing moves them this far towards the best so far. */
const SMOOTHING = 0.6;
const MAX_ROUNDS = 2000;
const MAX_PIVOTS_PER_ROW = 20;
/** A column that would gain less than this is not added. */
const MIN_PROFIT = 1e-5;

/** Each good at its weight, which gives the bound of the average. */
export function weightPrices(scaled: ScaledWeights): DualPrices {
  return { of: scaled.weights, cheapestPile: (weight) => Math.max(scaled.lightestPile, weight) };
}

/** About how many slices `generateColumns` takes for this many goods. */
export function lpSlices(goodCount: number): number {
  return (goodCount / 19) ** 3;
}

/** Looks for the prices that come nearest to refuting an amount. Null if the problem is empty or too large. */
export function* generateColumns(
  problem: LpProblem,
  program: Formulation,
  amount: bigint,
  meter: Meter,
): Coroutine<LpSolution | null> {
  const { scaled, goods, pileCount, optional } = problem;
  if (goods.length === 0 || goods.length > MAX_GOODS) return null;
  const { sign } = program;
  const pricing = new Pricing(problem, sign, amount, meter);
  const { weights, firsts, kinds, bundles } = pricing;
  const kindCount = firsts.length;
  if (kindCount + bundles.length > MAX_ROWS) return null;

  const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? weights.length) - first);
  const columnOf = (places: readonly number[], countedApart = false): Column => ({
    gain: program.gain(places.length, countedApart),
    takes: places.map((place) => kinds[place]),
    gives: -1,
  });
  // After the kinds, one row counts the bundles that stay out, and one for each lets it do so only once.
  const { bonuses = [], warmStart } = optional ?? {};
  const omissions =
    warmStart?.omissions ??
    bundles
      .map((bundle) => columnOf(bundle, optional?.exact))
      .map((column, index) => ({ ...column, takes: [...column.takes, kindCount, kindCount + 1 + index] }));
  const simplex =
    warmStart?.simplex ??
    new Simplex(
      [...supplies, optional?.maxOmitted ?? 0, ...omissions.map(() => 1)],
      [...program.dualCuts(kindCount), ...omissions],
    );
  bonuses.forEach((bonus, index) =>
    simplex.setGain(omissions[index], program.gain(bundles[index].length, optional?.exact ?? false) + bonus),
  );

  let best = warmStart?.best ?? firsts.map((first) => weights[first] / pricing.demand);
  let last = yield* pricing.apply(best);
  let bestPiles = last.pileCount;
  for (let round = 0, smoothing = 0; problem.open && round < MAX_ROUNDS; round++) {
    const useful = last.piles
      .map((pile) => columnOf(pile))
      .filter((column) => simplex.profit(column) > MIN_PROFIT);
    if (useful.length === 0 && smoothing === 0 && round > 0) break;
    simplex.add(useful);
    for (let pivots = 0; pivots < MAX_PIVOTS_PER_ROW * kindCount && simplex.pivot(); pivots++) {
      if (meter.spend(simplex.pivotEffort)) yield;
    }
    const made = program.pilesAt(
      simplex.gain - pricing.bonusOffset,
      goods.length,
      optional?.exact ? optional.maxOmitted : 0,
    );
    // The target cannot be refuted, and better prices would be little tighter.
    if (sign * (bestPiles - made) <= (sign * (made - pileCount)) / 4) break;
    smoothing = useful.length === 0 ? 0 : SMOOTHING;
    const mixed = best.map(
      (price, kind) => smoothing * price + (1 - smoothing) * program.priceAt(simplex.duals[kind]),
    );
    const { demand } = last;
    last = yield* pricing.apply(mixed);
    if (last.demand < demand || sign * last.pileCount < sign * bestPiles)
      [best, bestPiles] = [mixed, last.pileCount];
  }

  if (optional) optional.warmStart = { simplex, omissions, best };
  const { prices, demand, pilePrice } = yield* pricing.apply(best);
  // A chore outside the problem belongs to a bundle that no group can take.
  const of = Float64Array.from(scaled.row, (value) => (value < 0n ? -Infinity : 0));
  goods.forEach((good, place) => (of[good] = prices[place]));
  return {
    of,
    cheapestPile: pricing.knapsack.cheapestPiles(problem.open ? demand : Infinity, pilePrice),
    amount: scaled.maxValue(demand),
    leftOut: omissions.map((omission) => simplex.level(omission)),
  };
}
