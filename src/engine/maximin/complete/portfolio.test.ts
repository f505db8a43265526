import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteMaximin, canCover } from '../../../testing/brute-force';
import { anyRow, partitioningOf, runOut, subsetsOf } from '../../../testing/splits';
import { finish, SLICE } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { randomBelow, seededRandom } from '../../model/random';
import { integerValuations } from '../../model/valuations';
import { generateColumns, weightPrices } from '../bounds/configuration-lp';
import { residueBound } from '../bounds/residues';
import { karmarkarKarp } from '../heuristics/karmarkar-karp';
import { lpt } from '../heuristics/lpt';
import { repartitionPairs } from '../heuristics/repartition';
import { perspectivesOn } from '../problem/share';
import { startingShare } from '../problem/starting-share';
import { narrowShare } from '../share-search';
import { binCompletion } from './bin-completion';
import { bisect } from './bisection';
import { ExactCover } from './exact-cover';
import { COVERING } from './pile-methods';
import { FEW_GOODS, solvePartitioning } from './portfolio';
import { Residual } from './residual';

const small = fc.record({ row: anyRow(4, 9), pileCount: fc.integer({ min: 2, max: 4 }) });
const medium = fc
  .integer({ min: 3, max: 8 })
  .chain((pileCount) =>
    fc.record({ row: anyRow(2 * pileCount, 12 + pileCount), pileCount: fc.constant(pileCount) }),
  );

const longValue = (random) => BigInt(randomBelow(random, 1e9)) * 10n ** 8n + BigInt(randomBelow(random, 1e9));

function expectProven(problem) {
  if (problem.low === 0n) return;
  expect(problem.piles).toHaveLength(problem.pileCount);
  expect(problem.piles.flat().toSorted()).toEqual(problem.goods.toSorted());
  expect(problem.piles.map((pile) => problem.scaled.value(pile)).reduce((a, b) => (b < a ? b : a))).toBe(
    problem.low,
  );
}

function byCompletion(row, pileCount) {
  const problem = partitioningOf(row, pileCount);
  runOut(binCompletion(problem));
  expectProven(problem);
  expect(problem.high).toBe(problem.low);
  return problem.low;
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
      fc.property(
        cases,
        ({ row, pileCount }) => void check(partitioningOf(row, pileCount), oracle(row, pileCount)),
      ),
    );

  test('the counting bound never cuts off the answer', () => {
    holds((problem, best) => expect(problem.high).toBeGreaterThanOrEqual(best));
  });

  test('prices never cut off the answer', () => {
    holds((problem, best) => {
      if (problem.open) runOut(generateColumns(problem, COVERING, problem.high, problem.meter));
      expect(problem.high).toBeGreaterThanOrEqual(best);
    });
  });

  test.each([repartitionPairs, karmarkarKarp])('local search proves what it claims (%o)', (method) => {
    holds((problem, best) => {
      const work = method(problem, lpt(problem), seededRandom(1));
      for (let slice = 0; slice < 3; slice++) work.next();
      expect(problem.low).toBeLessThanOrEqual(best);
      expectProven(problem);
    });
  });

  test.each([false, true])('exact cover reaches the answer and no more (with prices: %s)', (priced) => {
    holds((problem, best) => {
      if (best === 0n) return;
      const { scaled, goods, pileCount } = problem;
      const plain = weightPrices(scaled);
      const prices = (priced && runOut(generateColumns(problem, COVERING, best, problem.meter))) || plain;
      for (const amount of [best + 1n, best].filter((amount) => amount <= problem.high)) {
        const search = new ExactCover(
          problem,
          new Residual(scaled, goods, pileCount, scaled.target(amount), prices),
          seededRandom(1),
          problem.meter,
        );
        // Starved attempts come first: what they leave behind must not mislead the later ones.
        let feasibility = 'unknown';
        for (let round = 0; feasibility === 'unknown'; round++)
          feasibility = runOut(search.attempt(1000 * 3 ** round, 4 * 3 ** round));
        expect(feasibility).toBe(amount > best ? 'impossible' : 'found');
      }
      expect(problem.low).toBe(best);
      expectProven(problem);
    });
  });

  test('bisection ends on the answer, with sound bounds all the way', () => {
    holds((problem, best) => {
      for (const work = bisect(problem, seededRandom(1)); !work.next().done;)
        expect(problem.low <= best && best <= problem.high).toBe(true);
      expect([problem.low, problem.high]).toEqual([best, best]);
      expectProven(problem);
    });
  });
});

// With few goods the portfolio is bin completion alone, and with more, bin completion is one of its methods.
// So the answer comes from a dynamic program over subsets, which shares nothing with them.
test('all methods together end on the answer', () => {
  let searched = 0;
  fc.assert(
    fc.property(anyRow(FEW_GOODS + 1, FEW_GOODS + 2), fc.integer({ min: 2, max: 6 }), (row, pileCount) => {
      const problem = partitioningOf(row, pileCount);
      runOut(solvePartitioning(problem, 1));
      if (problem.goods.length > FEW_GOODS && problem.meter.spent > SLICE) searched++;
      expectProven(problem);
      expect(problem.high).toBe(problem.low);
      expect(canCover(row, pileCount, problem.low + 1n)).toBe(false);
    }),
    { numRuns: 100 },
  );
  expect(searched).toBeGreaterThan(20);
});

test('a share searched through any translation or scaling is the one that bin completion finds', () => {
  fc.assert(
    fc.property(anyRow(15, 18), fc.integer({ min: 2, max: 7 }), (row, pileCount) => {
      const allocation = indices(pileCount).map(() => []);
      const [perspective] = perspectivesOn(integerValuations(allocation.map(() => row)), allocation);
      const { low, high } = finish(
        narrowShare({ perspective, scope: 'everyone', floor: 0n }, startingShare(perspective, 'everyone')),
      );
      expect([low, high]).toEqual([byCompletion(row, pileCount), low]);
    }),
  );
});

test('one pile of many long values is worth their sum, though their weights suggest more', () => {
  const row = indices(40).map((good) => 7n ** 20n + 3n ** BigInt(good % 30));
  const problem = partitioningOf(row, 1);
  runOut(solvePartitioning(problem, 1));
  expect([problem.low, problem.high]).toEqual([problem.scaled.value(indices(40)), problem.low]);
});

test('differencing evens out more digits than a double has', () => {
  const random = seededRandom(1);
  const row = indices(1500).map(() => longValue(random));
  const problem = partitioningOf(row, 2);
  const half = row.reduce((sum, value) => sum + value) / 2n;
  problem.limit(half);
  const work = karmarkarKarp(problem, lpt(problem), random);
  for (let slice = 0; slice < 1000; slice++) work.next();
  expect(problem.low).toBe(half);
  expectProven(problem);
});

test('prices prove what counting cannot', () => {
  // The average is 14, but four piles of eight goods are pairs, and only two pairs can be of nines.
  const problem = partitioningOf([9n, 9n, 9n, 9n, 9n, 4n, 4n, 4n], 4);
  expect(problem.high).toBe(14n);
  runOut(generateColumns(problem, COVERING, problem.high, problem.meter));
  expect(problem.high).toBe(13n);
});

test.each([
  [2, 200],
  [3, 300],
])('%i piles from %i goods of 17 digits all reach the average', (pileCount, goodCount) => {
  const random = seededRandom(2);
  const row = indices(goodCount).map(() => longValue(random));
  const problem = partitioningOf(row, pileCount);
  const average = row.reduce((sum, value) => sum + value) / BigInt(pileCount);
  problem.limit(average);
  const work = solvePartitioning(problem, 1);
  for (let slice = 0; slice < 5000; slice++) work.next();
  expect(problem.low).toBe(average);
  expectProven(problem);
});

test('the bounds meet when the last digits put the average out of reach', () => {
  const random = seededRandom(3);
  const row = [...indices(200).map(() => 1000n * longValue(random)), 7n];
  const total = row.reduce((sum, value) => sum + value);
  const problem = partitioningOf(row, 2);
  problem.limit(total / 2n);
  const work = solvePartitioning(problem, 1);
  for (let slice = 0; slice < 5000; slice++) work.next();
  // Of an odd number of thousands the poorer pile gets the lesser half, and the 7.
  const best = (total / 2000n) * 1000n + ((total / 1000n) % 2n) * 7n;
  expect([problem.low, problem.high]).toEqual([best, best]);
  expectProven(problem);
});

test('the bound from last digits is the greatest amount that ends as some pile does', () => {
  fc.assert(
    fc.property(anyRow(1, 8), fc.bigInt(0n, 10n ** 18n), (row, high) => {
      const sums = subsetsOf(row).map((pile) => pile.reduce((sum, good) => sum + row[good], 0n));
      const gaps = sums.map((sum) => Number((((high - sum) % 100_000n) + 100_000n) % 100_000n));
      expect(residueBound(row, indices(row.length), high)).toBe(high - BigInt(Math.min(...gaps)));
    }),
  );
});

test('differencing offers only true partitions, whatever the values', () => {
  fc.assert(
    fc.property(anyRow(66, 90), fc.integer({ min: 2, max: 3 }), (row, pileCount) => {
      const problem = partitioningOf(row, pileCount);
      problem.limit(row.reduce((sum, value) => sum + value) / BigInt(pileCount));
      const work = karmarkarKarp(problem, lpt(problem), seededRandom(1));
      for (let slice = 0; slice < 60; slice++) work.next();
      expect(problem.low <= problem.high).toBe(true);
      expectProven(problem);
    }),
    { numRuns: 60 },
  );
});
