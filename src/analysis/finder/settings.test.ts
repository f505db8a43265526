import { expect, test } from 'vitest';
import { definedHolds, definedRatio, valuationsOfProblem } from '../../testing/any-setting';
import { finish } from '../../engine/anytime/anytime';
import { runAlgorithm } from '../../algorithms/run';
import { isComplete } from '../../engine/model/allocation';
import { compare, rational } from '../../engine/model/rational';
import { OPEN_REQUEST } from './request';
import { findExample } from './search';

function hunt(request) {
  for (const work = findExample(request, 1); ;) {
    const { value, done } = work.next();
    if (done || value.tried > 30_000) return value.example;
  }
}

test.each([
  { setting: 'chores', holds: ['ef1', 'mms'], fails: ['efx', 'po'] },
  { setting: 'chores', algorithm: 'top-trading', swap: 3, goods: 6 },
  { setting: 'chores', algorithm: 'top-trading', ratioWorseThan: rational(3n, 2n) },
  { setting: 'mixed', algorithm: 'round-robin', fails: ['ef1'] },
  { setting: 'mixed', holds: ['efx', 'prop'], fails: ['gmms'] },
  { setting: 'weighted goods', holds: ['ef1'], fails: ['prop1'] },
  { setting: 'weighted goods', algorithm: 'picking', ratioWorseThan: rational(2n, 3n) },
  { setting: 'weighted chores', holds: ['pmms'], fails: ['efx'] },
  { setting: 'combinations', holds: ['ef'], fails: ['mms', 'prop'], agents: 2, goods: 4 },
  { setting: 'combinations', algorithm: 'efl', fails: ['efx0'] },
])('an example in $setting meets its request (%#)', (wishes) => {
  const request = { ...OPEN_REQUEST, goods: 5, ...wishes };
  const { values, typed, run } = hunt(request);
  const valuations = valuationsOfProblem({ values, ...typed });
  const { allocation, events } = run;
  expect([valuations.setting, isComplete(allocation, request.goods)]).toEqual([request.setting, true]);
  if (request.algorithm) expect(run).toEqual(finish(runAlgorithm(request.algorithm, valuations, 'turns')));
  expect(
    [...request.holds, ...request.fails].filter((key) => definedHolds(key, valuations, allocation)),
  ).toEqual(request.holds);
  if (request.swap) expect(events.some(({ cycle }) => cycle?.length === request.swap)).toBe(true);
  if (request.ratioWorseThan)
    expect(compare(definedRatio(valuations, allocation), request.ratioWorseThan)).toBe(
      valuations.kind === 'chores' ? 1 : -1,
    );
});

test.each([
  [{ setting: 'chores', algorithm: 'efl' }, 'the algorithm “efl” does not apply to chores'],
  [{ setting: 'mixed', fails: ['efx0'] }, 'the notion “efx0” does not apply to mixed items'],
  [{ setting: 'mixed', ratioWorseThan: rational(1n, 2n) }, 'mixed items have no GMMS ratio'],
])('what the setting lacks is refused (%#)', (wishes, message) => {
  expect(() => hunt({ ...OPEN_REQUEST, ...wishes })).toThrow(message);
});
