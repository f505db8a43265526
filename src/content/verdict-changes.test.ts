import { expect, test } from 'vitest';
import { finish, toValuations, type Allocation } from '../engine';
import { checkFairness } from '../notions';
import { ENVY_EXAMPLES } from './examples/teaching';
import { verdictChanges } from './verdict-changes';

const valuations = toValuations(ENVY_EXAMPLES.tastes.doc.instance);
const checksOf = (allocation: Allocation) => finish(checkFairness(valuations, allocation));
const greedy = checksOf([[0, 1, 2], []]);
const fair = checksOf([[1, 2], [0]]);

test('only what changed is said', () => {
  expect(verdictChanges(greedy, fair, ['ef', 'gmms', 'po'])).toBe('EF and GMMS now hold. GMMS ratio 1.');
  expect(verdictChanges(fair, fair, ['ef', 'gmms', 'po'])).toBe('');
  expect(verdictChanges(fair, { ...fair, po: { ...fair.po, holds: null } }, ['po'])).toBe('PO is undecided.');
});

test('a notion that is left out takes its ratio with it', () => {
  expect(verdictChanges(fair, greedy, ['ef'])).toBe('EF now fails.');
});
