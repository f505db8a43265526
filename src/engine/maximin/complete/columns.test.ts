import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRow, runOut, splitOf, subsetsOf } from '../../../testing/splits';
import { Meter } from '../../anytime/work';
import { indices } from '../../model/allocation';
import { seededRandom } from '../../model/random';
import { findPrices, weightPrices } from '../bounds/configuration-lp';
import { listByHalves } from './columns-by-halves';
import { listPiles } from './columns-by-size';
import { Stock } from './residual';

const stocks = fc
  .tuple(anyRow(6, 11), fc.integer({ min: 2, max: 4 }), fc.bigInt(80n, 100n), fc.boolean())
  .map(([row, pileCount, percent, priced]) => {
    const split = splitOf(row, pileCount);
    const { ruler, goods, meter } = split;
    const prices = priced && split.open ? runOut(findPrices(split, split.high, meter)) : weightPrices(ruler);
    return new Stock(ruler, goods, pileCount, ruler.target((split.high * percent) / 100n), prices);
  })
  .filter(({ target, slack, purse }) => target.amount > 0n && slack >= 0 && purse >= 0);

const pilesOf = ({ size, members, starts }) =>
  indices(size).map((pile) => [...members.subarray(starts[pile], starts[pile + 1])]);
const valueOf = (stock, pile) => stock.ruler.value(pile.map((place) => stock.goods[place]));

test.each([
  ['by length', (stock) => listPiles(stock, 5000, Infinity, seededRandom(1), new Meter())],
  ['by halves', (stock) => listByHalves(stock, 5000, new Meter())],
])('listing %s gives each affordable pile that needs all its goods, once', (_, list) => {
  fc.assert(
    fc.property(stocks, (stock) => {
      const { target, kinds } = stock;
      const total = (amounts, pile) => pile.reduce((sum, place) => sum + amounts[place], 0);
      const expected = subsetsOf(stock.goods).filter(
        (pile) =>
          valueOf(stock, pile) >= target.amount &&
          valueOf(stock, pile.slice(0, -1)) < target.amount &&
          total(stock.weights, pile) <= target.need + stock.slack &&
          total(stock.prices, pile) <= stock.pilePrice + stock.purse &&
          pile.every((place) => kinds[place] === place || pile.includes(place - 1)),
      );
      const catalogue = runOut(list(stock));
      expect(catalogue.complete).toBe(true);
      expect(pilesOf(catalogue).map(String).sort()).toEqual(expected.map(String).sort());
    }),
  );
});

test('a catalogue too small for all piles says so, and its samples reach the target', () => {
  fc.assert(
    fc.property(stocks, (stock) => {
      const [all, few] = [5000, 6].map((capacity) =>
        runOut(listPiles(stock, capacity, Infinity, seededRandom(1), new Meter())),
      );
      expect(few.complete).toBe(all.size <= 6);
      for (const pile of pilesOf(few)) {
        expect(new Set(pile).size).toBe(pile.length);
        expect(valueOf(stock, pile)).toBeGreaterThanOrEqual(stock.target.amount);
      }
    }),
  );
});
