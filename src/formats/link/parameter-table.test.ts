import { expect, test } from 'vitest';
import {
  index,
  integer,
  oneOf,
  readParameters,
  separated,
  undeclared,
  writeParameters,
} from './parameter-table';

const TABLE = {
  step: { ...integer(0, 9), default: 0, always: true },
  viewer: { name: 'eyes', ...index(3), default: null },
  shown: { ...separated(oneOf(['a', 'b'])), default: ['a'] },
};

test.each([
  [{ step: 0, viewer: null, shown: ['a'] }, { step: '0' }],
  [
    { step: 2, viewer: 0, shown: ['b', 'a'] },
    { step: '2', eyes: '1', shown: 'b,a' },
  ],
])('%j is written as %j, and reads back', (values, params) => {
  expect(writeParameters(TABLE, values)).toStrictEqual(params);
  expect(readParameters(TABLE, params)).toEqual(values);
});

test('a parameter goes by its name in the link, not by its field', () => {
  expect(() => readParameters(TABLE, { eyes: '4' })).toThrow(
    'in “eyes”: “4” is not a whole number from 1 to 3',
  );
  expect(undeclared(TABLE, { eyes: '1', viewer: '1' })).toEqual({ viewer: '1' });
});
