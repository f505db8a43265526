import { expect, test } from 'vitest';
import { solve } from '../../library';

const resultOf = (values, options = {}) =>
  solve(values, { algorithm: 'utilitarian', check: [], ...options }).allocation;

test('each item goes to the highest utility, whatever the rows’ scales, and a tie to the first', () => {
  const values = [
    ['1/3', 2, 5],
    ['0.34', 2, 1],
  ];
  expect(resultOf(values)).toEqual([[1, 2], [0]]);
  expect(resultOf(values, { weights: [1, 9] })).toEqual([[1, 2], [0]]);
  expect(resultOf(values, { kind: 'chores' })).toEqual([[0, 1], [2]]);
});
