// The configuration LP (Gilmore and Gomory), solved by column generation with dual smoothing. A column is a pile that
// reaches the target, fractions of piles are allowed, and the duals give prices for the items. A knapsack finds the
// column of least reduced cost. What differs between bin covering and bin packing is in a `Formulation`.
//
// Needs items ranked largest first, within the size limits below.
// Ensures that the problem's upper bound only falls to amounts that no partition passes. It also gives prices to
// prune a search with.
// Sound because any prices give a dual bound. That test uses only rounded prices and the knapsack, in whole numbers,
// so an error in the floating-point simplex costs only time.

import type { Meter, Work } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import { sumOf, sumOver } from '../../model/sums';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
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

/** Bundles among the goods, of which `most` stay out, or fewer unless `exact`. Each takes one pile with it. */
export interface OptionalBundles {
  readonly bundles: readonly Bundle[];
  readonly most: number;
  readonly exact: boolean;
  /** Lagrangian multipliers, in whole piles: above 0 for a bundle that must stay out, and below for one that must not. */
  readonly bonuses: number[];
  /** Left by one solve for the next, which may differ only in its bonuses. */
  warmStart?: { readonly simplex: Simplex; readonly omissions: readonly Column[]; readonly best: number[] };
}

/** A max-min partitioning problem, as the program sees it. */
export interface LpProblem {
  readonly scaled: ScaledWeights;
  /** Largest first. */
  readonly goods: readonly number[];
  readonly pileCount: number;
  readonly optional?: OptionalBundles;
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

/** The program for goods or for chores. It knows an item by its place in the ranking, and uses no negative size or price. */
export interface Formulation {
  /** 1 if it makes as many piles as it can, and −1 if as few. */
  readonly sign: 1 | -1;
  /** Weights are rounded once more, so that every pile that reached a target still does. */
  readonly sizes: readonly number[];
  /** The size of a pile at the amount to refute, and at the furthest that the knapsack covers. */
  readonly goal: number;
  readonly top: number;
  /** Columns that keep the prices in order, which saves many rounds. */
  dualCuts(kindCount: number): Column[];
  /** The gain of a pile of so many items, or of a bundle that stays out. */
  gain(length: number, omitted: boolean): number;
  pilesAt(gain: number): number;
  priceAt(dual: number): number;
  /** The pile of least reduced cost in which this item is the largest. */
  pileFrom(first: number, size: number): number[] | null;
  /** Moves the bound as far as the prices prove, and gives how many piles they come to. */
  applyPrices(prices: readonly number[], total: number, bundlePrices: number[]): number;
  /** The prices last applied, with the signs of the values. */
  signedPrices(prices: readonly number[]): DualPrices;
}

/** These keep the tables under 5 MB together, and the prices' sum under 2^30. */
const MOST_CELLS = 900_000;
const MOST_ROWS = 400;
const MOST_GOODS = 1000;
const PILE_PRICE = 2 ** 20;
const MOST_KNAPSACK_WEIGHT = 4000;

/** Duals swing widely from round to round. Dual smoothing moves them this far towards the best so far. */
const SMOOTHING = 0.6;
/** The part of the final prices that comes from those which last lowered the bound. */
const PROOF_PART = 1 / 32;
const MOST_ROUNDS = 2000;
const MOST_PIVOTS_PER_ROW = 20;
/** A column that would gain less than this is not added. */
const LEAST_PROFIT = 1e-5;

/** Each good at its weight, which gives the bound of the average. */
export function weightPrices(scaled: ScaledWeights): DualPrices {
  return { of: scaled.weights, cheapestPile: (weight) => Math.max(scaled.lightestPile, weight) };
}

/** About how many slices `generateColumns` takes for so many goods. */
export function lpSlices(goodCount: number): number {
  return (goodCount / 19) ** 3;
}

/** The weight that one cell of the knapsack's table stands for. */
export function knapsackStep(weight: number, itemCount: number): number {
  return Math.max(1, Math.ceil(weight / Math.min(MOST_KNAPSACK_WEIGHT, Math.floor(MOST_CELLS / itemCount))));
}

/** Looks for the prices that come nearest to refuting an amount. Null if the problem is empty or too large. */
export function* generateColumns(
  problem: LpProblem,
  formulate: () => Formulation,
  meter: Meter,
): Work<LpSolution | null> {
  const { goods, optional } = problem;
  if (goods.length === 0 || goods.length > MOST_GOODS) return null;
  const program = formulate();
  const { sizes, sign } = program;
  const firsts = indices(goods.length).filter((place) => sizes[place] !== sizes[place - 1]);
  const kindCount = firsts.length;
  const bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((good) => goods.indexOf(good)));
  if (kindCount + bundles.length > MOST_ROWS) return null;

  const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? sizes.length) - first);
  const kinds = supplies.flatMap((supply, kind) => indices(supply).map(() => kind));
  const columnOf = (places: readonly number[], omitted = false): Column => ({
    gain: program.gain(places.length, omitted),
    takes: places.map((place) => kinds[place]),
    gives: -1,
  });
  // After the kinds, one row counts the bundles that stay out, and one for each lets it do so only once.
  const { bonuses = [], warmStart } = optional ?? {};
  const omissions =
    warmStart?.omissions ??
    bundles
      .map((bundle) => columnOf(bundle, true))
      .map((column, index) => ({ ...column, takes: [...column.takes, kindCount, kindCount + 1 + index] }));
  const simplex =
    warmStart?.simplex ??
    new Simplex(
      [...supplies, optional?.most ?? 0, ...omissions.map(() => 1)],
      [...program.dualCuts(kindCount), ...omissions],
    );
  bonuses.forEach((bonus, index) =>
    simplex.setGain(omissions[index], program.gain(bundles[index].length, true) + bonus),
  );
  const owed = sumOf(bonuses.filter((bonus) => bonus > 0));

  let prices: number[] = [];
  function apply(byKind: readonly number[]): number {
    prices = kinds.map((kind) => Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))));
    const bundlePrices = bundles.map(
      (bundle, index) => sumOver(prices, bundle) - sign * PILE_PRICE * bonuses[index],
    );
    return program.applyPrices(prices, sumOf(prices) - sign * PILE_PRICE * owed, bundlePrices);
  }

  let best = warmStart?.best ?? firsts.map((first) => sizes[first] / program.goal);
  let bestPiles = apply(best);
  let proof = best;
  for (let round = 0, smoothing = 0; problem.open && round < MOST_ROUNDS; round++) {
    const size = program.goal;
    const useful: Column[] = [];
    for (const first of firsts) {
      const pile = program.pileFrom(first, size);
      const column = pile && columnOf(pile);
      if (column && simplex.profit(column) > LEAST_PROFIT) useful.push(column);
    }
    if (useful.length === 0 && smoothing === 0 && round > 0) break;
    simplex.add(useful);
    for (let pivots = 0; pivots < MOST_PIVOTS_PER_ROW * kindCount && simplex.pivot(); pivots++) {
      if (meter.spend(simplex.pivotEffort)) yield;
    }
    const made = program.pilesAt(simplex.gain - owed);
    // The target cannot be refuted, and better prices would be little tighter.
    if (sign * (bestPiles - made) <= (sign * (made - problem.pileCount)) / 4) break;
    smoothing = useful.length === 0 ? 0 : SMOOTHING;
    const { goal } = program;
    const mixed = best.map(
      (price, kind) => smoothing * price + (1 - smoothing) * program.priceAt(simplex.duals[kind]),
    );
    const piles = apply(mixed);
    const tightened = sign * program.goal < sign * goal;
    if (tightened) proof = mixed;
    if (tightened || sign * piles < sign * bestPiles) [best, bestPiles] = [mixed, piles];
    if (meter.spend(sizes.length * (program.top + 3 * sizes.length))) yield;
  }

  if (optional) optional.warmStart = { simplex, omissions, best };
  // The best prices may be equal for all items, which gives all piles of one length the same reduced cost. Mixing in
  // the prices that lowered the bound lets the search tell such piles apart.
  apply(best.map((price, kind) => (1 - PROOF_PART) * price + PROOF_PART * proof[kind]));
  return { ...program.signedPrices(prices), leftOut: omissions.map((omission) => simplex.level(omission)) };
}
