// The pricing problem of the configuration LP: the cheapest pile that reaches a weight. For goods that is the covering
// knapsack, and for chores, whose weights and prices are negative, the 0/1 knapsack. A dynamic program solves it for
// rounded weights, and branch and bound over its table for the weights themselves.
//
// Needs whole weights, and whole prices whose sizes sum to less than 2^30, all with the sign of the demand.
// Ensures that no pile which reaches a weight costs less than it says.
// Sound because weights are rounded up, so every such pile still reaches the weight, and every sum fits 32 bits.

import type { Meter } from '../../anytime/anytime';

const UNREACHABLE = 2 ** 30;
/** These keep the table under 4 MB. */
const MAX_CELLS = 900_000;
const MAX_WIDTH = 2000;
/** Once a branch and bound takes this many steps, as when many piles tie, the weights are rounded from then on. */
const MAX_STEPS = 300_000;

export class Knapsack {
  /** The weight that one cell of the table stands for. */
  readonly step: number;
  private readonly sign: number;
  private readonly width: number;
  /** Row `place`, column `cells`: the least price of reaching that, with the items at that place and later. */
  private readonly table: Int32Array;
  /** Whether every weight is a whole number of cells, so that the table is exact. */
  private rounded: boolean;
  private prices: readonly number[] = [];

  /** No weight asked for is further from 0 than `demand`. */
  constructor(
    private weights: readonly number[],
    demand: number,
    private readonly meter: Meter,
  ) {
    const cells = Math.min(MAX_WIDTH, Math.floor(MAX_CELLS / weights.length));
    this.sign = demand > 0 ? 1 : -1;
    this.step = Math.max(1, Math.ceil(Math.abs(demand) / cells));
    this.rounded = this.step === 1;
    this.width = this.cellsOf(demand) + 1;
    this.table = new Int32Array((weights.length + 1) * this.width);
    if (demand > 0) this.table.fill(UNREACHABLE, weights.length * this.width + 1);
  }

  reprice(prices: readonly number[]): void {
    const { weights, width, table } = this;
    this.prices = prices;
    this.meter.charge(table.length);
    for (let place = weights.length - 1; place >= 0; place--) {
      const cells = Math.min(this.cellsOf(weights[place]), width) | 0;
      const price = prices[place] | 0;
      const row = place * width;
      // A good this large is enough alone, and a chore this large does not fit.
      const alone = this.sign > 0 ? price : 0;
      for (let cell = row; cell < row + cells; cell++) table[cell] = Math.min(alone, table[cell + width]);
      for (let cell = row + cells; cell < row + width; cell++) {
        const without = table[cell + width];
        const saving = (table[cell + width - cells] + price - without) | 0;
        // The lesser of the two without a branch, which the processor could not predict.
        table[cell] = without + (saving & (saving >> 31));
      }
    }
  }

  /** By the table alone, with the items from this place on. */
  cheapest(weight: number, from = 0): number {
    if (this.sign > 0 ? weight <= 0 : weight > 0) return this.sign > 0 ? 0 : Infinity;
    return this.table[from * this.width + this.cellsOf(weight)];
  }

  /**
   * Of the piles that start with this item and reach the demand: a lower bound on the price, and the places of the
   * cheapest. Where the table is not exact, those that cost `cutoff` or more are passed over.
   */
  pileFrom(first: number, demand: number, cutoff: number): { lowerBound: number; pile: number[] | null } {
    const { weights, prices } = this;
    const bound = prices[first] + this.cheapest(demand - weights[first], first + 1);
    const path: number[] = [];
    let pile: number[] | null = null;
    let best = this.rounded ? Math.min(bound + 1, UNREACHABLE / 2) : cutoff;
    let steps = 0;
    const add = (place: number, deficit: number, price: number): void => {
      if (price + this.cheapest(deficit, place + 1) >= best) return;
      path.push(place);
      if (deficit <= 0 && price < best) [best, pile] = [price, [...path]];
      for (
        let next = place + 1;
        price + this.cheapest(deficit, next) < best && (++steps < MAX_STEPS || this.rounded);
        next++
      ) {
        if (next === place + 1 || weights[next] !== weights[next - 1] || prices[next] !== prices[next - 1])
          add(next, deficit - weights[next], price + prices[next]);
      }
      path.pop();
    };
    add(first, demand - weights[first], prices[first]);
    this.meter.charge(20 * steps + 3 * weights.length);
    if (steps < MAX_STEPS || this.rounded) return { lowerBound: Math.max(bound, best), pile };
    this.weights = weights.map((weight) => Math.ceil(weight / this.step) * this.step);
    this.rounded = true;
    return this.pileFrom(first, demand, cutoff);
  }

  /** A snapshot of `cheapest`, raised to `price` for weights ≥ `demand`. It copies one row, so the table can be freed. */
  cheapestPiles(demand: number, price: number): (weight: number) => number {
    const { step, sign } = this;
    const row = this.table.slice(0, this.width);
    return (weight) =>
      Math.max(
        weight < demand ? -UNREACHABLE : price,
        sign * weight < 0 ? 0 : row[Math.abs(Math.ceil(weight / step))],
      );
  }

  private cellsOf(weight: number): number {
    return Math.abs(Math.ceil(weight / this.step));
  }
}
