// A bound from subset sums modulo 10^5. Doubles printed in full need it: only the few smallest reach the last decimal
// places, so most residues are impossible, and the average is seldom reached.
//
// Needs an upper bound on the poorest pile.
// Ensures an upper bound that is no higher.
// Sound because the poorest pile is a subset of the goods, so its value has the residue of some subset.

import { floorDivide } from '../../model/rational';

const MODULUS = 10n ** 5n;
const EVERY_ENDING = (1n << MODULUS) - 1n;

const residueOf = (amount: bigint): bigint => amount - floorDivide(amount, MODULUS) * MODULUS;

/** The greatest amount up to `high` that ends in the same five digits as some pile of these goods. */
export function residueBound(row: readonly bigint[], goods: readonly number[], high: bigint): bigint {
  // Bit e says whether some pile ends in e. The empty pile ends in 0.
  let endings = 1n;
  for (const good of goods.toReversed()) {
    const shifted = endings << residueOf(row[good]);
    endings = (endings | shifted | (shifted >> MODULUS)) & EVERY_ENDING;
    if (endings === EVERY_ENDING) return high;
  }
  const ending = residueOf(high);
  const upToHigh = endings & ((2n << ending) - 1n);
  return high - ending + BigInt(upToHigh.toString(2).length - 1);
}
