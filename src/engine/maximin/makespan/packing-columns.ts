// Column enumeration for bin packing, by depth-first search over the piles of one length after another.
//
// Needs a residual problem that began with more chores than piles, and the room and steps that it may use.
// Ensures every pile that fits, is not empty, and is within the slack and the duality gap, if the pool says that it is
// complete. Otherwise the piles of fewest chores, and a sample of the rest.
// Sound because a branch is cut only if its best completion would overflow, waste too much or cost too much. No pile
// need be empty, since it could take a chore from another.

import { randomBelow, type Random } from '../../model/random';
import { BATCH, ColumnEnumerator, SAMPLE_WASTE } from '../complete/column-enumerator';

export class PackingEnumerator extends ColumnEnumerator {
  private readonly capacity = -this.residual.target.demand;

  override begin(length: number): void {
    super.begin(length);
    const { before, count } = this;
    // One more chore must fit, and leave one for each other pile.
    this.longerExist =
      length + this.residual.pileCount <= count &&
      before[count] - before[count - length - 1] <= this.capacity;
  }

  list(): 'done' | 'full' | 'more' {
    const { residual, places, weights: sizes, before, sums, costs, firsts, nexts, count, capacity } = this;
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
      if (
        index + left > count ||
        sums[depth] + before[index + left] - before[index] < capacity - residual.slack
      ) {
        this.depth--;
        continue;
      }
      const place = places[index];
      if (index > firsts[depth] && residual.kinds[place] !== place) continue;
      const sum = sums[depth] + sizes[index];
      const cost = costs[depth] + this.prices[index];
      if (sum + before[count] - before[count - left + 1] > capacity) continue;
      if (cost + residual.pricing.cheapestPile(sum - capacity) > residual.pilePrice + residual.gap) continue;
      this.pile[depth] = place;
      sums[depth + 1] = sum;
      costs[depth + 1] = cost;
      firsts[depth + 1] = nexts[depth + 1] = index + 1;
      this.depth++;
    }
    return 'done';
  }

  draw(length: number, anchor: number, random: Random): void {
    const { residual, weights: sizes, capacity } = this;
    let sum = 0;
    let cost = -residual.pilePrice;
    for (let member = 0; member < length; member++) {
      let index = anchor;
      if (member === length - 1) index = this.firstBelow(0, 1 - residual.target.safeDemand - sum);
      else if (member > 0) index = randomBelow(random, this.count);
      if (index === this.count || (sum += sizes[index]) > capacity) return;
      cost += this.prices[index];
      if (!this.insertDrawn(index, member)) return;
    }
    const waste = capacity - sum;
    if (waste <= Math.ceil((SAMPLE_WASTE * residual.slack) / residual.pileCount))
      this.keepDrawn(length, waste, cost);
  }

  /** Lists each way to finish the pile with one chore. False if the pool is full. */
  private finish(): boolean {
    const { residual, places, weights: sizes, depth, count } = this;
    const first = this.firsts[depth];
    const room = this.capacity - this.sums[depth];
    for (let index = this.firstBelow(first, room + 1); index < count; index++) {
      const waste = room - sizes[index];
      if (waste > residual.slack) break;
      this.steps++;
      const place = (this.pile[depth] = places[index]);
      const reducedCost = this.costs[depth] + this.prices[index] - residual.pilePrice;
      if (reducedCost > residual.gap || (index > first && residual.kinds[place] !== place)) continue;
      if (!this.reaches(depth + 1, waste - this.capacity)) continue;
      if (!this.columns.add(this.pile, depth + 1, waste, reducedCost)) return false;
    }
    return true;
  }
}
