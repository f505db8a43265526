import { expect, test } from 'vitest';
import { indices } from '../../engine';
import { Viewpoint } from '../../explain/viewpoint';
import { solve } from '../../library';
import { readCases } from '../../testing/cases';
import { agentEvidence } from '../evidence';

test('agrees with the cases that brute force judged', () => {
  const cases = readCases('optional-notions');
  const verdicts = cases.map(({ problem }) => solve(problem, { check: ['eq'] }).checks.eq.holds);
  expect(verdicts).toEqual(cases.map(({ holds }) => holds.eq));
  expect(new Set(verdicts).size).toBe(2);
});

test('rows on different scales are compared exactly', () => {
  const check = (value) =>
    solve(
      {
        values: [
          ['1/3', 0],
          [0, value],
        ],
        allocation: [[0], [1]],
      },
      { check: ['eq'] },
    ).checks.eq;
  expect(check('2/6').holds).toBe(true);
  expect(check('0.3333')).toEqual({
    holds: false,
    witness: { agent: 1, other: 0, own: '0.3333', theirs: '1/3', good: null },
  });
});

test('the witness is the worst off, whatever the scales', () => {
  const values = [1, 0.9, 1.1].map((value, agent) => [0, 0, 0].with(agent, value));
  const { witness } = solve({ values, allocation: [[0], [1], [2]] }, { check: ['eq'] }).checks.eq;
  expect(witness).toMatchObject({ agent: 1, other: 2 });
});

test('there is evidence even if two rows have no common denominator within the limit', () => {
  const row = (first) => indices(80).map((good) => `1/${10n ** 19n + BigInt(first + 2 * good)}`);
  const values = [row(1).fill('0', 40), row(1001).fill('0', 0, 40)];
  const instance = { agents: ['A', 'B'], goods: indices(80).map(String), values };
  const view = new Viewpoint(instance, [indices(40), indices(80).slice(40)], 0);
  expect(agentEvidence(view, 'eq').text).toContain('By their own values');
});
