import { describe, expect, test } from 'vitest';
import { narrateRun } from '../content/run-steps';
import { finish } from '../engine/anytime/anytime';
import { checkAllocation, isComplete } from '../engine/model/allocation';
import { generateValues } from '../engine/model/generate';
import { createInstance } from '../engine/model/instance';
import { seededRandom } from '../engine/model/random';
import { frameAt } from '../engine/model/run';
import { integerValuations, toValuations } from '../engine/model/valuations';
import { readCases } from '../testing/cases';
import { TIE_RULES } from './common/envy-cycles';
import { runEfl } from './efl/rule';
import { runAlgorithm } from './run';

const NAMES = ['Ada', 'Ben', 'Chen', 'Dev'];
const [opening] = readCases('paper');
const noGmms = readCases('literature')[0];

function lastSentence(key, values, take = finish) {
  const instance = createInstance(values, NAMES.slice(0, values.length));
  const run = take(runAlgorithm(key, toValuations(instance), 'turns'));
  return narrateRun(instance, key, run, run.events.length);
}
const firstAnswer = (work) => work.next().value;

describe.each([
  ['gmms', 'undecided'],
  ['nash', 'best-found'],
  ['leximin', 'best-found'],
])('%s', (key, unproved) => {
  test('on a hard instance every answer is complete, replays, claims nothing, and the count grows', () => {
    const recipe = { distribution: 'identical', agents: 30, goods: 150, sameOrder: true, top: 1e12 } as const;
    const work = runAlgorithm(key, integerValuations(generateValues(recipe, seededRandom(1))), 'turns');
    const runs = [...new Set(Array.from({ length: 3000 }, () => work.next().value))];
    expect(runs.length).toBeGreaterThan(2);
    expect(runs.length).toBeLessThan(1500);
    runs.forEach(({ events, allocation, search, examined }, place) => {
      checkAllocation(allocation, 30, 150);
      expect(isComplete(allocation, 150)).toBe(true);
      expect(frameAt(events, 30, Infinity).allocation).toEqual(allocation);
      expect(search).toBe(unproved);
      expect(examined).toBeGreaterThanOrEqual(runs[place - 1]?.examined ?? 0);
    });
    expect(runs.at(-1).examined).toBeGreaterThan(100);
  });

  test('gives the same run every time', () => {
    const run = () => finish(runAlgorithm(key, toValuations(opening), 'turns'));
    expect(run()).toEqual(run());
  });
});

test.each(TIE_RULES)('the GMMS search starts from Algorithm 1’s result under the rule %s', (ties) => {
  const valuations = toValuations(opening);
  const { events, allocation } = finish(runAlgorithm('gmms', valuations, ties));
  expect(events.map((event) => event.allocation)).toEqual([runEfl(valuations, ties).allocation, allocation]);
});

test('the GMMS search says how it ended, and which goods moved', () => {
  expect(lastSentence('gmms', opening.values)).toMatch(
    /^Found a GMMS allocation\. From Algorithm 1’s result it moves \d goods?: g\d to \w+/,
  );
  expect(lastSentence('gmms', [[1, 2]])).toBe(
    'Algorithm 1’s result is already GMMS, so no good needs to move.',
  );
  expect(lastSentence('gmms', noGmms.values)).toMatch(
    /^A complete search proves that no allocation is GMMS.*39\/40/,
  );
  expect(lastSentence('gmms', noGmms.values, firstAnswer)).toMatch(/^Undecided.*Algorithm 1’s own result\.$/);
});

test('the optimisers claim an optimum only once it is proved', () => {
  const values = [
    [10, 20, 1],
    [1, 100, 40],
  ];
  expect(lastSentence('nash', values)).toBe(
    'No allocation has a larger product of values than this one: 10 for Ada and 140 for Ben.',
  );
  expect(lastSentence('leximin', values)).toMatch(
    /^From the worst off up: 30 for Ada and 40 for Ben\. No allocation beats/,
  );
  expect(lastSentence('nash', [[2], ['1/2']])).toMatch(
    /^Only 1 of 2 values can be positive\..*: 2 for Ada\.$/,
  );
  expect(lastSentence('nash', [[0], [0]])).toMatch(/^Nobody values any good/);
  for (const key of ['nash', 'leximin']) {
    expect(lastSentence(key, values, firstAnswer)).toMatch(/^The best found so far, not proved optimal/);
    expect(
      lastSentence(
        key,
        [
          [0, 1],
          [1, 0],
        ],
        firstAnswer,
      ),
    ).toMatch(/^The best found so far.*0 for Ada and 0 for Ben/);
  }
});

test('at a large size the GMMS search answers before EFL has finished, and then starts from its result', () => {
  const recipe = { distribution: 'uniform', agents: 80, goods: 400, sameOrder: true, top: 1000 } as const;
  const values = generateValues(recipe, seededRandom(1));
  const valuations = integerValuations(values);
  const work = runAlgorithm('gmms', valuations, 'turns');
  let run = work.next().value;
  expect(isComplete(run.allocation, 400)).toBe(true);
  expect(narrateRun(createInstance(values), 'gmms', run, 1)).toMatch(
    /^Undecided: Algorithm 1 has not finished/,
  );
  while (run.events.length === 1) run = work.next().value;
  expect(run.events[0].allocation).toEqual(runEfl(valuations, 'turns').allocation);
});
