// A bound from subset sums modulo 10^5. Doubles printed in full need it: only the few smallest reach the last decimal
// places, so most residues are impossible, and the average is seldom reached.
//
// Needs an upper bound on the poorest pile.
// Ensures an upper bound that is no higher.
// Sound because the poorest pile is a subset of the goods, so its value has the residue of some subset.

import { floorDivide } from '../../model/rational';

const MODULUS = 10n ** 5n;
const ALL_RESIDUES = (1n << MODULUS) - 1n;

const residueOf = (amount: bigint): bigint => amount - floorDivide(amount, MODULUS) * MODULUS;

/** The greatest amount up to `high` that ends in the same five digits as some pile of these goods. */
export function residueBound(row: readonly bigint[], goods: readonly number[], high: bigint): bigint {
  // Bit r is set if some subset sums to r modulo 10^5.
  let residues = 1n;
  for (const good of goods.toReversed()) {
    const shifted = residues << residueOf(row[good]);
    residues = (residues | shifted | (shifted >> MODULUS)) & ALL_RESIDUES;
    if (residues === ALL_RESIDUES) return high;
  }
  const residue = residueOf(high);
  const upToHigh = residues & ((2n << residue) - 1n);
  return high - residue + BigInt(upToHigh.toString(2).length - 1);
}
