// Column enumeration for bin packing, by depth-first search over the piles of one length after another.
//
// Needs a residual problem that began with more chores than piles, and the room and steps that it may use.
// Ensures every pile that fits, is not empty, and is within the slack and the duality gap, if the pool says that it is
// complete. Otherwise the piles of fewest chores, and a sample of the rest.
// Sound because a branch is cut only if its best completion would overflow, waste too much or cost too much. No pile
// need be empty, since it could take a chore from another.

import { randomBelow, type Random } from '../../model/random';
import { ColumnPool } from '../complete/column-pool';
import { BATCH, SAMPLE_COST, SAMPLE_WASTE, type Enumerator } from '../complete/columns-by-size';
import type { Residual } from '../complete/residual';

/** Walks through the piles of one length. It knows a chore by its index among the free ones. */
export class PackingEnumerator implements Enumerator {
  readonly columns: ColumnPool;
  readonly count: number;
  steps = 0;
  private readonly capacity: number;
  private readonly places: Int32Array;
  private readonly sizes: Float64Array;
  /** The size of the free chores before each one. */
  private readonly before: Float64Array;
  /** By depth: the place chosen, the size and price before it, the first index that may follow, and the next to try. */
  private readonly pile: Int32Array;
  private readonly sums: Float64Array;
  private readonly costs: Float64Array;
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private depth = 0;
  private length = 0;

  constructor(
    private readonly residual: Residual,
    room: number,
  ) {
    this.columns = new ColumnPool(room);
    this.capacity = -residual.target.demand;
    const places = (this.places = new Int32Array(residual.freePlaces()));
    const count = (this.count = places.length);
    const numbers = (): Float64Array => new Float64Array(count + 1);
    const integers = (): Int32Array => new Int32Array(count + 1);
    [this.sizes, this.before, this.sums, this.costs] = [numbers(), numbers(), numbers(), numbers()];
    [this.pile, this.firsts, this.nexts] = [integers(), integers(), integers()];
    for (let index = 0; index < count; index++) {
      this.sizes[index] = -residual.weights[places[index]];
      this.before[index + 1] = this.before[index] + this.sizes[index];
    }
  }

  /** Whether one more chore could fit, and leave one for each other pile. */
  get longerExist(): boolean {
    const { before, count, length } = this;
    return (
      length + this.residual.pileCount <= count && before[count] - before[count - length - 1] <= this.capacity
    );
  }

  begin(length: number): void {
    this.length = length;
    this.depth = this.nexts[0] = 0;
  }

  /** Takes a batch of steps. */
  list(): 'done' | 'full' | 'more' {
    const { residual, places, sizes, before, sums, costs, firsts, nexts, count, capacity } = this;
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
      const cost = costs[depth] + residual.prices[place];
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

  /** Draws all but one chore at random around the given one, and keeps the pile if the last leaves little room and reduced cost. */
  draw(length: number, anchor: number, random: Random): void {
    const { residual, places, sizes, pile, nexts: drawn, capacity } = this;
    const { kinds, pileCount } = residual;
    let sum = 0;
    let cost = -residual.pilePrice;
    for (let member = 0; member < length; member++) {
      let index = anchor;
      if (member === length - 1) index = this.firstWithin(0, -residual.target.safeDemand - sum);
      else if (member > 0) index = randomBelow(random, this.count);
      if (index === this.count || (sum += sizes[index]) > capacity) return;
      cost += residual.prices[places[index]];
      let at = member;
      for (; at > 0 && drawn[at - 1] >= index; at--) {
        if (drawn[at - 1] === index) return;
        drawn[at] = drawn[at - 1];
      }
      drawn[at] = index;
    }
    if (capacity - sum > Math.ceil((SAMPLE_WASTE * residual.slack) / pileCount)) return;
    if (cost * pileCount > SAMPLE_COST * residual.gap) return;
    for (let member = 0; member < length; member++) {
      const kind = kinds[places[drawn[member]]];
      pile[member] = member > 0 && kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
    }
    this.columns.add(pile, length, capacity - sum, cost);
  }

  /** Lists each way to finish the pile with one chore. False if the pool is full. */
  private finish(): boolean {
    const { residual, places, sizes, depth, count } = this;
    const first = this.firsts[depth];
    const room = this.capacity - this.sums[depth];
    for (let index = this.firstWithin(first, room); index < count; index++) {
      const waste = room - sizes[index];
      if (waste > residual.slack) break;
      this.steps++;
      const place = (this.pile[depth] = places[index]);
      const reducedCost = this.costs[depth] + residual.prices[place] - residual.pilePrice;
      if (reducedCost > residual.gap || (index > first && residual.kinds[place] !== place)) continue;
      if (waste < residual.scaled.roundingError && !this.fitsExactly(depth + 1)) continue;
      if (!this.columns.add(this.pile, depth + 1, waste, reducedCost)) return false;
    }
    return true;
  }

  private fitsExactly(length: number): boolean {
    const { scaled, target, goods: chores } = this.residual;
    let value = 0n;
    for (let member = 0; member < length; member++) value += scaled.row[chores[this.pile[member]]];
    return value >= target.amount;
  }

  private firstWithin(from: number, room: number): number {
    const { sizes } = this;
    for (let span = this.count - from; span > 0; span >>= 1) {
      from += +(sizes[from + (span >> 1)] > room) * (span - (span >> 1));
    }
    return from;
  }
}
