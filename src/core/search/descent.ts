import type { Random } from '../random';
import { ExactCover, type Outcome } from './exact-cover';
import { findPrices, type Prices } from './prices';
import type { Split } from './split';
import { Stock } from './stock';
import type { Work } from './work';

const FIRST_EFFORT = 500_000;
const PRICING_EFFORT = 10;
const GROWTH = 2;
const PILES_PER_GOOD = 30;
const MOST_PILES = 40_000;

/** A gap of this many steps is closed from the top, one at a time: the upper bound is seldom far out. */
const NARROW = 16n;

/** Closes in on the answer from above, by asking of one target after another whether it can be reached. */
export function* descend(split: Split, random: Random): Work {
  const { ruler, goods, pileCount } = split;
  let prices: Prices = { of: ruler.weights, cheapestPile: (weight) => weight };
  let pricedFor: bigint | null = null;
  let kept: { amount: bigint; search: ExactCover } | null = null;
  let last: Outcome = 'unknown';
  let effort = FIRST_EFFORT;

  const searchFor = (amount: bigint): ExactCover =>
    new ExactCover(split, new Stock(ruler, goods, pileCount, ruler.target(amount), prices), random);

  function* attempt(amount: bigint, search: ExactCover): Work<Outcome> {
    const piles = Math.min(MOST_PILES, PILES_PER_GOOD * goods.length * (effort / FIRST_EFFORT) ** 0.6);
    if (split.meter.spend(3000 + 200 * goods.length)) yield;
    const outcome = yield* search.attempt(effort, piles);
    if (outcome === 'impossible') split.limit(ruler.below(amount));
    return outcome;
  }

  while (split.open) {
    const { low, high } = split;
    if (!kept || kept.amount <= low || kept.amount > high) {
      // In a wide gap, halving alone would prove the same thing again and again once the best piles are known.
      const amount: bigint =
        high - low <= NARROW * ruler.step ? high : last === 'impossible' ? low + 1n : (low + high + 1n) / 2n;
      kept = { amount, search: searchFor(amount) };
    }
    const { amount, search }: { amount: bigint; search: ExactCover } = kept;
    last = yield* attempt(amount, search);
    if (last !== 'unknown') continue;
    // Prices are worth their cost only once the search has spent as much without them.
    if (
      pricedFor !== amount &&
      effort >= ((pricedFor === null ? 1 : 4) * PRICING_EFFORT * goods.length ** 3) / 2
    ) {
      prices = (yield* findPrices(split, amount)) ?? prices;
      pricedFor = amount < split.high ? amount : split.high;
      kept = null;
      continue;
    }
    // While a hard target holds out, an easier one narrows the gap.
    const easier = (split.low + amount + 1n) / 2n;
    if (amount - split.low > 2n * ruler.step && (yield* attempt(easier, searchFor(easier))) !== 'unknown')
      continue;
    effort *= GROWTH;
  }
}
