import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subsetsOf } from '../../testing/splits';
import { compareIntegers } from '../model/rational';
import { toValuations } from '../model/valuations';
import { nearMultiples } from './near-multiples';

const sumsOf = (row) => subsetsOf(row).map((pile) => pile.reduce((sum, good) => sum + row[good], 0n));

test('points divided by their total are recognised', () => {
  const points = [312, 7, 150, 0, 89, 441];
  const [row] = toValuations({ values: [points.map((point) => `${point / 999}`)] }).units;
  expect(nearMultiples(row)[0].row).toEqual(points.map(BigInt));
});

test('small rows, exact multiples and unrelated values are left alone', () => {
  expect(nearMultiples([3n, 1000n, 999n])).toEqual([]);
  expect(nearMultiples([3n, 5n, 8n].map((value) => value * 10n ** 20n))).toEqual([]);
  expect(nearMultiples([31415926535897932n, 27182818284590452n, 14142135623730950n])).toEqual([]);
});

test('bounds carry over both ways, and the fine row orders piles as the first does', () => {
  const goods = fc.array(fc.tuple(fc.bigInt(0n, 12n), fc.bigInt(0n, 9n)), { minLength: 3, maxLength: 6 });
  let translated = 0;
  fc.assert(
    fc.property(goods, fc.bigInt(1n, 13n), fc.bigInt(0n, 10n ** 17n), (pairs, divisor, far) => {
      const row = pairs.map(([multiple, residue]) => (multiple * 10n ** 17n) / divisor + residue);
      const sums = sumsOf(row);
      const translations = nearMultiples(row);
      for (const { row: other, forward, backward } of translations) {
        const others = sumsOf(other);
        const carried = sums.every((sum, pile) =>
          [0n, 1n, 20n, far].every(
            (extra) => others[pile] <= forward(sum + extra) && sum <= backward(others[pile] + extra),
          ),
        );
        expect(carried).toBe(true);
      }
      if (translations.length < 2) return;
      const { row: fine, backward } = translations[1];
      const order = (amounts) => amounts.flatMap((a) => amounts.map((b) => compareIntegers(a, b))).join();
      expect(order(sumsOf(fine))).toBe(order(sums));
      expect(sumsOf(fine).map(backward)).toEqual(sums);
      translated++;
    }),
  );
  expect(translated).toBeGreaterThan(100);
});
