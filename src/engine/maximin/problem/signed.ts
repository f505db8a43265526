export const magnitude = (amount: bigint): bigint => (amount < 0n ? -amount : amount);

/** Division by a positive number that rounds down, where BigInt's own rounds towards 0. */
export function floorDivide(amount: bigint, divisor: bigint): bigint {
  return (amount < 0n ? amount - divisor + 1n : amount) / divisor;
}
