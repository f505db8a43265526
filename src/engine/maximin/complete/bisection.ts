// Bisection on the target, which turns max-min partitioning into a series of bin covering or packing problems. It
// starts at the upper bound, which is seldom far out. Where the configuration LP is tight it descends from the LP's
// bound instead, with new prices for each target, since the column pool is small only near that bound.
//
// Needs a problem of two piles or more.
// Ensures that the bounds meet.
// Sound because a target that cannot be reached rules out every higher one, and an undecided one changes no bound.

import { Meter, SLICE, type Coroutine } from '../../anytime/anytime';
import type { Random } from '../../model/random';
import { least } from '../../model/sums';
import { generateColumns, lpSlices, weightPrices } from '../bounds/configuration-lp';
import type { Partitioning } from '../problem/partitioning';
import { ExactCover, suitsLp, type Feasibility } from './exact-cover';
import { COVERING } from './pile-methods';
import { Residual } from './residual';

/** The first attempt's effort, and its column pool's size for each good. Both grow while attempts fail to decide. */
const FIRST_EFFORT = 5 * SLICE;
const PILES_PER_GOOD = 10;
const MAX_PILES = 40_000;

/** With no more steps than this between the bounds, the top few targets are tried first. */
const NARROW_GAP = 16n;
const TOP_TARGETS = 3;
/** After k refuted targets, a descent tries high − gap / DESCENT_PARTS[k], and past the last entry low + 1. */
const DESCENT_PARTS = [16n, 4n];

/** The pool grows as this power of the effort. */
const POOL_GROWTH = 0.6;
/** Outside a descent, the configuration LP is solved again once the effort spent has grown by this factor. */
const LP_INTERVAL = 2.5;

const isNarrow = ({ low, high, scaled }: Partitioning): boolean => high - low <= NARROW_GAP * scaled.step;

function nextTarget(problem: Partitioning, refuted: number, last: Feasibility, descending: boolean): bigint {
  const { low, high } = problem;
  if (descending) return high - (high - low - 1n) / (DESCENT_PARTS[refuted] ?? 1n);
  if (refuted < (isNarrow(problem) ? TOP_TARGETS : 1)) return high;
  // Halving alone would prove the same thing again and again once the best piles are known.
  return last === 'impossible' ? low + 1n : (low + high + 1n) / 2n;
}

export function* bisect(problem: Partitioning, random: Random, methods = COVERING): Coroutine {
  const { scaled, goods, pileCount } = problem;
  const meter = new Meter();
  const usesLp = suitsLp(problem);
  let prices = weightPrices(scaled);
  /** The amount that the LP's prices suit, once there are any. */
  let pricedFor: bigint | null = null;
  // Prices are worth their cost only once the search has spent about as much without them.
  let nextPricing = (lpSlices(goods.length) * SLICE) / 2;
  let probe: ExactCover | null = null;
  let last: Feasibility = 'unknown';
  let refuted = 0;
  let effort = FIRST_EFFORT;

  const descending = (): boolean => pricedFor !== null && !isNarrow(problem);

  function probeAt(amount: bigint): ExactCover {
    const ceiling = scaled.target(descending() ? problem.high : amount);
    const residual = new Residual(scaled, goods, pileCount, scaled.target(amount), prices, ceiling);
    return new ExactCover(problem, residual, random, meter);
  }

  function* attempt(search: ExactCover): Coroutine<Feasibility> {
    const capacity = Math.min(
      MAX_PILES,
      PILES_PER_GOOD * goods.length * (effort / FIRST_EFFORT) ** POOL_GROWTH,
    );
    if (meter.spend(5000 + 300 * goods.length)) yield;
    const feasibility = yield* search.attempt(effort, Math.ceil(capacity));
    if (feasibility === 'impossible') problem.limit(scaled.below(search.amount));
    return feasibility;
  }

  /** Gives the amount that the new prices suit. */
  function* reprice(amount: bigint): Coroutine<bigint> {
    const before = meter.spent;
    const solution = yield* generateColumns(problem, methods, amount, meter);
    prices = solution ?? prices;
    nextPricing = LP_INTERVAL * meter.spent;
    if (pricedFor === null) refuted = 0;
    if (!isNarrow(problem)) effort = Math.max(effort, meter.spent - before);
    return least([amount, problem.high, solution?.amount ?? amount]);
  }

  while (problem.open) {
    if (!probe?.useful) probe = null;
    const amount: bigint = probe?.amount ?? nextTarget(problem, refuted, last, descending());
    const due = meter.spent >= nextPricing;
    // Prices prune little below the amount that they were made for.
    const pricesStale = descending() && amount < (pricedFor ?? amount);
    if (usesLp && !probe?.hasLp && (pricesStale || (due && (!probe || amount !== pricedFor)))) {
      pricedFor = yield* reprice(descending() || (probe && pricedFor !== null) ? amount : problem.high);
      probe = problem.open ? probeAt(pricedFor) : null;
      continue;
    }
    probe ??= probeAt(amount);
    last = yield* attempt(probe);
    if (last === 'impossible') refuted++;
    if (last === 'unknown') effort *= 2;
  }
}
