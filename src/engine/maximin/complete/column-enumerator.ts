import { randomBelow, type Random } from '../../model/random';
import type { Target } from '../problem/scaled-weights';
import { ColumnPool } from './column-pool';
import type { Residual } from './residual';

export const BATCH = 500;
/** A sampled pile may use this many times an even part of the slack, and of the gap. */
const SAMPLE_WASTE = 2;
const SAMPLE_COST = 4;

/** Enumerates the piles of one length that fit the slack and the gap. An index counts only the free items. */
export class ColumnEnumerator {
  readonly columns: ColumnPool;
  readonly count: number;
  steps = 0;
  /** 1 for goods, and −1 for chores. */
  private readonly sign: number;
  /** Unsigned, a pile weighs `minWeight` to `maxWeight`, and less than `prefixLimit` before its last item. */
  private readonly minWeight: number;
  private readonly maxWeight: number;
  private readonly prefixLimit: number;
  private readonly places: Int32Array;
  /** Without their signs. */
  private readonly weights: Float64Array;
  private readonly prices: Float64Array;
  /** The weight of the free items before each one. */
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
    const { ceiling, slack } = residual;
    const { demand } = residual.target;
    this.sign = demand > 0 ? 1 : -1;
    [this.minWeight, this.maxWeight, this.prefixLimit] =
      demand > 0 ? [demand, demand + slack, ceiling.safeDemand] : [-demand - slack, -demand, Infinity];
    this.columns = new ColumnPool(capacity);
    const places = (this.places = new Int32Array(residual.freePlaces()));
    const count = (this.count = places.length);
    const numbers = (): Float64Array => new Float64Array(count + 1);
    const integers = (): Int32Array => new Int32Array(count + 1);
    [this.weights, this.prices, this.before] = [numbers(), numbers(), numbers()];
    [this.sums, this.costs] = [numbers(), numbers()];
    [this.pile, this.firsts, this.nexts] = [integers(), integers(), integers()];
    for (let index = 0; index < count; index++) {
      this.weights[index] = Math.abs(residual.weights[places[index]]);
      this.prices[index] = residual.prices[places[index]];
      this.before[index + 1] = this.before[index] + this.weights[index];
    }
  }

  begin(length: number): void {
    this.length = length;
    this.depth = this.nexts[0] = 0;
  }

  /** Whether a pile can have one more item than the last listed, and leave one for each other pile. */
  longerExist(): boolean {
    return this.length + this.residual.pileCount <= this.count && this.hasRoom(0, this.length + 1);
  }

  /** Takes a batch of steps. */
  list(): 'done' | 'full' | 'more' {
    const { residual, places, weights, before, sums, costs, firsts, nexts, count, sign } = this;
    const { target, pricing, kinds } = residual;
    const maxCost = residual.pilePrice + residual.gap;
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
      if (index + left > count || sums[depth] + before[index + left] - before[index] < this.minWeight) {
        this.depth--;
        continue;
      }
      const place = places[index];
      const sum = sums[depth] + weights[index];
      const cost = costs[depth] + this.prices[index];
      if ((index > firsts[depth] && kinds[place] !== place) || !this.hasRoom(sum, left - 1)) continue;
      if (cost + pricing.cheapestPile(target.demand - sign * sum) > maxCost) continue;
      this.pile[depth] = place;
      sums[depth + 1] = sum;
      costs[depth + 1] = cost;
      firsts[depth + 1] = nexts[depth + 1] = index + 1;
      this.depth++;
    }
    return 'done';
  }

  /** Draws all but the last item at random around the anchor, and keeps the pile if it wastes and costs little. */
  draw(length: number, anchor: number, random: Random): void {
    const { residual, sign, count } = this;
    const { demand, safeDemand } = residual.target;
    let sum = 0;
    let cost = -residual.pilePrice;
    for (let member = 0; member < length; member++) {
      if (sum >= (sign > 0 ? demand : 1 - demand)) return;
      let index = anchor;
      // The least good that is enough, or the largest chore that fits.
      if (member === length - 1)
        index =
          sign > 0 ? this.firstBelow(0, safeDemand - sum) - 1 : this.firstBelow(0, 1 - safeDemand - sum);
      else if (member > 0) index = randomBelow(random, count);
      if (index < 0 || index === count || !this.insertDrawn(index, member)) return;
      sum += this.weights[index];
      cost += this.prices[index];
    }
    if (sign * sum - safeDemand <= Math.ceil((SAMPLE_WASTE * residual.slack) / residual.pileCount))
      this.addDrawn(length, sign * sum - demand, cost);
  }

  /** Whether the `more` lightest items can follow this weight, and neither overfill nor finish the pile early. */
  private hasRoom(sum: number, more: number): boolean {
    const { before, count } = this;
    const all = sum + before[count];
    return all - before[count - more] <= this.maxWeight && all - before[count - more + 1] < this.prefixLimit;
  }

  /** Lists each way to finish the pile with one item. False if the pool is full. */
  private finish(): boolean {
    const { residual, places, weights, depth, count, sign } = this;
    const first = this.firsts[depth];
    const sum = this.sums[depth];
    if (sign > 0 && this.reaches(depth, sum, residual.ceiling)) return true;
    for (let index = this.firstBelow(first, this.maxWeight - sum + 1); index < count; index++) {
      const weight = sum + weights[index];
      if (weight < this.minWeight) break;
      this.steps++;
      const place = (this.pile[depth] = places[index]);
      const reducedCost = this.costs[depth] + this.prices[index] - residual.pilePrice;
      if (reducedCost > residual.gap || (index > first && residual.kinds[place] !== place)) continue;
      if (!this.reaches(depth + 1, sign * weight, residual.target)) continue;
      if (!this.columns.add(this.pile, depth + 1, sign * weight - residual.target.demand, reducedCost))
        return false;
    }
    return true;
  }

  /** Inserts an index into the sorted `count` drawn before it. False if it is a duplicate. */
  private insertDrawn(index: number, count: number): boolean {
    const { nexts: drawn } = this;
    let at = count;
    for (; at > 0 && drawn[at - 1] >= index; at--) {
      if (drawn[at - 1] === index) return false;
      drawn[at] = drawn[at - 1];
    }
    drawn[at] = index;
    return true;
  }

  /** Adds the pile that was drawn, with the first items of each kind, unless it costs too much. */
  private addDrawn(length: number, waste: number, reducedCost: number): void {
    const { places, pile, nexts: drawn } = this;
    const { kinds, pileCount, gap } = this.residual;
    if (reducedCost * pileCount > SAMPLE_COST * gap) return;
    for (let member = 0; member < length; member++) {
      const kind = kinds[places[drawn[member]]];
      pile[member] = member > 0 && kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
    }
    this.columns.add(pile, length, waste, reducedCost);
  }

  /** Whether the first `length` items of the pile, which have this signed weight, reach the target. */
  private reaches(length: number, weight: number, target: Target): boolean {
    const { scaled, goods } = this.residual;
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
