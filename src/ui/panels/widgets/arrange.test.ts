import { expect, test, vi } from 'vitest';
import { createInstance, NOBODY } from '../../../engine';
import { overlay } from '../../kit/overlay';
import { allocating, arrangeInPicture } from './arrange';

const INSTANCE = createInstance([
  [3, 2, 1],
  [1, 2, 3],
]);

test('pressing a good moves nothing, even with one other place: its menu does', () => {
  const onChange = vi.fn();
  arrangeInPicture(allocating(INSTANCE, [[0, 1], [2]], onChange)).onGood(0, null);
  expect(onChange).not.toHaveBeenCalled();
  const [, own, other] = overlay.getState().menu.entries;
  expect([own.disabled, other.disabled]).toEqual([true, false]);
  other.run();
  expect(onChange.mock.calls).toEqual([[[[1], [2, 0]]]]);
});

test('a good can be dragged out of the pool, and back into it', () => {
  const onChange = vi.fn();
  const { onDrop } = arrangeInPicture(allocating(INSTANCE, [[0], []], onChange));
  onDrop(2, 1);
  onDrop(0, NOBODY);
  expect(onChange.mock.calls).toEqual([[[[0], [2]]], [[[], []]]]);
});
