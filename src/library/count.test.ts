import { expect, test } from 'vitest';
import { readCases } from '../testing/cases';
import { count, InputError } from '.';

test('counts all allocations, those that match, and each notion among all', () => {
  const { values } = readCases('literature').find(({ mms_allocations }) => mms_allocations === 108);
  expect(count(values, { holds: ['mms'], fails: ['gmms'] })).toMatchObject({
    allocations: 19683,
    matching: 108,
    holds: { ef: 0, mms: 108, gmms: 0 },
  });
});

test('takes the setting from the options, and leaves out the notions that it lacks', () => {
  const [{ problem, holds }] = readCases('settings-known');
  const counted = count(problem.values, { kind: 'chores' });
  expect(counted).toEqual({
    allocations: 19683,
    matching: 19683,
    holds: { ...holds, po: expect.any(Number) },
  });
});

test.each([
  [{ holds: ['envy'] }, /holds: “envy” is not one of/],
  [{ fails: 'ef' }, /fails: it must be a list/],
  [{ kind: 'chores', fails: ['efl'] }, /fails: the notion “efl” does not apply to chores/],
  [{ hold: ['ef'] }, /“hold” is not one of/],
])('refuses %j', (options, message) => {
  expect(() => count([[1, 2]], options)).toThrow(InputError);
  expect(() => count([[1, 2]], options)).toThrow(message);
});
