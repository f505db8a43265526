import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance } from './instance';
import { approximate, rational, toDecimal, toExactDecimal, toFraction } from './rational';
import { formatAmount, toValuations } from './valuations';
import { parseValue, valueProblem } from './value';

test.each([
  ['12', '12'],
  [' 007 ', '7'],
  ['0.10', '1/10'],
  ['.5', '1/2'],
  ['3.', '3'],
  ['6 / 4', '3/2'],
  ['0.5/1.5', '1/3'],
  ['1.25e+01', '25/2'],
  ['-0', '0'],
  ['1e-40', `1/${10n ** 40n}`],
  ['300000000000000003', '300000000000000003'],
])('reads %s exactly', (text, fraction) => {
  expect(toFraction(parseValue(text))).toBe(fraction);
});

test.each([
  ['', /empty/],
  ['-3', /negative/],
  ['ten', /not a number/],
  ['1/2/3', /not a number/],
  ['0x10', /not a number/],
  ['1/0', /divides by zero/],
  ['1'.repeat(41), /40 significant digits/],
  ['1e41', /±40/],
  ['1e-99999999999', /±40/],
])('refuses %s, and says why', (text, reason) => {
  expect(valueProblem(text)).toMatch(reason);
});

test('0.1 + 0.2 equals 0.3', () => {
  const [[a, b, c]] = toValuations({ values: [['0.1', '0.2', '0.3']] }).units;
  expect(a + b).toBe(c);
});

test('amounts follow the style of their row', () => {
  expect(formatAmount({ values: [['0.1', '0.2']] }, 0, 3n)).toBe('0.3');
  expect(formatAmount({ values: [['1/4', '1/2']] }, 0, 3n)).toBe('3/4');
  expect(formatAmount({ values: [['5', '5']] }, 0, 10n, 3n)).toBe('10/3');
});

test('a finite decimal reads back as the same fraction', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n), fc.bigInt(0n, 12n), fc.bigInt(0n, 12n), (top, twos, fives) => {
      const value = rational(top, 2n ** twos * 5n ** fives);
      expect(parseValue(toExactDecimal(value))).toEqual(value);
    }),
  );
});

test('a ratio just below 1 never reads as 1', () => {
  expect(toDecimal(rational(4054999n, 4055000n), 3)).toBe('0.999');
});

test('numbers past a double’s range can still be drawn', () => {
  expect(approximate(10n ** 900n, 4n * 10n ** 900n)).toBe(0.25);
});

test('a bad instance names the cause and the place', () => {
  expect(() => createInstance([[1, 'x']], ['Ada'], ['Piano', 'Bike'])).toThrow(
    /row 1 \(“Ada”\), column 2 \(“Bike”\): “x”/,
  );
  expect(() => createInstance([[1, 2], [3]])).toThrow(/row 2 .* has 1 value/);
  expect(() => createInstance(Array.from({ length: 201 }, () => [1]))).toThrow(/limit is 200/);
  const unrelated = Array.from({ length: 60 }, (_, index) => `1/${10n ** 30n + BigInt(index)}`);
  expect(() => createInstance([unrelated])).toThrow(/row 1 .*common denominator/);
});
