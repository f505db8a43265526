import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDoc } from '../document/document';
import { START_VIEW } from '../document/view';
import { createInstance, LIMITS } from '../engine';
import { unpack } from './link/compression';
import { writeLink } from './link/write';
import { canonicalValue, withExponent } from './value-text';
import { writeSavedFile } from './write/saved-file';

test('an exponent keeps the value, and keeps it short', () => {
  const digits = fc.bigInt({ min: 1n, max: 10n ** 40n - 1n }).map(String);
  fc.assert(
    fc.property(digits, fc.integer({ min: -40, max: 40 }), (figures, exponent) => {
      const value = canonicalValue(`${figures[0]}.${figures.slice(1)}0e${exponent}`);
      expect(canonicalValue(withExponent(value))).toBe(value);
      expect(withExponent(value).length).toBeLessThanOrEqual(figures.length + 5);
    }),
  );
});

test('values that pass the limit once written out still give a link and a file within it', async () => {
  const value = `1.${'2'.repeat(39)}e-40`;
  const ones = createInstance(Array(125).fill(Array(LIMITS.goods).fill('1')));
  const tiny = { ...ones, values: Array(125).fill(Array(LIMITS.goods).fill(canonicalValue(value))) };
  const link = {
    doc: createDoc(tiny),
    view: START_VIEW,
    page: 'explore',
    layout: 'full',
    params: {},
  } as const;
  const packed = new URLSearchParams(await writeLink(link)).get('z') ?? '';
  expect((await unpack(packed)).split(',', 1)).toEqual([`values=${value}`]);
  expect(writeSavedFile(tiny).length).toBeLessThan(LIMITS.bytes);
});
