import { expect, test } from 'vitest';
import { compare, rational } from './rational';
import { toValuations } from './valuations';
import { WELFARE_ORDERS, welfareOf } from './welfare';

test('welfare is exact across rows of different scales', () => {
  const valuations = toValuations({
    values: [
      ['1/3', '1', '0'],
      ['0.25', '0.5', '2'],
    ],
  });
  const { total, least, product, served } = welfareOf(valuations, [[0], [1, 2]]);
  expect([
    compare(total, rational(17n, 6n)),
    compare(least, rational(1n, 3n)),
    compare(product, rational(5n, 6n)),
  ]).toEqual([0, 0, 0]);
  expect(served).toBe(2);
});

test('Nash welfare ranks more positive values above a larger product, and sees the last digit', () => {
  const valuations = toValuations({
    values: [
      ['100000000000000000001', '100000000000000000000'],
      ['1e-30', '1e-30'],
    ],
  });
  const [greedy, first, second] = [
    [[0, 1], []],
    [[0], [1]],
    [[1], [0]],
  ].map((allocation) => welfareOf(valuations, allocation));
  expect(WELFARE_ORDERS.nash(greedy, second)).toBeLessThan(0);
  expect(WELFARE_ORDERS.nash(first, second)).toBeGreaterThan(0);
  expect(WELFARE_ORDERS.total(greedy, first)).toBeGreaterThan(0);
  expect(WELFARE_ORDERS.least(first, second)).toBe(0);
});
