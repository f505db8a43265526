import type { Bundle } from '../../model/allocation';

/** More goods than this are not all tried on both sides. */
const MOST_MOVED = 7;

const sums = new Float64Array(2 ** MOST_MOVED);

/**
 * A lower bound on what an agent gets by splitting her bundle and a richer one into two piles and taking the poorer:
 * the best over the ways to move a few goods across. `own` and `theirs` are her values for the two.
 */
export function pairShare(
  row: readonly number[],
  mine: Bundle,
  other: Bundle,
  own: number,
  theirs: number,
): number {
  // One good can stay put, as the two piles have no order.
  const fromOther = Math.min(other.length - 1, Math.max(4, MOST_MOVED - mine.length));
  const moved = fromOther + Math.min(mine.length, MOST_MOVED - fromOther);
  const gap = theirs - own;
  let gain = 0;
  sums[0] = 0;
  for (let place = 0, count = 1; place < moved; place++, count *= 2) {
    const change = place < fromOther ? row[other[place]] : -row[mine[place - fromOther]];
    for (let subset = 0; subset < count; subset++) {
      const sum = (sums[count + subset] = sums[subset] + change);
      if (sum > gain && gap - sum > gain) gain = Math.min(sum, gap - sum);
    }
  }
  return own + gain;
}
