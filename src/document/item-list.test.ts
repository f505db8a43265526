import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../engine';
import { createList, dealIntoGroups, evenPoints, isSpread, latestReplies, withPoints } from './item-list';

const listOf = (count) =>
  createList(
    'goods',
    indices(count).map((item) => `g${item}`),
  );

test('whatever is moved, the points are whole and add up, and the moved item has what was asked', () => {
  const moves = fc.array(fc.tuple(fc.nat(19), fc.integer({ min: -20, max: 130 })), { maxLength: 30 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 20 }), moves, (count, made) => {
      const list = listOf(count);
      const settled = new Set<number>();
      let points = evenPoints(list);
      for (const [pick, wanted] of made) {
        points = withPoints(points, pick % count, wanted, settled);
        settled.add(pick % count);
        expect(isSpread(points, list)).toBe(true);
        expect(points[pick % count]).toBe(Math.min(Math.max(wanted, 0), 100));
      }
    }),
  );
});

test('what she has set stays, until the rest has nothing left to give', () => {
  expect(withPoints([40, 20, 20, 20], 1, 50, new Set([0]))).toEqual([40, 50, 5, 5]);
  expect(withPoints([40, 50, 5, 5], 2, 55, new Set([0, 1]))).toEqual([20, 25, 55, 0]);
});

test.each([
  [['Bins', ' '], 'from 2 to 20 chores; there is 1'],
  [['Bins', 'Oven', ' Bins'], '“Bins” is named twice'],
  [['Bins', 'x'.repeat(41)], 'longer than 40'],
])('%j is refused', (items, problem) => {
  expect(() => createList('chores', items)).toThrow(problem);
});

test('a later reply replaces an earlier one, in whichever order they arrive', () => {
  const [early, other, late] = [
    ['Ada', 1],
    ['Ben', 2],
    ['ada', 3],
  ].map(([name, time]) => ({ name, time, points: [] }));
  expect(latestReplies([early, other, late])).toEqual([late, other]);
  expect(latestReplies([late, other, early])).toEqual([late, other]);
});

test('everyone is dealt into one group, the groups are even, and nobody is alone', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 60 }),
      fc.integer({ min: 2, max: 8 }),
      fc.nat(),
      (count, size, seed) => {
        const groups = dealIntoGroups(indices(count), size, seed);
        const sizes = groups.map(({ length }) => length);
        expect(groups.flat().sort((a, b) => a - b)).toEqual(indices(count));
        expect(Math.min(...sizes)).toBeGreaterThanOrEqual(Math.max(2, Math.max(...sizes) - 1));
        expect(Math.max(...sizes)).toBeLessThanOrEqual(Math.max(size, 3));
      },
    ),
  );
  expect(dealIntoGroups(indices(12), 3, 1)).not.toEqual(dealIntoGroups(indices(12), 3, 2));
});
