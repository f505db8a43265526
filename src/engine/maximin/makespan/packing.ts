// A share of chores is minus the least makespan (P||Cmax). A chore's size is minus its weight, and a pile's capacity is
// minus the target's demand.

import { indices } from '../../model/allocation';
import { compareIntegers } from '../../model/rational';
import type { PileMethods } from '../complete/pile-methods';
import { ScaledWeights } from '../problem/scaled-weights';
import { makespanBound } from './makespan-bounds';

/**
 * Scaled weights for a row of chores, whose values are 0 or less. Rounding up now means towards 0, so a tiny chore may
 * weigh nothing and still have to be placed.
 */
class ScaledCosts extends ScaledWeights {
  override readonly lightestPile = -Infinity;

  /** Every target will be above `low`, so a chore below it need only be too large for any pile. */
  constructor(row: readonly bigint[], low: bigint) {
    const sizes = row.map((value) => -value);
    super(row, -low, sizes);
    const { weights, unit } = this;
    row.forEach((value, chore) => (weights[chore] = value < low ? -weights[chore] : Number(value / unit)));
  }

  /** The chores that cost her anything, costliest first. */
  override ranked(chores: readonly number[]): number[] {
    const { weights, row } = this;
    return chores
      .filter((chore) => row[chore] < 0n)
      .sort((a, b) => weights[a] - weights[b] || compareIntegers(row[a], row[b]));
  }
}

/**
 * The configuration LP of bin packing starts with each chore in a pile of its own and saves as many piles as it can: a
 * column of s chores saves s − 1, and a chore's price is 1 less its dual.
 */
export const PACKING: PileMethods = {
  scale: (row, low) => new ScaledCosts(row, low),
  bound: (weights, chores, pileCount) => -makespanBound(weights, chores, pileCount),
  sign: -1,
  // A chore can take the place of a larger one, and a place may stay empty. So no price is below 0.
  dualCuts: (kindCount) => [
    ...indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind + 1], gives: kind })),
    { gain: -1, takes: [], gives: kindCount - 1 },
  ],
  // A bundle that stays out is like a pile that always fits. If their number is fixed, those piles are counted apart.
  gain: (length, countedApart) => (countedApart ? length : length - 1),
  pilesAt: (gain, choreCount, countedApart) => choreCount - gain + countedApart,
  priceAt: (dual) => 1 - dual,
};
