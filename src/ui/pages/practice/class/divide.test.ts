import { expect, test } from 'vitest';
import { createInstance, finish } from '../../../../engine';
import { JOBS } from '../../../../worker/jobs';
import { improveWithinGmms } from './divide';

const computation = { run: async (name, input) => finish(JOBS[name](...input)) };

test('an exchange that helps both is made', async () => {
  const instance = createInstance([
    [60, 40],
    [40, 60],
  ]);
  expect(await improveWithinGmms(computation, instance, [[1], [0]], Infinity)).toEqual([[0], [1]]);
});

test('an improvement that is not GMMS is left', async () => {
  // Goods 1 and 2 are wasted on the third agent, but with all three the first would be envied beyond any one good.
  const instance = createInstance([
    [0, 1, 1, 2],
    [2, 1, 1, 2],
    [3, 0, 0, 1],
  ]);
  const start = [[3], [0], [1, 2]];
  expect(await improveWithinGmms(computation, instance, start, Infinity)).toEqual(start);
});
