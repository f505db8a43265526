import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteMaximin } from '../../../testing/brute-force';
import { anyRow, runOut, splitOf, subsetsOf } from '../../../testing/splits';
import { finish } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { randomBelow, seededRandom } from '../../model/random';
import { integerValuations } from '../../model/valuations';
import { findPrices, weightPrices } from '../bounds/configuration-lp';
import { lastPossible } from '../bounds/residues';
import { evenOut } from '../heuristics/karmarkar-karp';
import { balancePiles, dealGreedily } from '../heuristics/repartition';
import { outlooksOn } from '../problem/perspective';
import { narrowShare } from '../share-search';
import { startingShare } from '../starting-share';
import { completePiles } from './bin-completion';
import { descend } from './bisection';
import { ExactCover } from './exact-cover';
import { settleSplit } from './portfolio';
import { Stock } from './residual';

const small = fc.record({ row: anyRow(4, 9), pileCount: fc.integer({ min: 2, max: 4 }) });
const medium = fc
  .integer({ min: 3, max: 8 })
  .chain((pileCount) =>
    fc.record({ row: anyRow(2 * pileCount, 12 + pileCount), pileCount: fc.constant(pileCount) }),
  );

const longValue = (random) => BigInt(randomBelow(random, 1e9)) * 10n ** 8n + BigInt(randomBelow(random, 1e9));

function expectProven(split) {
  if (split.low === 0n) return;
  expect(split.piles).toHaveLength(split.pileCount);
  expect(split.piles.flat().toSorted()).toEqual(split.goods.toSorted());
  expect(split.piles.map((pile) => split.ruler.value(pile)).reduce((a, b) => (b < a ? b : a))).toBe(
    split.low,
  );
}

function byCompletion(row, pileCount) {
  const split = splitOf(row, pileCount);
  runOut(completePiles(split));
  expectProven(split);
  expect(split.high).toBe(split.low);
  return split.low;
}

test('bin completion agrees with brute force', () => {
  fc.assert(
    fc.property(small, ({ row, pileCount }) => {
      expect(byCompletion(row, pileCount)).toBe(bruteMaximin(row, pileCount));
    }),
    { numRuns: 1500 },
  );
});

// Past the reach of brute force, the methods answer to bin completion, which prunes by other rules.
describe.each([
  ['brute force', small, bruteMaximin],
  ['bin completion', medium, byCompletion],
])('against %s', (_, cases, oracle) => {
  const holds = (check) =>
    fc.assert(
      fc.property(cases, ({ row, pileCount }) => void check(splitOf(row, pileCount), oracle(row, pileCount))),
    );

  test('the counting bound never cuts off the answer', () => {
    holds((split, best) => expect(split.high).toBeGreaterThanOrEqual(best));
  });

  test('prices never cut off the answer', () => {
    holds((split, best) => {
      if (split.open) runOut(findPrices(split, split.high, split.meter));
      expect(split.high).toBeGreaterThanOrEqual(best);
    });
  });

  test.each([balancePiles, evenOut])('local search proves what it claims (%o)', (method) => {
    holds((split, best) => {
      const work = method(split, dealGreedily(split), seededRandom(1));
      for (let slice = 0; slice < 3; slice++) work.next();
      expect(split.low).toBeLessThanOrEqual(best);
      expectProven(split);
    });
  });

  test.each([false, true])('exact cover reaches the answer and no more (with prices: %s)', (priced) => {
    holds((split, best) => {
      if (best === 0n) return;
      const { ruler, goods, pileCount } = split;
      const plain = weightPrices(ruler);
      const prices = (priced && runOut(findPrices(split, best, split.meter))) || plain;
      for (const amount of [best + 1n, best].filter((amount) => amount <= split.high)) {
        const search = new ExactCover(
          split,
          new Stock(ruler, goods, pileCount, ruler.target(amount), prices),
          seededRandom(1),
          split.meter,
        );
        // Starved attempts come first: what they leave behind must not mislead the later ones.
        let outcome = 'unknown';
        for (let round = 0; outcome === 'unknown'; round++)
          outcome = runOut(search.attempt(1000 * 3 ** round, 4 * 3 ** round));
        expect(outcome).toBe(amount > best ? 'impossible' : 'found');
      }
      expect(split.low).toBe(best);
      expectProven(split);
    });
  });

  test.each([
    ['the descent', (split) => descend(split, seededRandom(1))],
    ['all methods together', (split) => settleSplit(split, 1)],
  ])('%s ends on the answer, with sound bounds all the way', (_, method) => {
    holds((split, best) => {
      for (const work = method(split); !work.next().done;)
        expect(split.low <= best && best <= split.high).toBe(true);
      expect([split.low, split.high]).toEqual([best, best]);
      expectProven(split);
    });
  });
});

test('a share searched through any translation or ruler is the one that bin completion finds', () => {
  fc.assert(
    fc.property(anyRow(15, 18), fc.integer({ min: 2, max: 7 }), (row, pileCount) => {
      const allocation = indices(pileCount).map(() => []);
      const [outlook] = outlooksOn(integerValuations(allocation.map(() => row)), allocation);
      const { low, high } = finish(narrowShare(outlook, 'everyone', startingShare(outlook, 'everyone'), 0n));
      expect([low, high]).toEqual([byCompletion(row, pileCount), low]);
    }),
  );
});

test('one pile of many long values is worth their sum, though their weights suggest more', () => {
  const row = indices(40).map((good) => 7n ** 20n + 3n ** BigInt(good % 30));
  const split = splitOf(row, 1);
  runOut(settleSplit(split, 1));
  expect([split.low, split.high]).toEqual([split.ruler.value(indices(40)), split.low]);
});

test('differencing evens out more digits than a double has', () => {
  const random = seededRandom(1);
  const row = indices(1500).map(() => longValue(random));
  const split = splitOf(row, 2);
  const half = row.reduce((sum, value) => sum + value) / 2n;
  split.limit(half);
  const work = evenOut(split, dealGreedily(split), random);
  for (let slice = 0; slice < 1000; slice++) work.next();
  expect(split.low).toBe(half);
  expectProven(split);
});

test('prices prove what counting cannot', () => {
  // The average is 14, but four piles of eight goods are pairs, and only two pairs can be of nines.
  const split = splitOf([9n, 9n, 9n, 9n, 9n, 4n, 4n, 4n], 4);
  expect(split.high).toBe(14n);
  runOut(findPrices(split, split.high, split.meter));
  expect(split.high).toBe(13n);
});

test.each([
  [2, 200],
  [3, 300],
])('%i piles from %i goods of 17 digits all reach the average', (pileCount, goodCount) => {
  const random = seededRandom(2);
  const row = indices(goodCount).map(() => longValue(random));
  const split = splitOf(row, pileCount);
  const average = row.reduce((sum, value) => sum + value) / BigInt(pileCount);
  split.limit(average);
  const work = settleSplit(split, 1);
  for (let slice = 0; slice < 5000; slice++) work.next();
  expect(split.low).toBe(average);
  expectProven(split);
});

test('a split is settled when the last digits put the average out of reach', () => {
  const random = seededRandom(3);
  const row = [...indices(200).map(() => 1000n * longValue(random)), 7n];
  const total = row.reduce((sum, value) => sum + value);
  const split = splitOf(row, 2);
  split.limit(total / 2n);
  const work = settleSplit(split, 1);
  for (let slice = 0; slice < 5000; slice++) work.next();
  // Of an odd number of thousands the poorer pile gets the lesser half, and the 7.
  const best = (total / 2000n) * 1000n + ((total / 1000n) % 2n) * 7n;
  expect([split.low, split.high]).toEqual([best, best]);
  expectProven(split);
});

test('the bound from last digits is the greatest amount that ends as some pile does', () => {
  fc.assert(
    fc.property(anyRow(1, 8), fc.bigInt(0n, 10n ** 18n), (row, high) => {
      const sums = subsetsOf(row).map((pile) => pile.reduce((sum, good) => sum + row[good], 0n));
      const gaps = sums.map((sum) => Number((((high - sum) % 100_000n) + 100_000n) % 100_000n));
      expect(lastPossible(row, indices(row.length), high)).toBe(high - BigInt(Math.min(...gaps)));
    }),
  );
});

test('differencing offers only true partitions, whatever the values', () => {
  fc.assert(
    fc.property(anyRow(66, 90), fc.integer({ min: 2, max: 3 }), (row, pileCount) => {
      const split = splitOf(row, pileCount);
      split.limit(row.reduce((sum, value) => sum + value) / BigInt(pileCount));
      const work = evenOut(split, dealGreedily(split), seededRandom(1));
      for (let slice = 0; slice < 60; slice++) work.next();
      expect(split.low <= split.high).toBe(true);
      expectProven(split);
    }),
    { numRuns: 60 },
  );
});
