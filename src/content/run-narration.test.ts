import { expect, test } from 'vitest';
import { runEfl } from '../algorithms/efl/rule';
import { algorithmText } from '../algorithms/explanations';
import { toValuations } from '../engine';
import { narrateStep } from '../explain/steps';
import { readCases } from '../testing/cases';
import { OPENING } from './examples/opening';

const run = runEfl(toValuations(OPENING), 'turns');

test('the opening instance is the labelled case of that name', () => {
  expect(OPENING.values).toEqual(readCases('paper').find(({ name }) => name === 'opening').values);
});

test.each([
  [1, 'Nobody envies anybody, so any of them may pick. The turn goes to Ada.'],
  [
    2,
    'Ada takes Piano, worth 8 to Ada: a favourite in the pool, tied with Bike and Desk. Ben, Chen and Dev now envy Ada.',
  ],
  [9, 'Dev is the only agent whom nobody envies, so Dev picks next.'],
  [
    12,
    'Each takes the envied bundle, so each gains: Ada from 8 to 14, Dev from 8 to 9 and Ben from 9 to 12.',
  ],
])('step %i of the opening instance', (step, sentence) => {
  expect(narrateStep(OPENING, algorithmText('efl'), run, step)).toBe(sentence);
});

test('a right-to-left name cannot reverse the numbers beside it', () => {
  expect(
    narrateStep({ ...OPENING, agents: OPENING.agents.with(0, 'שרה') }, algorithmText('efl'), run, 12),
  ).toContain('\u2068שרה\u2069 from 8 to 14');
});
