// Bisection on the target, which turns max-min partitioning into a series of bin covering or packing problems. It
// starts at the upper bound, which is seldom far out.
//
// Needs a problem of two piles or more.
// Ensures that the bounds meet.
// Sound because a target that cannot be reached rules out every higher one, and an undecided one changes no bound.

import { Meter, SLICE, type Work } from '../../anytime/anytime';
import type { Random } from '../../model/random';
import { lpSlices, weightPrices } from '../bounds/configuration-lp';
import type { Partitioning } from '../problem/partitioning';
import { ExactCover, type Feasibility } from './exact-cover';
import { COVERING } from './pile-methods';
import { Residual } from './residual';

/** The first attempt's effort, and its column pool's size for each good. Both grow while attempts fail to decide. */
const FIRST_EFFORT = 5 * SLICE;
const PILES_PER_GOOD = 10;
const MOST_PILES = 40_000;

/** With no more steps than this between the bounds, the top few targets are tried first. */
const NARROW_GAP = 16n;
const TOP_TARGETS = 3;

/** The pool grows as this power of the effort. */
const POOL_GROWTH = 0.6;
/** The configuration LP is solved again once the effort spent has grown by this factor. */
const LP_INTERVAL = 2.5;

interface Probe {
  readonly amount: bigint;
  readonly search: ExactCover;
}

function nextTarget({ low, high, scaled }: Partitioning, refuted: number, last: Feasibility): bigint {
  if (refuted < (high - low <= NARROW_GAP * scaled.step ? TOP_TARGETS : 1)) return high;
  // Halving alone would prove the same thing again and again once the best piles are known.
  return last === 'impossible' ? low + 1n : (low + high + 1n) / 2n;
}

export function* bisect(problem: Partitioning, random: Random, methods = COVERING): Work {
  const { scaled, goods, pileCount } = problem;
  const meter = new Meter();
  let prices = weightPrices(scaled);
  let pricedFor: bigint | null = null;
  // Prices are worth their cost only once the search has spent about as much without them.
  let nextPricing = (lpSlices(goods.length) * SLICE) / 2;
  let probe: Probe | null = null;
  let last: Feasibility = 'unknown';
  let refuted = 0;
  let effort = FIRST_EFFORT;

  function probeAt(amount: bigint): Probe {
    const residual = new Residual(scaled, goods, pileCount, scaled.target(amount), prices);
    return { amount, search: new ExactCover(problem, residual, random, meter, methods) };
  }

  function* attempt({ amount, search }: Probe): Work<Feasibility> {
    const capacity = Math.min(
      MOST_PILES,
      PILES_PER_GOOD * goods.length * (effort / FIRST_EFFORT) ** POOL_GROWTH,
    );
    if (meter.spend(5000 + 300 * goods.length)) yield;
    const feasibility = yield* search.attempt(effort, Math.ceil(capacity));
    if (feasibility === 'impossible') problem.limit(scaled.below(amount));
    return feasibility;
  }

  while (problem.open) {
    if (probe && (probe.amount <= problem.low || probe.amount > problem.high)) probe = null;
    if (meter.spent >= nextPricing && (!probe || probe.amount !== pricedFor)) {
      const amount: bigint = probe && pricedFor !== null ? probe.amount : problem.high;
      prices = (yield* methods.solveLp(problem, amount, meter)) ?? prices;
      if (pricedFor === null) refuted = 0;
      pricedFor = amount < problem.high ? amount : problem.high;
      nextPricing = LP_INTERVAL * meter.spent;
      probe = problem.open && probe && probe.amount === pricedFor ? probeAt(pricedFor) : null;
      continue;
    }
    probe ??= probeAt(nextTarget(problem, refuted, last));
    last = yield* attempt(probe);
    if (last === 'impossible') refuted++;
    if (last !== 'unknown') continue;
    // While a hard target holds out, an easier one narrows the gap.
    const wide = pricedFor !== null && probe.amount - problem.low > 2n * scaled.step;
    if (!wide || (yield* attempt(probeAt((problem.low + probe.amount + 1n) / 2n))) === 'unknown') effort *= 2;
  }
}
