import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance } from '../engine';
import { Narrator } from './narrator';
import { shortNames } from './short-names';

const within = (most) => (label) => Array.from(label).length <= most;

test.each([
  [['Wolfeschlegel', 'Piano', 'Piano stool'], 6, ['Wolfe…', 'Piano', 'Piano…']],
  [['Grandmother', 'Grandfather'], 5, ['…mot…', '…fat…']],
  [['Participant 1', 'Participant 11'], 6, ['…1', '…11']],
  [['Old wall clock', 'Old wall chart', 'Clock'], 7, ['…clock', '…chart', 'Clock']],
  [['Old writing desk', 'Old wall clock'], 4, ['…wr…', '…wa…']],
  [['Antique writing desk', 'Antique clock'], 6, ['…desk', '…clock']],
  [['A wing, desk 1', 'A wing, desk 2', 'B wing, desk 1'], 6, ['A wi…1', '…2', 'B win…']],
  [['aaaaaaaaaa', 'aaaaaaaaaaa'], 6, ['#1 aa…', '#2 aa…']],
  [['aaaaaaaaaa', 'aaaaaaaaaaa'], 2, ['#1', '#2']],
  [['e\u0301e\u0301e\u0301'], 4, ['e\u0301…']],
])('%j in %i characters', (names, most, labels) => {
  expect(shortNames(names, within(most))).toEqual(labels);
});

test('labels fit and differ, and a name that fits is left whole', () => {
  const name = fc.string({ unit: fc.constantFrom(...Array.from('aab 1#…')), minLength: 1, maxLength: 12 });
  const names = fc.uniqueArray(name.map((text) => text.trim()).filter(Boolean), { maxLength: 9 });
  fc.assert(
    fc.property(names, fc.integer({ min: 4, max: 9 }), (list, most) => {
      const labels = shortNames(list, within(most));
      expect(new Set(labels.filter(Boolean)).size).toBe(list.length);
      expect(labels.every(within(most))).toBe(true);
      expect(labels).toEqual(expect.arrayContaining(list.filter(within(most))));
    }),
    { numRuns: 2000 },
  );
});

test('sentences tell long names apart', () => {
  const goods = ['desk', 'clock'].map((good) => `My great-grandmother’s antique walnut ${good}`);
  const say = new Narrator(createInstance([[1, 2]], ['Ada'], goods), [[]], [[]]);
  expect([say.good(0), say.good(1)]).toEqual(['…desk', '…clock']);
});
