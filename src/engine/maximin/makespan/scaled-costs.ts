import { compareIntegers, floorDivide } from '../../model/rational';
import { ScaledWeights, type Target } from '../problem/scaled-weights';

/**
 * Scaled weights for a row of chores, whose values are 0 or less. Rounding up now means towards 0, so a tiny chore may
 * weigh nothing and still have to be placed.
 */
export class ScaledCosts extends ScaledWeights {
  override readonly lightestPile = -Infinity;

  /** Every target will be above `low`, so a chore below it need only be too large for any pile. */
  constructor(row: readonly bigint[], low: bigint) {
    super(
      row,
      -low,
      row.map((value) => -value),
    );
    const { weights, unit } = this;
    row.forEach((value, chore) => (weights[chore] = value < low ? -weights[chore] : Number(value / unit)));
  }

  override target(amount: bigint): Target {
    const demand = Number(-floorDivide(-amount, this.unit));
    return { amount, demand, safeDemand: demand + this.roundingError };
  }

  override below(amount: bigint): bigint {
    return floorDivide(amount - 1n, this.step) * this.step;
  }

  /** The chores that cost her anything, costliest first. */
  override ranked(chores: readonly number[]): number[] {
    const { weights, row } = this;
    return chores
      .filter((chore) => row[chore] < 0n)
      .sort((a, b) => weights[a] - weights[b] || compareIntegers(row[a], row[b]));
  }
}
