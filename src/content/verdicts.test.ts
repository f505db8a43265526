import { expect, test } from 'vitest';
import { rational } from '../engine';
import { fairnessInWords } from '../notions/plain-words';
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

test('a division’s fairness is put in words, and nothing undecided is claimed', () => {
  const words = (ef, ef1, mms, gmms, weighted = false) =>
    fairnessInWords(
      { ef: { holds: ef }, ef1: { holds: ef1 }, mms: { holds: mms }, gmms: { holds: gmms } },
      weighted,
    );
  expect(words(true, true, true, true)).toBe('Nobody prefers another’s things to their own.');
  expect(words(false, true, true, true, true)).toMatch(
    /^Nobody.*any of the others.*single thing.*entitlements\.$/,
  );
  expect(words(false, true, true, null)).toMatch(/^Nobody.*all the things afresh/);
  expect(words(false, false, false, false)).toMatch(/^Someone could do better.*Some envy is left\.$/);
  expect(words(false, false, null, null)).toBe('Some envy is left.');
  expect(fairnessInWords({}, true)).toBe('');
});
