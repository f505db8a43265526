// The configuration LP (Gilmore and Gomory), solved by column generation with dual smoothing. A column is a pile that
// reaches the target, fractions of piles are allowed, and the duals give prices for the items. A knapsack finds the
// column of least reduced cost. What differs between bin covering and bin packing is in a `Formulation`.
//
// Needs items ranked largest first, within the size limits below.
// Ensures that the problem's upper bound only falls to amounts that no partition passes. It also gives prices to
// prune a search with.
// Sound because any prices give a dual bound: if all the items together cost less than so many of the cheapest pile,
// no such piles exist. That test is in whole numbers, so an error in the floating-point simplex costs only time.

import type { Meter, Work } from '../../anytime/anytime';
import { indices, type Bundle } from '../../model/allocation';
import { sumOf, sumOver } from '../../model/sums';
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
export interface LpProblem {
  readonly scaled: ScaledWeights;
  /** Largest first. */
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

/** These keep the basis under 1 MB, and the prices' sum under 2^30. */
const MOST_ROWS = 350;
const MOST_GOODS = 1000;
const PILE_PRICE = 2 ** 20;
/** A pile that costs this much more than the others is of no use as a column. */
const PRICE_MARGIN = PILE_PRICE / 256;
/** The amount to refute stays this part of a knapsack cell below the upper bound, which so falls in few steps. */
const DESCENT = 0.1;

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

/** Whether the items, less any bundles that may stay out, pay for all piles at this price; and how many they pay for. */
function fundsAt(
  problem: LpProblem,
  total: number,
  bundlePrices: readonly number[],
  pilePrice: number,
): number {
  // A bundle that stays out pays for its pile in full, whatever its items cost.
  const forced = pilePrice < 0 && problem.optional?.exact;
  return bundlePrices.reduce(
    (sum, price) => (forced || price < pilePrice ? sum + pilePrice - price : sum),
    total,
  );
}

/** Looks for the prices that come nearest to refuting an amount. Null if the problem is empty or too large. */
export function* generateColumns(
  problem: LpProblem,
  program: Formulation,
  amount: bigint,
  meter: Meter,
): Work<LpSolution | null> {
  const { scaled, goods, pileCount, optional } = problem;
  if (goods.length === 0 || goods.length > MOST_GOODS) return null;
  const { sign } = program;
  const highest = (): number => scaled.target(problem.high).demand;
  const furthest = sign > 0 ? highest() : problem.target.demand;
  const weights = goods.map((good) => Math.min(Math.max(0, furthest), scaled.weights[good]));
  const firsts = indices(goods.length).filter((place) => weights[place] !== weights[place - 1]);
  const kindCount = firsts.length;
  const bundles = (optional?.bundles ?? []).map((bundle) => bundle.map((good) => goods.indexOf(good)));
  if (kindCount + bundles.length > MOST_ROWS) return null;

  const supplies = firsts.map((first, kind) => (firsts[kind + 1] ?? weights.length) - first);
  const kinds = supplies.flatMap((supply, kind) => indices(supply).map(() => kind));
  const columnOf = (places: readonly number[], countedApart = false): Column => ({
    gain: program.gain(places.length, countedApart),
    takes: places.map((place) => kinds[place]),
    gives: -1,
  });
  // After the kinds, one row counts the bundles that stay out, and one for each lets it do so only once.
  const omissions = bundles
    .map((bundle) => columnOf(bundle, optional?.exact))
    .map((column, index) => ({ ...column, takes: [...column.takes, kindCount, kindCount + 1 + index] }));
  const simplex = new Simplex(
    [...supplies, optional?.most ?? 0, ...omissions.map(() => 1)],
    [...program.dualCuts(kindCount), ...omissions],
  );
  const knapsack = new Knapsack(weights, furthest, meter);
  const goal = (): number =>
    Math.max(
      problem.target.demand,
      Math.min(scaled.target(amount).demand, highest() - Math.floor(DESCENT * knapsack.step)),
    );

  function* apply(byKind: readonly number[]) {
    const prices = kinds.map(
      (kind) => sign * Math.round(PILE_PRICE * Math.min(1, Math.max(0, byKind[kind] || 0))),
    );
    const total = sumOf(prices);
    const bundlePrices = bundles
      .map((bundle) => sumOver(prices, bundle))
      .sort((a, b) => a - b)
      .slice(0, optional?.most);
    const funds = (pilePrice: number): number => fundsAt(problem, total, bundlePrices, pilePrice);
    const refutes = (pilePrice: number): boolean => funds(pilePrice) < pileCount * pilePrice;
    knapsack.reprice(prices);
    let reachable = Math.ceil(highest() / knapsack.step) * knapsack.step;
    while (reachable >= problem.target.demand && refutes(knapsack.cheapest(reachable)))
      reachable -= knapsack.step;
    problem.limit(scaled.most(reachable));
    for (;;) {
      const demand = goal();
      const cheapest = [];
      for (const first of problem.open ? firsts : []) {
        cheapest.push(knapsack.pileFrom(first, demand, sign * PILE_PRICE + PRICE_MARGIN));
        if (meter.spend(0)) yield;
      }
      const pilePrice = Math.min(sign > 0 ? Infinity : 0, ...cheapest.map(({ least }) => least));
      if (!problem.open || !refutes(pilePrice))
        return { prices, demand, pilePrice, cheapest, piles: funds(pilePrice) / pilePrice };
      problem.limit(scaled.most(demand - 1));
    }
  }

  let best = firsts.map((first) => weights[first] / goal());
  let last = yield* apply(best);
  let bestPiles = last.piles;
  let proof = best;
  for (let round = 0, smoothing = 0; problem.open && round < MOST_ROUNDS; round++) {
    const useful = last.cheapest
      .flatMap(({ pile }) => (pile ? [columnOf(pile)] : []))
      .filter((column) => simplex.profit(column) > LEAST_PROFIT);
    if (useful.length === 0 && smoothing === 0) break;
    simplex.add(useful);
    for (let pivots = 0; pivots < MOST_PIVOTS_PER_ROW * kindCount && simplex.pivot(); pivots++) {
      if (meter.spend(simplex.pivotEffort)) yield;
    }
    const made = program.pilesAt(simplex.gain, goods.length, optional?.exact ? optional.most : 0);
    // The target cannot be refuted, and better prices would be little tighter.
    if (sign * (bestPiles - made) <= (sign * (made - pileCount)) / 4) break;
    smoothing = useful.length === 0 ? 0 : SMOOTHING;
    const mixed = best.map(
      (price, kind) => smoothing * price + (1 - smoothing) * program.priceAt(simplex.duals[kind]),
    );
    const { demand } = last;
    last = yield* apply(mixed);
    const tightened = last.demand < demand;
    if (tightened) proof = mixed;
    if (tightened || sign * last.piles < sign * bestPiles) [best, bestPiles] = [mixed, last.piles];
  }

  // The best prices may be equal for all items, which gives all piles of one length the same reduced cost. Mixing in
  // the prices that lowered the bound lets the search tell such piles apart.
  const { prices, demand, pilePrice } = yield* apply(
    best.map((price, kind) => (1 - PROOF_PART) * price + PROOF_PART * proof[kind]),
  );
  // A chore outside the problem belongs to a bundle that no group can take.
  const of = Float64Array.from(scaled.row, (value) => (value < 0n ? -Infinity : 0));
  goods.forEach((good, place) => (of[good] = prices[place]));
  return {
    of,
    cheapestPile: knapsack.cheapestPiles(problem.open ? demand : Infinity, pilePrice),
    amount: scaled.most(demand),
    leftOut: omissions.map((omission) => simplex.level(omission)),
  };
}
