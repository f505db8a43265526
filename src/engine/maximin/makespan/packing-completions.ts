import type { ScaledWeights, Target } from '../problem/scaled-weights';

const STEPS = 40;

/**
 * The piles worth trying around the costliest of some chores, one at a time, by Martello and Toth's dominance.
 *
 * - Some pile holds the costliest chore, and it must take what the other piles have no room for.
 * - If a chore that fits is passed over, the later ones must together be larger, or it could take their place.
 * - For the same reason, the pile must leave no room to swap one of its chores for the next larger.
 * - Of equal chores, the first will do.
 *
 * The middle two rules leave a margin of the rounding error, and exact values say whether a chore fits.
 */
export class PackingCompletions {
  /** Places in `chores`, rising. */
  readonly places = [0];
  private readonly sizes: number[];
  /** The size of the chores from each place on. */
  private readonly suffixSums: number[];
  /** By depth: the pile's size, the least it must come to, and the next place to try, or −1 before the first. */
  private readonly sums: number[];
  private readonly minSums: number[];
  private readonly nexts = [-1];
  private depth = 0;

  constructor(
    private readonly scaled: ScaledWeights,
    private readonly chores: readonly number[],
    private readonly target: Target,
    pileCount: number,
  ) {
    const sizes = (this.sizes = chores.map((chore) => -scaled.weights[chore]));
    const suffixSums = (this.suffixSums = [...sizes, 0]);
    for (let place = chores.length - 1; place >= 0; place--) suffixSums[place] += suffixSums[place + 1];
    this.sums = [sizes[0]];
    this.minSums = [suffixSums[0] + (pileCount - 1) * target.demand];
    if (scaled.row[chores[0]] < target.amount) this.depth = -1;
  }

  /** Moves to the next pile and gives its length, or 0 if there are no more, or −1 after many steps without one. */
  advance(): number {
    const { places, sums, minSums, nexts, sizes, suffixSums, scaled, chores } = this;
    const capacity = -this.target.demand;
    const margin = scaled.roundingError;
    for (let steps = 0; steps < STEPS; steps++) {
      const { depth } = this;
      if (depth < 0) return 0;
      const sum = sums[depth];
      let place = nexts[depth];
      if (place < 0) {
        place = this.firstThatFits();
        if (place === sizes.length && sum >= minSums[depth]) {
          this.depth--;
          return depth + 1;
        }
      }
      if (place === sizes.length || sum + suffixSums[place] < minSums[depth] || minSums[depth] > capacity) {
        this.depth--;
        continue;
      }
      let next = place + 1;
      while (next < sizes.length && scaled.alike(chores[place], chores[next])) next++;
      nexts[depth] = next;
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

  private firstThatFits(): number {
    let from = this.places[this.depth] + 1;
    let to = this.sizes.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.fits(middle)) to = middle;
      else from = middle + 1;
    }
    return from;
  }

  private fits(place: number): boolean {
    const weight = -this.sums[this.depth] - this.sizes[place];
    if (weight < this.target.demand) return false;
    if (weight >= this.target.safeDemand) return true;
    const { row } = this.scaled;
    let value = row[this.chores[place]];
    for (let depth = 0; depth <= this.depth; depth++) value += row[this.chores[this.places[depth]]];
    return value >= this.target.amount;
  }
}
