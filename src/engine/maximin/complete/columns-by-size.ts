// Column enumeration for bin covering or packing, by depth-first search over the piles of one size after another.
//
// Needs a residual problem, and the room and steps that it may use.
// Ensures every pile (of goods, every minimal one) within the slack and the duality gap, if the pool says that it is
// complete. Otherwise the piles of fewest items, which leave the most freedom to later piles, and a sample of the rest.
// Sound because a branch is cut only if its best completion would miss the target, waste too much or cost too much. No
// pile of chores need be empty, since it could take one from another.

import type { Meter, Coroutine } from '../../anytime/anytime';
import type { Random } from '../../model/random';
import { BATCH, ColumnEnumerator } from './column-enumerator';
import type { ColumnPool } from './column-pool';
import type { Residual } from './residual';

const STEP_EFFORT = 25;
const SAMPLE_LENGTHS = 3;
const DRAWS_PER_COLUMN = 4;

export function* columnsBySize(
  residual: Residual,
  capacity: number,
  steps: number,
  random: Random,
  meter: Meter,
): Coroutine<ColumnPool> {
  const enumerator = new ColumnEnumerator(residual, capacity);
  const { columns, count } = enumerator;
  let [length, size] = [0, 0];
  do {
    size = columns.size;
    enumerator.begin(++length);
    let state = enumerator.list();
    for (; state === 'more' && enumerator.steps <= steps; state = enumerator.list()) {
      if (meter.spend(BATCH * STEP_EFFORT)) yield;
    }
    columns.complete = state === 'done';
  } while (columns.complete && enumerator.longerExist());
  if (columns.complete) return columns;

  columns.size = size;
  const shortest = Math.max(2, length);
  const lengths = Math.min(SAMPLE_LENGTHS, Math.max(1, Math.ceil(count / residual.pileCount) - shortest + 1));
  for (let draws = 0; draws < DRAWS_PER_COLUMN * capacity && columns.size < capacity; draws += count) {
    const drawnLength = shortest + ((draws / count) % lengths);
    for (let anchor = 0; anchor < count; anchor++) enumerator.draw(drawnLength, anchor, random);
    if (meter.spend(count * drawnLength * STEP_EFFORT)) yield;
  }
  return columns;
}
