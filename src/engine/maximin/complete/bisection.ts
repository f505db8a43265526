import { Meter, SLICE, type Work } from '../../anytime/work';
import type { Random } from '../../model/random';
import { findPrices, pricingSlices, weightPrices } from '../bounds/configuration-lp';
import type { Split } from '../problem/partitioning';
import { ExactCover, type Outcome } from './exact-cover';
import { Stock } from './residual';

/** The first attempt's effort, and its catalogue's size for each good. Both grow while attempts fail to decide. */
const FIRST_EFFORT = 5 * SLICE;
const PILES_PER_GOOD = 10;
const MOST_PILES = 40_000;

/** In a gap of no more steps than this, the top three targets are tried first: the bound is seldom far out. */
const NARROW = 16n;

interface Question {
  readonly amount: bigint;
  readonly search: ExactCover;
}

function nextTarget({ low, high, ruler }: Split, refuted: number, last: Outcome): bigint {
  if (refuted < (high - low <= NARROW * ruler.step ? 3 : 1)) return high;
  // Halving alone would prove the same thing again and again once the best piles are known.
  return last === 'impossible' ? low + 1n : (low + high + 1n) / 2n;
}

/** Closes in on the answer from above, by asking of one target after another whether it can be reached. */
export function* descend(split: Split, random: Random): Work {
  const { ruler, goods, pileCount } = split;
  const meter = new Meter();
  let prices = weightPrices(ruler);
  let pricedFor: bigint | null = null;
  // Prices are worth their cost only once the search has spent about as much without them.
  let nextPricing = (pricingSlices(goods.length) * SLICE) / 2;
  let question: Question | null = null;
  let last: Outcome = 'unknown';
  let refuted = 0;
  let effort = FIRST_EFFORT;

  function ask(amount: bigint): Question {
    const stock = new Stock(ruler, goods, pileCount, ruler.target(amount), prices);
    return { amount, search: new ExactCover(split, stock, random, meter) };
  }

  function* attempt({ amount, search }: Question): Work<Outcome> {
    const capacity = Math.min(MOST_PILES, PILES_PER_GOOD * goods.length * (effort / FIRST_EFFORT) ** 0.6);
    if (meter.spend(5000 + 300 * goods.length)) yield;
    const outcome = yield* search.attempt(effort, Math.ceil(capacity));
    if (outcome === 'impossible') split.limit(ruler.below(amount));
    return outcome;
  }

  while (split.open) {
    if (question && (question.amount <= split.low || question.amount > split.high)) question = null;
    if (meter.spent >= nextPricing && (!question || question.amount !== pricedFor)) {
      const amount: bigint = question && pricedFor !== null ? question.amount : split.high;
      prices = (yield* findPrices(split, amount, meter)) ?? prices;
      if (pricedFor === null) refuted = 0;
      pricedFor = amount < split.high ? amount : split.high;
      nextPricing = 2.5 * meter.spent;
      question = split.open && question && question.amount === pricedFor ? ask(pricedFor) : null;
      continue;
    }
    question ??= ask(nextTarget(split, refuted, last));
    last = yield* attempt(question);
    if (last === 'impossible') refuted++;
    if (last !== 'unknown') continue;
    // While a hard target holds out, an easier one narrows the gap.
    const wide = pricedFor !== null && question.amount - split.low > 2n * ruler.step;
    if (!wide || (yield* attempt(ask((split.low + question.amount + 1n) / 2n))) === 'unknown') effort *= 2;
  }
}
