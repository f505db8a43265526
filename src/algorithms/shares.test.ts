import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyIn, definedHolds, definedShare, ownsIn, splitValue } from '../testing/any-setting';
import { anyValuations } from '../testing/arbitraries';
import { bruteMaximin } from '../testing/brute-force';
import { finish } from '../engine/anytime/anytime';
import { indices, isComplete } from '../engine/model/allocation';
import { randomBelow, seededRandom } from '../engine/model/random';
import { integerValuations } from '../engine/model/valuations';
import { algorithmsFor } from './list';
import { runAlgorithm } from './run';
import { frameAt } from '../engine/model/run';

/** The run, once it is seen to hand out everything and to replay to its result. */
function run(key, valuations, ties = 'turns') {
  const result = finish(runAlgorithm(key, valuations, ties));
  const { allocation, events } = result;
  expect(isComplete(allocation, valuations.goodCount)).toBe(true);
  const replayed = frameAt(events, allocation.length, Infinity).allocation;
  expect(replayed.map((bundle) => bundle.toSorted((a, b) => a - b))).toEqual(allocation);
  return result;
}

test.each(['goods', 'chores', 'mixed'])('cut and choose is GMMS for %s, by a maximin cut', (setting) => {
  const pairs = anyIn(setting, 2, 9).filter(({ agentCount }) => agentCount === 2);
  const property = fc.property(pairs, (valuations) => {
    const { allocation, events, search } = run('cut-and-choose', valuations);
    expect(search).toBeUndefined();
    expect(splitValue(valuations, 0, [0, 1], events[0].piles)).toBe(
      definedShare(valuations, allocation, 0, 'everyone'),
    );
    expect(definedHolds('gmms', valuations, allocation)).toBe(true);
  });
  fc.assert(property, { numRuns: 200 });
});

test('the chooser takes the first of two equal piles', () => {
  expect(
    run(
      'cut-and-choose',
      integerValuations([
        [1, 3, 2],
        [1, 2, 1],
      ]),
    ).allocation,
  ).toEqual([[1], [0, 2]]);
});

test('a cut that is not yet proved best says so', () => {
  const random = seededRandom(1);
  const row = indices(60).map(
    () => BigInt(randomBelow(random, 1e9)) * 10n ** 9n + BigInt(randomBelow(random, 1e9)),
  );
  const { value, done } = runAlgorithm('cut-and-choose', integerValuations([row, row]), 'turns').next();
  expect([done, value.search, isComplete(value.allocation, 60)]).toEqual([false, 'best-found', true]);
});

test.each([1, 3])('cut and choose is refused for %i agents', (count) => {
  const rows = indices(count).map(() => [1, 2]);
  expect(algorithmsFor({ values: rows.map((row) => row.map(String)) })).not.toContain('cut-and-choose');
  expect(() => runAlgorithm('cut-and-choose', integerValuations(rows), 'turns')).toThrow(
    `the algorithm “cut-and-choose” is for two agents, not ${count}`,
  );
});

/** Goods so alike that none is large, which is where bags are needed. */
const smallGoods = fc
  .tuple(fc.integer({ min: 2, max: 3 }), fc.integer({ min: 7, max: 10 }))
  .chain(([agents, goods]) =>
    fc.array(fc.array(fc.integer({ min: 4, max: 7 }), { minLength: goods, maxLength: goods }), {
      minLength: agents,
      maxLength: agents,
    }),
  )
  .map(integerValuations);

test.each([
  ['bag-filling', 1n, 2n],
  ['ordered', 2n, 3n],
])('%s gives everyone %s/%s of her maximin share', (key, numerator, denominator) => {
  const property = fc.property(fc.oneof(anyValuations(4, 9), smallGoods), (valuations) => {
    ownsIn(valuations, run(key, valuations).allocation).forEach((own, agent) => {
      const share = bruteMaximin(valuations.units[agent], valuations.agentCount);
      expect(own * denominator).toBeGreaterThanOrEqual(share * numerator);
    });
  });
  fc.assert(property, { numRuns: 400 });
});

test('bag filling gives out large goods, even at exactly 1/(2k), and then bags', () => {
  const ones = indices(12).map(() => 1);
  const { events, allocation } = run(
    'bag-filling',
    integerValuations([ones.with(0, 0), ones, [...ones.slice(2), 2, 2], ones]),
  );
  expect(events.map(({ type }) => type).join(' ')).toBe(
    'take target bag bag receive bag bag receive receive',
  );
  expect(allocation).toEqual([[2, 3], [0, 1], [10], [4, 5, 6, 7, 8, 9, 11]]);
  expect(
    run(
      'bag-filling',
      integerValuations([
        [1, 1, 1, 1],
        [1, 1, 1, 1],
      ]),
    ).allocation,
  ).toEqual([[0], [1, 2, 3]]);
});

test('ordered runs Algorithm 1, taking turns, on the sorted rows, and nobody loses on the way back', () => {
  const property = fc.property(anyValuations(4, 9), (valuations) => {
    const sorted = integerValuations(
      valuations.units.map((row) => row.toSorted((a, b) => (a > b ? -1 : a < b ? 1 : 0))),
    );
    const ranked = run('efl', sorted);
    const { events, allocation } = run('ordered', valuations, 'first');
    expect(events.flatMap(({ event }) => event ?? [])).toEqual(ranked.events);
    const promised = ownsIn(sorted, ranked.allocation);
    ownsIn(valuations, allocation).forEach((own, agent) =>
      expect(own).toBeGreaterThanOrEqual(promised[agent]),
    );
  });
  fc.assert(property, { numRuns: 200 });
});
