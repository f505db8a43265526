// Column enumeration for bin covering, by depth-first search over the piles of one size after another.
//
// Needs a residual problem, and the room and steps that it may use.
// Ensures every minimal pile within the slack and the duality gap, if the pool says that it is complete. Otherwise
// the piles of fewest goods, which leave the most freedom to later piles, and a sample of the rest.
// Sound because a branch is cut only if its best completion would fall short, waste too much or cost too much.

import type { Meter, Work } from '../../anytime/anytime';
import { randomBelow, type Random } from '../../model/random';
import { BATCH, ColumnEnumerator, SAMPLE_WASTE } from './column-enumerator';
import type { ColumnPool } from './column-pool';
import type { Residual } from './residual';

const STEP_EFFORT = 25;
const SAMPLE_LENGTHS = 3;
const DRAWS_PER_COLUMN = 4;

class CoveringEnumerator extends ColumnEnumerator {
  list(): 'done' | 'full' | 'more' {
    const { residual, places, weights, before, sums, costs, firsts, nexts, count } = this;
    const { demand, safeDemand } = residual.target;
    const stop = this.steps + BATCH;
    while (this.depth >= 0) {
      if (++this.steps > stop) return 'more';
      const { depth } = this;
      const left = this.length - depth;
      if (left === 1) {
        if (!this.finish()) return 'full';
        this.depth--;
        continue;
      }
      const index = nexts[depth]++;
      if (index + left > count || sums[depth] + before[index + left] - before[index] < demand) {
        if (index + left < count && sums[depth] + before[count] - before[index] >= demand)
          this.longerExist = true;
        this.depth--;
        continue;
      }
      if (index > firsts[depth] && residual.kinds[places[index]] !== places[index]) continue;
      const sum = sums[depth] + weights[index];
      const cost = costs[depth] + this.prices[index];
      // Even with the lightest goods to follow, it would be finished too soon, or be too heavy.
      if (sum + before[count] - before[count - left + 2] >= safeDemand) continue;
      if (sum + before[count] - before[count - left + 1] > demand + residual.slack) continue;
      if (cost + residual.pricing.cheapestPile(demand - sum) > residual.pilePrice + residual.gap) continue;
      this.pile[depth] = places[index];
      sums[depth + 1] = sum;
      costs[depth + 1] = cost;
      firsts[depth + 1] = nexts[depth + 1] = index + 1;
      this.depth++;
    }
    return 'done';
  }

  draw(length: number, anchor: number, random: Random): void {
    const { residual, weights } = this;
    const { target, pileCount } = residual;
    const waste = Math.ceil((SAMPLE_WASTE * residual.slack) / pileCount);
    let sum = 0;
    let cost = -residual.pilePrice;
    for (let member = 0; member < length; member++) {
      if (sum >= target.demand) return;
      let index = anchor;
      if (member === length - 1) index = this.firstBelow(0, target.safeDemand - sum) - 1;
      else if (member > 0) index = randomBelow(random, this.count);
      if (index < 0 || (sum += weights[index]) > target.safeDemand + waste) return;
      cost += this.prices[index];
      if (!this.insertDrawn(index, member)) return;
    }
    this.keepDrawn(length, sum - target.demand, cost);
  }

  /** Lists each way to finish the pile with one good. False if the pool is full. */
  private finish(): boolean {
    const { residual, places, weights, depth, count } = this;
    const { demand } = residual.target;
    const first = this.firsts[depth];
    const sum = this.sums[depth];
    if (this.reaches(depth, sum)) return true;
    let index = this.firstBelow(first, demand + residual.slack - sum + 1);
    for (; index < count; index++) {
      const place = (this.pile[depth] = places[index]);
      if (!this.reaches(depth + 1, sum + weights[index])) break;
      this.steps++;
      const reducedCost = this.costs[depth] + this.prices[index] - residual.pilePrice;
      if (reducedCost > residual.gap || (index > first && residual.kinds[place] !== place)) continue;
      if (!this.columns.add(this.pile, depth + 1, sum + weights[index] - demand, reducedCost)) return false;
    }
    if (index + 1 < count) this.longerExist = true;
    return true;
  }
}

export const coveringEnumerator = (residual: Residual, capacity: number): ColumnEnumerator =>
  new CoveringEnumerator(residual, capacity);

export function* columnsBySize(
  residual: Residual,
  capacity: number,
  steps: number,
  random: Random,
  meter: Meter,
  enumeratorFor = coveringEnumerator,
): Work<ColumnPool> {
  const enumerator = enumeratorFor(residual, capacity);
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
  } while (columns.complete && enumerator.longerExist);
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
