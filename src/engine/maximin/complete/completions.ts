import type { ScaledWeights, Target } from '../problem/scaled-weights';

/**
 * The piles worth trying around the best of some goods, one at a time.
 *
 * - Some pile holds the best good, and no pile needs more goods once it reaches the target.
 * - Of the goods that would finish a pile, the least will do: swapping it in only enriches another pile.
 * - For the same reason, several goods that together weigh as much as that one need not be tried in its place.
 * - Of equal goods, the first will do.
 */
export class Completions {
  /** Places in `goods`, rising. */
  readonly places = [0];
  private readonly weights: number[];
  /** The weight of the goods from each place on. */
  private readonly suffixSums: number[];
  /** By depth: the pile's weight, the most it may come to, and the next place to try, or −1 before the first. */
  private readonly sums: number[];
  private readonly maxSums: number[];
  private readonly nexts = [-1];
  private depth = 0;

  constructor(
    private readonly scaled: ScaledWeights,
    private readonly goods: readonly number[],
    private readonly target: Target,
    pileCount: number,
  ) {
    const weights = (this.weights = goods.map((good) => scaled.weights[good]));
    const suffixSums = (this.suffixSums = [...weights, 0]);
    for (let place = goods.length - 1; place >= 0; place--) suffixSums[place] += suffixSums[place + 1];
    this.sums = [weights[0]];
    this.maxSums = [suffixSums[0] - (pileCount - 1) * target.demand];
  }

  /** Moves to the next pile and gives its size, or 0 if there are no more, or −1 after many steps without one. */
  advance(): number {
    const { places, sums, maxSums, nexts, weights, suffixSums, scaled, goods } = this;
    const { demand } = this.target;
    for (let steps = 0; steps < 40; steps++) {
      const { depth } = this;
      if (depth < 0) return 0;
      const sum = sums[depth];
      let place = nexts[depth];
      if (place < 0) {
        if (depth === 0 && this.reaches(-1, 0)) {
          this.depth--;
          return 1;
        }
        place = nexts[depth] = this.firstTooSmall();
        if (place > places[depth] + 1) {
          let finisher = place - 1;
          while (finisher > places[depth] + 1 && scaled.alike(goods[finisher - 1], goods[finisher]))
            finisher--;
          const finished = sum + weights[finisher];
          if (finished <= maxSums[depth]) {
            maxSums[depth] = Math.min(maxSums[depth], finished + scaled.roundingError - 1);
            places[depth + 1] = finisher;
            return depth + 2;
          }
        }
      }
      if (place === weights.length || sum + suffixSums[place] < demand || maxSums[depth] < demand) {
        this.depth--;
        continue;
      }
      let next = place + 1;
      while (next < weights.length && scaled.alike(goods[place], goods[next])) next++;
      nexts[depth] = next;
      if (sum + weights[place] + weights[weights.length - 1] > maxSums[depth]) continue;
      places[depth + 1] = place;
      sums[depth + 1] = sum + weights[place];
      maxSums[depth + 1] = maxSums[depth];
      nexts[depth + 1] = -1;
      this.depth++;
    }
    return -1;
  }

  /** The first later good that does not finish the pile. */
  private firstTooSmall(): number {
    let from = this.places[this.depth] + 1;
    let to = this.weights.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.reaches(middle, this.weights[middle])) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Whether the pile reaches the target with the good at this place added, or with none for −1. */
  private reaches(place: number, weight: number): boolean {
    const sum = this.sums[this.depth] + weight;
    if (sum < this.target.demand) return false;
    if (sum >= this.target.safeDemand) return true;
    const { row } = this.scaled;
    let value = place < 0 ? 0n : row[this.goods[place]];
    for (let depth = 0; depth <= this.depth; depth++) value += row[this.goods[this.places[depth]]];
    return value >= this.target.amount;
  }
}
