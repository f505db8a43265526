import { expect, test } from 'vitest';
import { solve } from '../../library';
import { readCases } from '../../testing/cases';

test('agrees with the cases that brute force judged', () => {
  const cases = readCases('optional-notions');
  const verdicts = cases.map(({ problem }) => solve(problem, { check: ['eq1'] }).checks.eq1.holds);
  expect(verdicts).toEqual(cases.map(({ holds }) => holds.eq1));
  expect(new Set(verdicts).size).toBe(2);
});
