import { expect, test } from 'vitest';
import { createInstance, judgePair } from '../../engine';
import { tellingPair } from './evidence';
import { Viewpoint } from './viewpoint';

test('the nearest miss is the bundle that is worth most for its entitlement', () => {
  const row = [10, 12, 9];
  const instance = createInstance([row, row, row], undefined, undefined, { weights: [1, 3, 1] });
  const view = new Viewpoint(instance, [[0], [1], [2]], 0);
  const pairs = [1, 2].map((other) => judgePair('ef', view.say.valuations, view.allocation, 0, other));
  expect(tellingPair(view, pairs).other).toBe(2);
});
