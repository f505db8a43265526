import { expect, test } from 'vitest';
import { compare, fromLink, maximinShare, solve, toLink } from '.';

const values = [
  [8, 5, 1],
  [4, 6, 1],
];

test('compare is exact on amounts and on ratios of any length', () => {
  expect(compare('2/3', 0.6666666666666666)).toBe(1);
  expect(compare('-4.5', '-9/2')).toBe(0);
  expect(compare(`${10n ** 90n}/${10n ** 90n + 1n}`, 1n)).toBe(-1);
  expect(() => compare(null, 1)).toThrow('the first number is missing');
  expect(() => compare(1, '1/0')).toThrow(/^the second number/);
});

test.each([
  ['algoritm', 'algorithm'],
  ['allocaiton', 'allocation'],
  ['Weights', 'weights'],
  ['kinds', 'kind'],
  ['tiez', 'ties'],
])('the field %s is refused as a slip for %s', (typed, meant) => {
  expect(() => solve({ values, [typed]: 1 })).toThrow(`no field “${typed}”; write “${meant}”`);
});

test('a field of the caller’s own is left alone', () => {
  expect(solve({ values, name: 'mine', seed: 7, value: 3 }).algorithm).toBe('efl');
});

test('the usual mistakes are named', async () => {
  expect(() => solve({ valuations: values })).toThrow('“values” is missing');
  expect(() => solve(values, { allocation: [[0], [1, 2]] })).toThrow('it goes in the problem');
  expect(() => maximinShare(values, 2)).toThrow('one agent’s row');
  await expect(fromLink(toLink(values))).rejects.toThrow('await toLink');
});

test('a link to evidence opens at the result that it judges', async () => {
  expect(await toLink(values, { evidence: 'efx' })).toBe(
    await toLink(values, { evidence: 'efx', step: 'end' }),
  );
});
