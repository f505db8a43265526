import type { ScaledWeights, Target } from '../problem/scaled-weights';

const STEPS = 40;

/** The piles worth trying around the largest of some goods or chores, one at a time. A size is a weight without its sign. */
export class Completions {
  /** Places in `items`, rising. */
  readonly places = [0];
  /** 1 for goods, and −1 for chores. */
  private readonly sign: number;
  private readonly sizes: number[];
  /** The size of the items from each place on. */
  private readonly suffixSums: number[];
  /** By depth: the pile's size, and the next place to try, or −1 before the first. */
  private readonly sums: number[];
  private readonly nexts = [-1];
  /** By depth: the most that a pile of goods may come to, or the least that one of chores must. */
  private readonly limits: number[];
  private depth = 0;

  constructor(
    private readonly scaled: ScaledWeights,
    private readonly items: readonly number[],
    private readonly target: Target,
    pileCount: number,
  ) {
    const sign = (this.sign = scaled.weights[items[0]] > 0 ? 1 : -1);
    const sizes = (this.sizes = items.map((item) => sign * scaled.weights[item]));
    const suffixSums = (this.suffixSums = [...sizes, 0]);
    for (let place = items.length - 1; place >= 0; place--) suffixSums[place] += suffixSums[place + 1];
    this.sums = [sizes[0]];
    this.limits = [suffixSums[0] - (pileCount - 1) * sign * target.demand];
    if (sign < 0 && scaled.row[items[0]] < target.amount) this.depth = -1;
  }

  /** Moves to the next pile and gives its length, or 0 if there are no more, or −1 after many steps without one. */
  advance(): number {
    return this.sign > 0 ? this.nextCovering() : this.nextPacking();
  }

  /**
   * - Some pile holds the best good, and no pile needs more goods once it reaches the target.
   * - Of the goods that would finish a pile, the least will do: swapping it in only enriches another pile.
   * - For the same reason, several goods that together weigh as much as that one need not be tried in its place.
   * - Of equal goods, the first will do.
   */
  private nextCovering(): number {
    const { places, sums, limits: maxSums, nexts, sizes, suffixSums, scaled, items } = this;
    const { demand } = this.target;
    for (let steps = 0; steps < STEPS; steps++) {
      const { depth } = this;
      if (depth < 0) return 0;
      const sum = sums[depth];
      let place = nexts[depth];
      if (place < 0) {
        if (depth === 0 && this.reaches(-1, 0)) {
          this.depth--;
          return 1;
        }
        place = nexts[depth] = this.firstSmallEnough();
        if (place > places[depth] + 1) {
          let finisher = place - 1;
          while (finisher > places[depth] + 1 && scaled.alike(items[finisher - 1], items[finisher]))
            finisher--;
          const finished = sum + sizes[finisher];
          if (finished <= maxSums[depth]) {
            maxSums[depth] = Math.min(maxSums[depth], finished + scaled.roundingError - 1);
            places[depth + 1] = finisher;
            return depth + 2;
          }
        }
      }
      if (place === sizes.length || sum + suffixSums[place] < demand || maxSums[depth] < demand) {
        this.depth--;
        continue;
      }
      nexts[depth] = this.nextUnlike(place);
      if (sum + sizes[place] + sizes[sizes.length - 1] > maxSums[depth]) continue;
      places[depth + 1] = place;
      sums[depth + 1] = sum + sizes[place];
      maxSums[depth + 1] = maxSums[depth];
      nexts[depth + 1] = -1;
      this.depth++;
    }
    return -1;
  }

  /**
   * Martello and Toth's dominance:
   *
   * - Some pile holds the costliest chore, and it must take what the other piles have no room for.
   * - If a chore that fits is passed over, the later ones must together be larger, or it could take their place.
   * - For the same reason, the pile must leave no room to swap one of its chores for the next larger.
   * - Of equal chores, the first will do.
   *
   * The middle two rules leave a margin of the rounding error, and exact values say whether a chore fits.
   */
  private nextPacking(): number {
    const { places, sums, limits: minSums, nexts, sizes, suffixSums, scaled } = this;
    const capacity = -this.target.demand;
    const margin = scaled.roundingError;
    for (let steps = 0; steps < STEPS; steps++) {
      const { depth } = this;
      if (depth < 0) return 0;
      const sum = sums[depth];
      let place = nexts[depth];
      if (place < 0) {
        place = this.firstSmallEnough();
        if (place === sizes.length && sum >= minSums[depth]) {
          this.depth--;
          return depth + 1;
        }
      }
      if (place === sizes.length || sum + suffixSums[place] < minSums[depth] || minSums[depth] > capacity) {
        this.depth--;
        continue;
      }
      nexts[depth] = this.nextUnlike(place);
      const noSwap =
        place > places[depth] + 1 ? capacity - margin - (sizes[place - 1] - sizes[place]) + 1 : 0;
      places[depth + 1] = place;
      sums[depth + 1] = sum + sizes[place];
      minSums[depth + 1] = Math.max(minSums[depth], noSwap);
      minSums[depth] = Math.max(minSums[depth], sum + sizes[place] - margin + 1);
      nexts[depth + 1] = -1;
      this.depth++;
    }
    return -1;
  }

  private nextUnlike(place: number): number {
    const { scaled, items } = this;
    let next = place + 1;
    while (next < items.length && scaled.alike(items[place], items[next])) next++;
    return next;
  }

  /** The first later good that does not finish the pile, or the first later chore that fits in it. */
  private firstSmallEnough(): number {
    const covering = this.sign > 0;
    let from = this.places[this.depth] + 1;
    let to = this.sizes.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.reaches(middle, this.sizes[middle]) === covering) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Whether the pile reaches the target with the item at this place added, or with none for −1. */
  private reaches(place: number, size: number): boolean {
    const weight = this.sign * (this.sums[this.depth] + size);
    if (weight < this.target.demand) return false;
    if (weight >= this.target.safeDemand) return true;
    const { row } = this.scaled;
    let value = place < 0 ? 0n : row[this.items[place]];
    for (let depth = 0; depth <= this.depth; depth++) value += row[this.items[this.places[depth]]];
    return value >= this.target.amount;
  }
}
