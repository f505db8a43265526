import { compareIntegers, floorDivide } from '../../model/rational';
import { exactSumOver, least } from '../../model/sums';

/**
 * An amount for a pile to reach. A pile lighter than `demand` falls short, and one as heavy as `safeDemand` reaches
 * it.
 */
export interface Target {
  readonly amount: bigint;
  readonly demand: number;
  readonly safeDemand: number;
}

/** Sums of weights stay below this, so that doubles add them exactly. */
const MAX_TOTAL_WEIGHT = 2n ** 50n;

/** Euclid's algorithm, which gives up with something less than `floor` once it falls that low: long values make it slow. */
function commonFactor(a: bigint, b: bigint, floor: bigint): bigint {
  while (b >= floor) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return b === 0n ? a : b;
}

/**
 * One agent's values as scaled weights: whole numbers small enough for doubles. A value is divided by `unit` and
 * rounded up, so a bound that holds for the weights holds for the values. Where the rounding error leaves it open
 * whether a pile reaches a target, the values decide.
 */
export class ScaledWeights {
  readonly weights: Float64Array;
  readonly unit: bigint;
  /** The most that rounding adds to any pile; 0 if nothing was rounded. */
  readonly roundingError: number;
  /** The value of a pile within the cap is a multiple of this. */
  readonly step: bigint;
  /** No pile weighs less. */
  readonly lightestPile: number = 0;

  /** No target will pass `cap`, so a good worth more may as well be worth just that. `sizes` is the row without signs. */
  constructor(
    readonly row: readonly bigint[],
    cap: bigint,
    sizes = row,
  ) {
    const finest = (cap * BigInt(row.length)) / MAX_TOTAL_WEIGHT + 1n;
    let common = 0n;
    for (const value of sizes) {
      if (value <= cap) common = commonFactor(value, common, finest);
      if (common > 0n && (common === 1n || common < finest)) break;
    }
    const unit = common < finest ? finest : common;
    const heaviest = Number((cap + unit - 1n) / unit);
    this.unit = unit;
    this.roundingError = unit === common || unit === 1n ? 0 : row.length;
    this.step = this.roundingError === 0 ? unit : 1n;
    this.weights = new Float64Array(row.length);
    for (let good = 0; good < row.length; good++) {
      const value = sizes[good];
      this.weights[good] = value > cap ? heaviest : Number(unit === 1n ? value : (value + unit - 1n) / unit);
    }
  }

  target(amount: bigint): Target {
    const demand = Number(this.unit === 1n ? amount : floorDivide(amount + this.unit - 1n, this.unit));
    return { amount, demand, safeDemand: demand + this.roundingError };
  }

  /** The most that a pile of this weight, and within the cap, can be worth. */
  maxValue(weight: number): bigint {
    return BigInt(weight) * this.unit;
  }

  /** The most that a pile can be worth if it is worth less than this amount. */
  below(amount: bigint): bigint {
    return floorDivide(amount - 1n, this.step) * this.step;
  }

  value(pile: readonly number[]): bigint {
    return exactSumOver(this.row, pile);
  }

  poorest(piles: readonly (readonly number[])[]): bigint {
    return least(piles.map((pile) => this.value(pile)));
  }

  weight(pile: readonly number[]): number {
    let sum = 0;
    for (const good of pile) sum += this.weights[good];
    return sum;
  }

  /** Whether two goods can stand in for each other. */
  alike(a: number, b: number): boolean {
    return this.weights[a] === this.weights[b] && (this.roundingError === 0 || this.row[a] === this.row[b]);
  }

  /** The goods that she values, best first. */
  ranked(goods: readonly number[]): number[] {
    const { weights, row, roundingError } = this;
    return goods
      .filter((good) => weights[good] > 0)
      .sort((a, b) => weights[b] - weights[a] || (roundingError === 0 ? 0 : compareIntegers(row[b], row[a])));
  }
}
