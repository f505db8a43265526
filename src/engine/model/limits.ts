export const LIMITS = {
  agents: 200,
  goods: 2000,
  /** Their shares need a table over all bundles. */
  goodsWithCombinations: 16,
  digits: 40,
  exponent: 40,
  bytes: 20_000_000,
  /** Each row is scaled to integers, so unrelated denominators multiply; this keeps that in memory. */
  commonDenominatorDigits: 1000,
} as const;
