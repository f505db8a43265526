import { expect, test } from 'vitest';
import { algorithmsFor } from '../../../../algorithms';
import { createList, entitled, instanceOf } from '../../../../document/item-list';
import { algorithmsAmong } from './methods';

test.each([
  ['goods', [1, 1], 'nash', undefined],
  ['chores', [2, 2], 'leximin', undefined],
  ['goods', [2, 1], 'gmms', ['2', '1']],
  ['chores', [1, 3], 'gmms', ['1', '3']],
] as const)('%s with entitlements %j are divided by %s', (kind, entitlements, first, weights) => {
  const list = createList(kind, ['a', 'b']);
  const members = entitlements.map((each, place) => entitled({ name: `p${place}`, points: [60, 40] }, each));
  const [instance, algorithms] = [instanceOf(list, members), algorithmsAmong(list, members)];
  expect(instance.weights).toEqual(weights);
  expect(algorithms[0]).toBe(first);
  if (weights) expect(algorithms).toEqual(['gmms', 'picking']);
  expect(algorithmsFor(instance)).toEqual(expect.arrayContaining(algorithms));
});
