import { expect, test } from 'vitest';
import { solve } from '../../library';
import { readCases } from '../../testing/cases';

test('agrees with the cases that brute force judged', () => {
  const cases = readCases('optional-notions');
  const verdicts = cases.map(({ problem }) => solve(problem, { check: ['propx'] }).checks.propx.holds);
  expect(verdicts).toEqual(cases.map(({ holds }) => holds.propx));
  expect(new Set(verdicts).size).toBe(2);
});

test('the witness gains the least good that she values', () => {
  const problem = {
    values: [
      [1, 0, 2, 9],
      [1, 1, 1, 1],
    ],
    allocation: [[0], [1, 2, 3]],
  };
  expect(solve(problem, { check: ['propx'] }).checks.propx).toEqual({
    holds: false,
    witness: { agent: 0, own: '1', total: '12', share: '6', good: 2 },
  });
});
