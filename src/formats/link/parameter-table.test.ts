import { expect, test } from 'vitest';
import * as codec from './codecs';
import { ParameterTable } from './parameter-table';

const TABLE = new ParameterTable({
  step: { ...codec.integer(0, 9), default: 0, always: true },
  viewer: { name: 'eyes', ...codec.index(3), default: null },
  shown: { ...codec.list(codec.oneOf(['a', 'b'])), default: ['a'] },
});

test.each([
  [{ step: 0, viewer: null, shown: ['a'] }, { step: '0' }],
  [
    { step: 2, viewer: 0, shown: ['b', 'a'] },
    { step: '2', eyes: '1', shown: 'b,a' },
  ],
])('%j is written as %j, and reads back', (values, params) => {
  expect(TABLE.write(values)).toStrictEqual(params);
  expect(TABLE.read(params)).toEqual(values);
});

test('a parameter goes by its name in the link, not by its field', () => {
  expect(() => TABLE.read({ eyes: '4' })).toThrow('in “eyes”: “4” is not a whole number from 1 to 3');
  expect(TABLE.rest({ eyes: '1', viewer: '1' })).toEqual({ viewer: '1' });
});
