import { expect, test } from 'vitest';
import { rational } from '../engine';
import { openSearchText, ratioText, shareText } from './verdicts';

test('an exact ratio is a fraction, and its decimal says when it is cut', () => {
  expect(ratioText({ low: rational(12n, 13n), high: rational(12n, 13n) })).toEqual({
    fraction: '12/13',
    decimal: '0.923…',
  });
  expect(ratioText({ low: rational(3n, 5n), high: rational(3n, 5n) })).toEqual({
    fraction: '3/5',
    decimal: '0.600',
  });
});

test('a bound is never shown as an exact value', () => {
  expect(ratioText({ low: rational(2n, 3n), high: rational(6667n, 10000n) })).toEqual({
    fraction: null,
    decimal: '0.666 to 0.667',
  });
  expect(shareText({ values: [['0.5']] }, 0, { low: 3n, high: 4n })).toBe('1.5–2');
});

test('an open search gives its count only if it keeps one', () => {
  expect(openSearchText(1200)).toBe('The search is open; this is the best so far. Tried: 1,200.');
  expect(openSearchText(undefined)).toBe('The search is open; this is the best so far.');
});
