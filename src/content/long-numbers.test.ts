import { expect, test } from 'vitest';
import { shortText } from './long-numbers';

test.each([
  [10n, 4n, '2.5'],
  [2n, 6n, '1/3'],
  [0n, 10n ** 500n, '0'],
  [123456789n * 10n ** 32n, 1n, '1.2345…×10⁴⁰'],
  [10n ** 30n + 1n, 3n * 10n ** 28n, '33.333…'],
  [2n, 3n * 10n ** 900n, '6.6666…×10⁻⁹⁰¹'],
])('a welfare figure is exact, or cut with an ellipsis: %#', (numerator, denominator, text) => {
  expect(shortText({ numerator, denominator })).toBe(text);
});
