import { expect, test } from 'vitest';
import { cutDecimals, rootText, shortText } from './long-numbers';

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

test.each([
  [33792n, 1n, 4, '≈13.56'],
  [1728n, 1n, 3, '12'],
  [1729n, 1n, 3, '≈12.00'],
  [1n, 8n, 3, '≈0.5000'],
  [10n ** 4000n, 1n, 100, '≈1.000e40'],
])('the root of %s/%s of degree %i', (numerator, denominator, degree, text) => {
  expect(rootText({ numerator, denominator }, degree)).toBe(text);
});

test('only a long plain decimal is cut, and never before its significant places', () => {
  expect(cutDecimals('0.8208858947532–0.000012345678912')).toBe('0.82088…–0.000012345…');
  for (const whole of ['0.12345678', '12345678901234', '1.23456789012e30', '1/1234567890123'])
    expect(cutDecimals(whole)).toBe(whole);
});
