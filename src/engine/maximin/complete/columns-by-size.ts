// Column enumeration for bin covering, by depth-first search over the piles of one size after another.
//
// Needs a residual problem, and the room and steps that it may use.
// Ensures every minimal pile within the slack and the duality gap, if the pool says that it is complete. Otherwise
// the piles of fewest goods, which leave the most freedom to later piles, and a sample of the rest.
// Sound because a branch is cut only if its best completion would fall short, waste too much or cost too much.

import type { Meter, Work } from '../../anytime/anytime';
import { randomBelow, type Random } from '../../model/random';
import { ColumnPool } from './column-pool';
import type { Residual } from './residual';

export const BATCH = 500;
const STEP_EFFORT = 25;
/** A sampled pile may use this many times an even part of the slack, and of the gap. */
export const SAMPLE_WASTE = 2;
export const SAMPLE_COST = 4;
const SAMPLE_LENGTHS = 3;
const DRAWS_PER_COLUMN = 4;

/** Walks through the piles of one length that fit the slack and the gap. It knows a good by its index among the free ones. */
class ColumnEnumerator {
  readonly columns: ColumnPool;
  readonly count: number;
  steps = 0;
  /** Whether some pile of this length fell short, and might reach the target with more goods. */
  longerExist = false;
  private readonly places: Int32Array;
  private readonly weights: Float64Array;
  private readonly prices: Float64Array;
  /** The weight of the free goods before each one. */
  private readonly before: Float64Array;
  /** By depth: the place chosen, the weight and price before it, the first index that may follow, and the next to try. */
  private readonly pile: Int32Array;
  private readonly sums: Float64Array;
  private readonly costs: Float64Array;
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private depth = 0;
  private length = 0;

  constructor(
    private readonly residual: Residual,
    capacity: number,
  ) {
    this.columns = new ColumnPool(capacity);
    const places = (this.places = new Int32Array(residual.freePlaces()));
    const count = (this.count = places.length);
    const numbers = (): Float64Array => new Float64Array(count + 1);
    const integers = (): Int32Array => new Int32Array(count + 1);
    [this.weights, this.prices, this.before] = [numbers(), numbers(), numbers()];
    [this.sums, this.costs] = [numbers(), numbers()];
    [this.pile, this.firsts, this.nexts] = [integers(), integers(), integers()];
    for (let index = 0; index < count; index++) {
      this.weights[index] = residual.weights[places[index]];
      this.prices[index] = residual.prices[places[index]];
      this.before[index + 1] = this.before[index] + this.weights[index];
    }
  }

  begin(length: number): void {
    this.length = length;
    this.depth = this.nexts[0] = 0;
    this.longerExist = false;
  }

  /** Takes a batch of steps. */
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

  /** Draws all but one good at random around the given one, and keeps the pile if the last leaves little waste and reduced cost. */
  draw(length: number, anchor: number, random: Random): void {
    const { residual, places, weights, pile, nexts: drawn } = this;
    const { kinds, target, pileCount } = residual;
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
      let at = member;
      for (; at > 0 && drawn[at - 1] >= index; at--) {
        if (drawn[at - 1] === index) return;
        drawn[at] = drawn[at - 1];
      }
      drawn[at] = index;
    }
    if (cost * pileCount > SAMPLE_COST * residual.gap) return;
    for (let member = 0; member < length; member++) {
      const kind = kinds[places[drawn[member]]];
      pile[member] = member > 0 && kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
    }
    this.columns.add(pile, length, sum - target.demand, cost);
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

  private reaches(length: number, weight: number): boolean {
    const { scaled, target, goods } = this.residual;
    if (weight < target.demand) return false;
    if (weight >= target.safeDemand) return true;
    let value = 0n;
    for (let member = 0; member < length; member++) value += scaled.row[goods[this.pile[member]]];
    return value >= target.amount;
  }

  private firstBelow(from: number, weight: number): number {
    const { weights } = this;
    // Written without a branch on the comparison, which the processor could not predict.
    for (let span = this.count - from; span > 0; span >>= 1) {
      from += +(weights[from + (span >> 1)] >= weight) * (span - (span >> 1));
    }
    return from;
  }
}

/** What `columnsBySize` needs of an enumerator, for goods or for chores. */
export type Enumerator = Readonly<Pick<ColumnEnumerator, keyof ColumnEnumerator>>;

export const coveringEnumerator = (residual: Residual, capacity: number): Enumerator =>
  new ColumnEnumerator(residual, capacity);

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
