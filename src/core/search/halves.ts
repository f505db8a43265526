export const MOST_HALVED = 20;

const SIDE = 2 ** (MOST_HALVED / 2);

/** Every subset of a few weights, lightest first. */
class Subsets {
  sums = new Float64Array(SIDE + 1);
  masks = new Int32Array(SIDE + 1);
  private spareSums = new Float64Array(SIDE + 1);
  private spareMasks = new Int32Array(SIDE + 1);

  /** Each weight doubles the list by a merge, so nothing is sorted. Gives the length. */
  list(weights: readonly number[], from: number, to: number): number {
    let length = 1;
    this.sums[0] = this.masks[0] = 0;
    for (let place = from; place < to; place++) {
      const { sums, masks, spareSums, spareMasks } = this;
      const weight = weights[place];
      const bit = 1 << place;
      sums[length] = Infinity;
      for (let without = 0, added = 0, out = 0; out < 2 * length; out++) {
        if (sums[without] <= sums[added] + weight) {
          spareSums[out] = sums[without];
          spareMasks[out] = masks[without++];
        } else {
          spareSums[out] = sums[added] + weight;
          spareMasks[out] = masks[added++] | bit;
        }
      }
      this.sums = spareSums;
      this.masks = spareMasks;
      this.spareSums = sums;
      this.spareMasks = masks;
      length *= 2;
    }
    return length;
  }
}

// Scratch space. Nothing pauses while it is in use.
const [front, back] = [new Subsets(), new Subsets()];

/**
 * The subset of the first `count` weights whose sum is nearest the goal, as a mask, by meeting in the middle. Two
 * masks can be barred, which is how a caller asks for something new.
 */
export function nearestSubset(
  weights: readonly number[],
  count: number,
  goal: number,
  barred = -1,
  alsoBarred = -1,
): number {
  const frontLength = front.list(weights, 0, count >> 1);
  let high = back.list(weights, count >> 1, count) - 1;
  let [best, bestMiss] = [0, Infinity];
  for (let low = 0; low < frontLength && high >= 0;) {
    const miss = front.sums[low] + back.sums[high] - goal;
    if (Math.abs(miss) < bestMiss) {
      const mask = front.masks[low] | back.masks[high];
      if (mask !== barred && mask !== alsoBarred) {
        best = mask;
        bestMiss = Math.abs(miss);
      }
    }
    if (miss > 0) high--;
    else low++;
  }
  return best;
}
