import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsetsOf } from '../../../testing/splits';
import { Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { sumOf, sumOver } from '../../model/sums';
import { Knapsack } from './knapsack';

/** The weights of some rows differ by less than one cell of the table. */
const items = fc
  .constantFrom([1, 30], [1, 10 ** 6], [10 ** 6, 10 ** 6 + 300])
  .chain(([min, max]) =>
    fc.array(fc.noBias(fc.tuple(fc.integer({ min, max }), fc.nat(20))), { minLength: 4, maxLength: 8 }),
  );

test('the cheapest pile from each item is that of brute force, for goods and for chores', () => {
  fc.assert(
    fc.property(items, fc.constantFrom(1, -1), fc.nat(3), fc.nat(1), (pairs, sign, size, miss) => {
      const weights = pairs.map(([weight]) => sign * weight);
      const prices = pairs.map(([, price]) => sign * price + 0);
      const demand = sumOf(weights.slice(0, size + 1)) + miss;
      const knapsack = new Knapsack(weights, demand, new Meter());
      knapsack.reprice(prices);
      const piles = subsetsOf(weights).filter((pile) => sumOver(weights, pile) >= demand);
      for (const first of indices(weights.length)) {
        const costs = piles.filter((pile) => pile[0] === first).map((pile) => sumOver(prices, pile));
        const { lowerBound, pile } = knapsack.pileFrom(first, demand, 1000);
        if (costs.length === 0) expect([lowerBound >= 1000, pile]).toEqual([true, null]);
        else {
          expect([lowerBound, sumOver(prices, pile)]).toEqual([Math.min(...costs), Math.min(...costs)]);
          expect(piles).toContainEqual(pile);
        }
      }
    }),
  );
});

test('where too many piles tie, it gives the price for rounded weights', () => {
  // Any 15 of these goods fall just short, and round up to enough.
  const weights = indices(40).map((good) => 10 ** 6 - good);
  const knapsack = new Knapsack(weights, 15 * 10 ** 6, new Meter());
  knapsack.reprice(weights.map(() => 1));
  expect(knapsack.pileFrom(0, 15 * 10 ** 6, 1000).lowerBound).toBe(15);
});
