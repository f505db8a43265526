// Horowitz and Sahni's meet in the middle, for subset sum.
//
// Needs at most 30 weights, whose sums doubles hold exactly.
// Ensures the subset whose sum is nearest a goal.
// Sound because every subset is a pair of subsets of the two halves, and a sweep over their sorted sums skips only
// pairs that are further away.

/** Every subset of a few weights, lightest first. */
export class Subsets {
  /** Each list is built by merging the one before it, and the two halves of these arrays hold it alternately. */
  readonly sums: Float64Array;
  readonly masks: Int32Array;
  start = 0;
  end = 0;

  constructor(maxWeights: number) {
    this.sums = new Float64Array(2 * (2 ** maxWeights + 1));
    this.masks = new Int32Array(this.sums.length);
  }

  /** Bit 0 of a mask is the weight at `from`. */
  list(weights: Float64Array, from: number, to: number): void {
    const { sums, masks } = this;
    const half = sums.length >> 1;
    let start = 0;
    let length = 1;
    sums[0] = masks[0] = 0;
    for (let place = from; place < to; place++) {
      const weight = weights[place];
      const bit = 1 << (place - from);
      const next = half - start;
      sums[start + length] = Infinity;
      length *= 2;
      for (let without = start, added = start, out = next; out < next + length; out++) {
        const plain = sums[without];
        const heavier = sums[added] + weight;
        // No branch, since the processor could not predict it.
        const adds = +(heavier < plain);
        sums[out] = sums[without + adds * (added - without)] + adds * weight;
        masks[out] = masks[without + adds * (added - without)] | (adds * bit);
        added += adds;
        without += 1 - adds;
      }
      start = next;
    }
    this.start = start;
    this.end = start + length;
  }
}

export class HorowitzSahni {
  private readonly front: Subsets;
  private readonly back: Subsets;

  constructor(maxWeights: number) {
    this.front = new Subsets(maxWeights >> 1);
    this.back = new Subsets(maxWeights - (maxWeights >> 1));
  }

  /**
   * The subset of the first `count` weights whose sum is nearest the goal, as a mask. A mask can be barred, together with
   * its complement, which is how a caller asks for a new partition.
   */
  nearest(weights: Float64Array, count: number, goal: number, barred = -1): number {
    const { front, back } = this;
    const middle = count >> 1;
    const complement = barred ^ ((1 << count) - 1);
    front.list(weights, 0, middle);
    back.list(weights, middle, count);
    let best = 0;
    let bestMiss = Infinity;
    for (let low = front.start, high = back.end - 1; low < front.end && high >= back.start;) {
      const miss = front.sums[low] + back.sums[high] - goal;
      if (Math.abs(miss) < bestMiss) {
        const mask = front.masks[low] | (back.masks[high] << middle);
        if (mask !== barred && mask !== complement) {
          best = mask;
          bestMiss = Math.abs(miss);
        }
      }
      const over = +(miss > 0);
      high -= over;
      low += 1 - over;
    }
    return best;
  }
}
