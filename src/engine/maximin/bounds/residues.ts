const MODULUS = 10n ** 5n;
const EVERY_ENDING = (1n << MODULUS) - 1n;

/**
 * The greatest amount up to `high` that ends in the same five digits as some pile of these goods. The poorest pile is
 * such a pile, so if it cannot pass `high` it cannot pass this either.
 *
 * Doubles printed in full need this bound: only the few smallest reach the last decimal places, so most endings are
 * impossible, and the average is seldom reached.
 */
export function lastPossible(row: readonly bigint[], goods: readonly number[], high: bigint): bigint {
  // Bit e says whether some pile ends in e. The empty pile ends in 0.
  let endings = 1n;
  for (const good of goods.toReversed()) {
    const shifted = endings << (row[good] % MODULUS);
    endings = (endings | shifted | (shifted >> MODULUS)) & EVERY_ENDING;
    if (endings === EVERY_ENDING) return high;
  }
  const ending = high % MODULUS;
  const upToHigh = endings & ((2n << ending) - 1n);
  return high - ending + BigInt(upToHigh.toString(2).length - 1);
}
