import { expect, test } from 'vitest';
import { solve } from '../../library';
import { readCases } from '../../testing/cases';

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
