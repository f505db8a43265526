// Column enumeration for bin covering or packing, by Horowitz–Sahni. It suits a few long piles with little slack.
//
// Needs a residual problem with all its goods free.
// Ensures every pile (of goods, every minimal one) within the slack and the duality gap, or null if there are too many.
// Sound because the sweep visits every subset whose weight lies within the slack of the target, and exact values
// judge each.

import type { Meter, Coroutine } from '../../anytime/anytime';
import { Subsets } from '../heuristics/horowitz-sahni';
import { ColumnPool } from './column-pool';
import type { Residual } from './residual';

const MAX_IN_HALF = 16;

/** About what `columnsByHalves` takes for so many goods. */
export function halvesEffort(goodCount: number): number {
  return 10 * 2 ** Math.max(goodCount / 2, goodCount - MAX_IN_HALF);
}

/** Adds the pile with these places if it needs all its goods and uses the first of each kind. False if there is no room. */
function consider(residual: Residual, columns: ColumnPool, pile: Int32Array, length: number): boolean {
  const { scaled, goods, kinds, target, ceiling } = residual;
  let [weight, price, value] = [0, 0, 0n];
  for (let member = 0; member < length; member++) {
    const place = pile[member];
    const needless = target.demand > 0 && value >= ceiling.amount;
    if (needless || (kinds[place] !== place && pile[member - 1] !== place - 1)) return true;
    weight += residual.weights[place];
    price += residual.prices[place];
    value += scaled.row[goods[place]];
  }
  if (value < target.amount || price - residual.pilePrice > residual.gap) return true;
  return columns.add(pile, length, weight - target.demand, price - residual.pilePrice);
}

/** Calls back with the masks of each pair of subsets whose weights sum to within the range, until told to stop. */
function pairUp(
  front: Subsets,
  back: Subsets,
  min: number,
  max: number,
  visit: (front: number, back: number) => boolean,
): boolean {
  for (let low = front.start, high = back.end - 1; low < front.end && high >= back.start;) {
    const sum = front.sums[low] + back.sums[high];
    // One comparison that is seldom true, since the processor could not predict the two that it stands for.
    if ((sum - min) * (max - sum) >= 0) {
      for (let match = high; match >= back.start && front.sums[low] + back.sums[match] >= min; match--) {
        if (!visit(front.masks[low], back.masks[match])) return false;
      }
    }
    const over = +(sum > max);
    high -= over;
    low += 1 - over;
  }
  return true;
}

export function* columnsByHalves(
  residual: Residual,
  capacity: number,
  meter: Meter,
): Coroutine<ColumnPool | null> {
  const { weights, target, slack } = residual;
  const half = Math.min(MAX_IN_HALF, weights.length >> 1);
  // Each subset of the best goods is tried in turn against two sorted lists of subsets of the rest.
  const leading = weights.length - 2 * half;
  const [front, back] = [new Subsets(half), new Subsets(half)];
  front.list(weights, leading, leading + half);
  back.list(weights, leading + half, weights.length);
  const columns = new ColumnPool(capacity);
  const pile = new Int32Array(weights.length);
  const append = (length: number, mask: number, first: number): number => {
    for (let place = first; mask > 0; mask >>= 1, place++) if (mask & 1) pile[length++] = place;
    return length;
  };
  let visits = 0;
  for (let mask = 0; mask < 2 ** leading; mask++) {
    const length = append(0, mask, 0);
    const min = pile.subarray(0, length).reduce((deficit, place) => deficit - weights[place], target.demand);
    const visit = (first: number, second: number): boolean => {
      meter.charge(500);
      return (
        ++visits <= 2 * capacity &&
        consider(residual, columns, pile, append(append(length, first, leading), second, leading + half))
      );
    };
    if (!pairUp(front, back, min, min + slack, visit)) return null;
    if (meter.spend(10 * 2 ** half)) yield;
  }
  return columns;
}
