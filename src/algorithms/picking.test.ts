import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { narrateRun } from '../content/run-steps';
import { finish } from '../engine/anytime/anytime';
import { isComplete } from '../engine/model/allocation';
import { createInstance } from '../engine/model/instance';
import { frameAt } from '../engine/model/run';
import { bundleValue, integerValuations, toValuations } from '../engine/model/valuations';
import { anyValuations } from '../testing/arbitraries';
import { bruteHolds, bruteShares } from '../testing/brute-force';
import { TIE_RULES } from './common/envy-cycles';
import { algorithmText } from './explanations';
import { runAlgorithm } from './run';

const run = (key, rows, ties = 'turns') => finish(runAlgorithm(key, integerValuations(rows), ties));

function forEveryRun(key, check, numRuns = 400) {
  const property = fc.property(anyValuations(4, 9), fc.constantFrom(...TIE_RULES), (valuations, ties) =>
    check(valuations, finish(runAlgorithm(key, valuations, ties))),
  );
  fc.assert(property, { numRuns });
}

function expectPartOfShares(notion, valuations, allocation, numerator, denominator) {
  bruteShares(notion, valuations, allocation).forEach((share, agent) => {
    const own = bundleValue(valuations, agent, allocation[agent]);
    expect(own * denominator).toBeGreaterThanOrEqual(share * numerator);
  });
}

function sentences(key, values) {
  const instance = createInstance(values, ['Ada', 'Ben', 'Chen'].slice(0, values.length));
  const result = finish(runAlgorithm(key, toValuations(instance), 'turns'));
  return result.events.map((_, step) => narrateRun(instance, key, result, step + 1));
}

describe.each(['round-robin', 'lipton', 'draft'])('%s', (key) => {
  test('gives out every good, is EF1 and 1/n-GMMS', () => {
    forEveryRun(key, (valuations, { allocation }) => {
      expect(isComplete(allocation, valuations.goodCount)).toBe(true);
      expect(bruteHolds('ef1', valuations, allocation)).toBe(true);
      expectPartOfShares('gmms', valuations, allocation, 1n, BigInt(valuations.agentCount));
    });
  });

  test('replays to its result, with a line and a sentence for every step', () => {
    forEveryRun(key, ({ agentCount, units }, result) => {
      const last = frameAt(result.events, agentCount, Infinity).allocation;
      expect(last.map((bundle) => bundle.toSorted((a, b) => a - b))).toEqual(result.allocation);
      const instance = createInstance(units.map((row) => row.map(String)));
      result.events.forEach(({ line }, step) => {
        expect(algorithmText(key).pseudocode[line].length).toBeLessThanOrEqual(52);
        expect(narrateRun(instance, key, result, step + 1)).not.toMatch(/undefined|NaN/);
      });
    });
  });
});

test('round robin ignores envy, and can end at exactly 1/n', () => {
  const row = [4, 4, 4, 1, 1, 1, 1];
  expect(run('round-robin', [row, row, row, row]).allocation).toEqual([[0, 4], [1, 5], [2, 6], [3]]);
  expect(sentences('round-robin', [row, row])[6]).toBe(
    'Ben follows Ada in round 2. The order is fixed, whoever envies whom.',
  );
});

test('lipton hands out the goods in index order, under the tie rule', () => {
  const rows = [
    [1, 5, 9],
    [0, 5, 9],
  ];
  expect(run('lipton', rows, 'turns').allocation).toEqual([[0, 2], [1]]);
  expect(run('lipton', rows, 'first').allocation).toEqual([[0, 1], [2]]);
  expect(sentences('lipton', rows)[1]).toBe(
    'Ada gets g1, worth 1 to Ada, only because it is next in the pool.',
  );
});

test('draft is 3/5-EFX, 2/3-PMMS and 4/7-GMMS', () => {
  forEveryRun(
    'draft',
    (valuations, { allocation }) => {
      expectPartOfShares('pmms', valuations, allocation, 2n, 3n);
      expectPartOfShares('gmms', valuations, allocation, 4n, 7n);
      valuations.units.forEach((row, agent) => {
        const own = bundleValue(valuations, agent, allocation[agent]);
        for (const bundle of allocation) {
          const theirs = bundleValue(valuations, agent, bundle);
          for (const good of bundle) expect(5n * own).toBeGreaterThanOrEqual(3n * (theirs - row[good]));
        }
      });
    },
    2000,
  );
});

test('draft seizes a good only above 3/2, and the seizer does not pick again', () => {
  const ada = [9, 5, 4, 3];
  expect(run('draft', [ada, [6, 4, 3, 1]]).allocation).toEqual([
    [0, 3],
    [1, 2],
  ]);
  const rows = [ada, [7, 4, 3, 1]];
  expect(run('draft', rows).events.slice(0, 4)).toMatchObject([
    { agent: 0, good: 0 },
    { agent: 1, good: 0, from: 0 },
    { agent: 0, good: 1 },
    { agent: 0, good: 2 },
  ]);
  expect(sentences('draft', rows)[1]).toBe(
    'Ben seizes g1, worth 7 to Ben: over 3/2 times the 4 that the pool offers at best. Ada loses it, leaves the queue and will pick again.',
  );
});

test('draft lets nobody seize when goods are few', () => {
  const row = [9, 1];
  expect(run('draft', [row, row, row]).allocation).toEqual([[0], [1], []]);
});
