import { expect, test } from 'vitest';
import { DISTRIBUTIONS, generateValues } from './generate';
import { seededRandom } from './random';

const make = (distribution, { seed = 1, sameOrder = false, goods = 12 } = {}) =>
  generateValues({ distribution, agents: 4, goods, sameOrder, top: 1000 }, seededRandom(seed));

test.each(Object.keys(DISTRIBUTIONS))(
  '%s depends on the seed alone, and can be same-order',
  (distribution) => {
    expect(make(distribution)).toEqual(make(distribution));
    expect(make(distribution)).not.toEqual(make(distribution, { seed: 2 }));
    expect(make(distribution, { sameOrder: true })).toEqual(
      make(distribution).map((row) => row.toSorted((a, b) => b - a)),
    );
  },
);

test('each distribution has its shape', () => {
  const mean = (list) => list.reduce((sum, value) => sum + value, 0) / list.length;
  const deviation = (list) => Math.sqrt(mean(list.map((value) => value ** 2)) - mean(list) ** 2);
  expect(new Set(make('binary').flat())).toEqual(new Set([0, 1]));
  expect(new Set(make('identical').map(String)).size).toBe(1);
  expect(make('points').map((row) => row.reduce((sum, value) => sum + value))).toEqual([
    1000, 1000, 1000, 1000,
  ]);
  for (const [distribution, spread] of [
    ['gaussian', 100],
    ['uniform', 289],
  ]) {
    const values = make(distribution, { goods: 5000 }).flat();
    expect(mean(values)).toBeCloseTo(500, -1);
    expect(deviation(values)).toBeCloseTo(spread, -1);
  }
});
