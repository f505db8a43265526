import { expect, test } from 'vitest';
import { runAlgorithm } from '../algorithms';
import { algorithmText } from '../algorithms/explanations';
import { createInstance, finish, toValuations } from '../engine';
import { narrateRun } from './run-steps';

/** Each step's line of pseudocode, with its sentence. */
function story(key, values, setting) {
  const instance = createInstance(values, ['Ada', 'Ben'], ['Bins', 'Dishes', 'Garden'], setting);
  const run = finish(runAlgorithm(key, toValuations(instance), 'turns'));
  const text = algorithmText(key);
  return run.events.map(
    ({ line }, step) => `${text.pseudocode[line].trim()}: ${narrateRun(instance, key, run, step + 1)}`,
  );
}

test('top trading speaks of costs', () => {
  expect(
    story(
      'top-trading',
      [
        [5, 1, 1],
        [1, 5, 1],
      ],
      { kind: 'chores' },
    ).slice(3, 7),
  ).toEqual([
    'she takes the chore: Ben takes Dishes, at a cost of 5. Ben now envies Ada.',
    'each points at her best bundle; find a cycle: Everyone envies someone, so each points at the bundle that would cost them least. Ada and Ben point at each other, in a cycle.',
    'each on it takes the bundle she points at: Each takes the bundle pointed at, so each cost falls: Ada from 5 to 1 and Ben from 5 to 1.',
    'choose an agent who envies nobody: Ada envies nobody, so one more chore can cause envy of at most that chore.',
  ]);
});

test('double round robin says who passes', () => {
  expect(
    story(
      'double-round-robin',
      [
        [-1, 2, 3],
        [-2, 0, -1],
      ],
      { kind: 'mixed' },
    ).slice(1, 5),
  ).toEqual([
    'she takes her best of those items: Ben takes Bins, worth -2 to Ben: the best of those that nobody wants. Ben now envies Ada.',
    'or else she passes: Nothing that is left is worth more than 0 to Ben, who passes from now on.',
    'the turn passes back, from the last agent: What somebody wants goes in reverse order, from the last agent. The turn goes to Ada.',
    'she takes her best item, if it is above 0: Ada takes Garden, worth 3 to Ada: the best of those that are left.',
  ]);
});
