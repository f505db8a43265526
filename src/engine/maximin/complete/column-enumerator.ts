import type { Random } from '../../model/random';
import { ColumnPool } from './column-pool';
import type { Residual } from './residual';

export const BATCH = 500;
/** A sampled pile may use this many times an even part of the slack, and of the gap. */
export const SAMPLE_WASTE = 2;
const SAMPLE_COST = 4;

/** Walks through the piles of one length that fit the slack and the gap. It knows an item by its index among the free ones. */
export abstract class ColumnEnumerator {
  readonly columns: ColumnPool;
  readonly count: number;
  steps = 0;
  /** Whether a pile of more items than the last listed may be needed. */
  longerExist = false;
  protected readonly places: Int32Array;
  /** Without their signs. */
  protected readonly weights: Float64Array;
  protected readonly prices: Float64Array;
  /** The weight of the free items before each one. */
  protected readonly before: Float64Array;
  /** By depth: the place chosen, the weight and price before it, the first index that may follow, and the next to try. */
  protected readonly pile: Int32Array;
  protected readonly sums: Float64Array;
  protected readonly costs: Float64Array;
  protected readonly firsts: Int32Array;
  protected readonly nexts: Int32Array;
  protected depth = 0;
  protected length = 0;

  constructor(
    protected readonly residual: Residual,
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
      this.weights[index] = Math.abs(residual.weights[places[index]]);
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
  abstract list(): 'done' | 'full' | 'more';

  /** Draws all but one item at random around the given one, and keeps the pile if the last leaves little waste and reduced cost. */
  abstract draw(length: number, anchor: number, random: Random): void;

  /** Puts an index in order among the so many drawn before it. False if it is one of them. */
  protected insertDrawn(index: number, count: number): boolean {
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
  protected keepDrawn(length: number, waste: number, reducedCost: number): void {
    const { places, pile, nexts: drawn } = this;
    const { kinds, pileCount, gap } = this.residual;
    if (reducedCost * pileCount > SAMPLE_COST * gap) return;
    for (let member = 0; member < length; member++) {
      const kind = kinds[places[drawn[member]]];
      pile[member] = member > 0 && kinds[pile[member - 1]] === kind ? pile[member - 1] + 1 : kind;
    }
    this.columns.add(pile, length, waste, reducedCost);
  }

  /** Whether the first so many of the pile, which have this signed weight, reach the target. */
  protected reaches(length: number, weight: number): boolean {
    const { scaled, target, goods } = this.residual;
    if (weight < target.demand) return false;
    if (weight >= target.safeDemand) return true;
    let value = 0n;
    for (let member = 0; member < length; member++) value += scaled.row[goods[this.pile[member]]];
    return value >= target.amount;
  }

  protected firstBelow(from: number, weight: number): number {
    const { weights } = this;
    // Written without a branch on the comparison, which the processor could not predict.
    for (let span = this.count - from; span > 0; span >>= 1) {
      from += +(weights[from + (span >> 1)] >= weight) * (span - (span >> 1));
    }
    return from;
  }
}
