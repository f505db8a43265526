import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../engine/anytime/anytime';
import { Maxima } from '../../engine/bundles/maxima';
import { indices } from '../../engine/model/allocation';
import { randomBelow, seededRandom } from '../../engine/model/random';
import { approximate, compare } from '../../engine/model/rational';
import { modelOf, SETTINGS } from '../../engine/model/setting';
import { integerValuations } from '../../engine/model/valuations';
import { notionsOf } from '../../notions/list';
import {
  anyIn,
  definedHolds,
  definedRatio,
  dominates,
  ownsIn,
  valuationsOfProblem,
} from '../../testing/any-setting';
import { allAllocations, bruteHolds } from '../../testing/brute-force';
import { readCases } from '../../testing/cases';
import { allocationAt, countAllocations, patternAt, takeCensus } from './census';
import { listMatching } from './listing';
import { approximateMeasure, exactMeasure, measuresOf } from './measures';
import { countMatching, matches, NO_FILTER } from './patterns';
import { takeSample } from './sample';
import { scatterOf } from './scatter';

const censusOf = (valuations) => finish(takeCensus(valuations)).census;
const everyIn = (valuations, census) =>
  indices(census.patterns.length).map((index) => allocationAt(valuations, census, index));
const holds = (key, valuations, allocation) =>
  key === 'efl' ? bruteHolds(key, valuations, allocation) : definedHolds(key, valuations, allocation);

describe.each(SETTINGS)('%s', (setting) => {
  test('every allocation comes once, with the verdicts of the definitions', () => {
    const property = fc.property(
      fc.oneof(anyIn(setting, 2, 6), anyIn(setting, 3, 4), anyIn(setting, 4, 3)),
      (valuations) => {
        const census = censusOf(valuations);
        const all = everyIn(valuations, census);
        const texts = (list) => list.map((each) => JSON.stringify(each)).sort();
        expect(texts(all)).toEqual(texts([...allAllocations(valuations)]));
        const owns = all.map((allocation) => ownsIn(valuations, allocation));
        for (const key of notionsOf(setting)) {
          const truth = all.map((allocation, index) =>
            key === 'po'
              ? !owns.some((rival) => dominates(rival, owns[index]))
              : holds(key, valuations, allocation),
          );
          expect(
            Array.from(census.patterns, (_, index) => patternAt(census, index)[key]),
            key,
          ).toEqual(truth);
          expect(countMatching(census.counts, { fails: [key] })).toBe(truth.filter((each) => !each).length);
        }
      },
    );
    fc.assert(property, { numRuns: 50 });
  });

  test('the list is in exact order, and the plot stands for all that match', () => {
    const cases = fc.tuple(anyIn(setting, 3, 4), fc.nat(), fc.boolean(), fc.constantFrom(2, 100));
    const property = fc.property(cases, ([valuations, choice, descending, most]) => {
      const [census, measures] = [censusOf(valuations), measuresOf(valuations, false)];
      const [all, by] = [everyIn(valuations, census), measures[choice % measures.length]];
      const filter = { holds: ['prop1'], fails: ['ef'] } as const;
      const matching = indices(all.length).filter(
        (index) => holds('prop1', valuations, all[index]) && !holds('ef', valuations, all[index]),
      );
      const exact = all.map((each) => exactMeasure(valuations, each, by));
      const listed = finish(listMatching(valuations, census, filter, { by, descending }, most));
      expect(listed.map(({ index }) => index)).toEqual(
        matching.toSorted((a, b) => (descending ? -1 : 1) * compare(exact[a], exact[b])).slice(0, most),
      );
      for (const { allocation, ratio = null } of listed.slice(0, 3))
        expect(ratio).toEqual(definedRatio(valuations, allocation));

      const { dots } = finish(scatterOf(valuations, census, filter, [0, by]));
      expect(dots.reduce((sum, dot) => sum + (dot.matches ? dot.count : 0), 0)).toBe(matching.length);
      for (const { index, y, matches } of dots) {
        expect(matches).toBe(matching.includes(index));
        const truth = approximate(exact[index].numerator, exact[index].denominator);
        const expected = by === 'nash' ? truth ** (1 / valuations.agentCount) : truth;
        const slack = by === 'total' && setting === 'mixed' ? 1e3 : 1e-9 * Math.abs(expected);
        for (const place of [y, approximateMeasure(valuations, all[index], by)])
          expect(Math.abs(place - expected)).toBeLessThanOrEqual(slack);
      }
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('a sample has the verdicts of the definitions, and depends on its seed alone', () => {
    const property = fc.property(anyIn(setting, 3, 4), (valuations) => {
      const { census } = finish(takeSample(valuations, 7, 4));
      expect(finish(takeSample(valuations, 7, 4)).census).toEqual(census);
      expect(countMatching(census.counts, {})).toBe(4);
      everyIn(valuations, census).forEach((allocation, index) => {
        for (const key of notionsOf(setting))
          expect(patternAt(census, index)[key]).toBe(holds(key, valuations, allocation));
      });
    });
    fc.assert(property, { numRuns: 5 });
  });
});

test.each([2, 3, 5])('the maxima of many vectors of length %i are those that none dominates', (length) => {
  const scores = indices(length).map(() => Float64Array.from(indices(210), (value) => value / 210));
  const [random, maxima] = [seededRandom(length), new Maxima(scores, 1)];
  // Near one plane, so that many are maximal.
  const vectors = indices(600).map(() => {
    const free = indices(length - 1).map(() => randomBelow(random, 40));
    return Int32Array.of(...free, 200 - free.reduce((a, b) => a + b) + randomBelow(random, 8));
  });
  vectors.forEach((vector, label) => maxima.add(vector, label));
  finish(maxima.dropDominated());
  const exact = vectors.map((vector) => Array.from(vector, BigInt));
  expect(vectors.map((vector) => maxima.has(vector))).toEqual(
    exact.map((vector) => !exact.some((rival) => dominates(rival, vector))),
  );
});

test.each(['chores', 'mixed', 'weighted goods'] as const)(
  'Pareto optimality among nearly equal rows of %s',
  (setting) => {
    const random = seededRandom(3);
    const values = indices(3).map(() =>
      indices(6).map(
        (good) => (setting === 'mixed' && good % 2 ? -1 : 1) * (20 + 7 * good + randomBelow(random, 3)),
      ),
    );
    const valuations = valuationsOfProblem({
      values,
      kind: modelOf(setting).kind,
      weights: modelOf(setting).weighted ? [1, 2, 3] : [],
    });
    const census = censusOf(valuations);
    const owns = everyIn(valuations, census).map((allocation) => ownsIn(valuations, allocation));
    expect(Array.from(census.patterns, (_, index) => patternAt(census, index).po)).toEqual(
      owns.map((own) => !owns.some((rival) => dominates(rival, own))),
    );
    // A long list takes its ratios from tables.
    const listed = finish(listMatching(valuations, census, NO_FILTER, { by: 0, descending: true }, 600));
    for (const { allocation, ratio = null } of listed.slice(300, 305))
      expect(ratio).toEqual(definedRatio(valuations, allocation));
  },
);

test('an undecided verdict matches neither filter', () => {
  const filters = [NO_FILTER, { holds: ['mms'], fails: [] }, { holds: [], fails: ['mms'] }] as const;
  expect(filters.map((filter) => matches({ mms: null }, filter))).toEqual([true, false, false]);
});

test('the frontier of two agents runs through the Pareto optimal points, whatever the filter', () => {
  const valuations = integerValuations([
    [3, 1],
    [1, 2],
  ]);
  const { frontier } = finish(
    scatterOf(valuations, censusOf(valuations), { holds: [], fails: ['po'] }, [0, 1]),
  );
  expect(frontier.map(({ x, y }) => `${x},${y}`)).toEqual(['0,3', '3,2', '4,0']);
});

// The 67 million allocations of 4×13 take too long for a test, so the benchmark checks their counts.
test.each(readCases('literature').filter((each) => 'mms_allocations' in each && each.values[0].length < 13))(
  'counts of: $name',
  ({ values, mms_allocations, gmms_allocations }) => {
    const counts = countAllocations(integerValuations(values));
    expect(countMatching(counts, {})).toBe(values.length ** values[0].length);
    expect(countMatching(counts, { holds: ['mms'] })).toBe(mms_allocations);
    expect(countMatching(counts, { holds: ['gmms'] })).toBe(gmms_allocations);
  },
  60_000,
);

test.each(readCases('settings-known'))('counts of: $name', ({ problem, allocations, holds: known }) => {
  const counts = countAllocations(valuationsOfProblem(problem));
  expect(countMatching(counts, {})).toBe(allocations);
  for (const key of Object.keys(known)) expect(countMatching(counts, { holds: [key] }), key).toBe(known[key]);
});

test.each([
  [4, 14],
  [11, 2],
  [2, 21],
])('%i agents with %i goods are refused at once', (agents, goods) => {
  const valuations = integerValuations(indices(agents).map(() => indices(goods)));
  expect(() => countAllocations(valuations)).toThrow(`has ${agents}^${goods} allocations; the limits`);
});
