import { expect, test } from 'vitest';
import { createInstance, finish } from '../engine';
import { Viewpoint } from '../explain/viewpoint';
import { checkFairness } from './check';
import { splitEvidence, tellingPair } from './evidence';
import { judgePair } from './judge';

test('the nearest miss is the bundle that is worth most for its entitlement', () => {
  const row = [10, 12, 9];
  const instance = createInstance([row, row, row], undefined, undefined, { weights: [1, 3, 1] });
  const view = new Viewpoint(instance, [[0], [1], [2]], 0);
  const pairs = [1, 2].map((other) => judgePair('ef', view.say.valuations, view.allocation, 0, other));
  expect(tellingPair(view, pairs).other).toBe(2);
});

test('a weighted split is told per unit of entitlement, as its picture shows it', () => {
  const instance = createInstance(
    [
      [1, 3, 2],
      [1, 1, 1],
    ],
    ['Ada', 'Ben'],
    undefined,
    { weights: ['1', '0.5'] },
  );
  const allocation = [[0], [1, 2]];
  const view = new Viewpoint(instance, allocation, 0);
  const [share] = finish(checkFairness(view.say.valuations, allocation, { notions: ['gmms'] })).gmms.shares;
  expect(splitEvidence(view, share).text).toContain('at least 4 per unit of entitlement');
  const halved = new Viewpoint({ ...instance, weights: ['2', '1'] }, allocation, 0);
  expect(splitEvidence(halved, share).text).toContain(
    'at least 2 per unit of entitlement. At Ada’s entitlement that is 4.',
  );
});
