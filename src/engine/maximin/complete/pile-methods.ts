import { indices } from '../../model/allocation';
import type { Formulation } from '../bounds/configuration-lp';
import { countingBound } from '../bounds/counting';
import type { Partitioning } from '../problem/partitioning';
import { ScaledWeights } from '../problem/scaled-weights';

/**
 * The methods in which goods and chores differ. A chore's value is minus its cost, so both ask for the richest poorest
 * pile. Whether all piles can reach a target is bin covering for goods, and bin packing for chores.
 */
export interface PileMethods extends Formulation {
  /** Weights for targets above `low` and up to `high`. */
  readonly scale: (row: readonly bigint[], low: bigint, high: bigint) => ScaledWeights;
  /** No partition of these items, largest first, into so many piles has a heavier poorest pile. */
  readonly bound: (weights: Float64Array, items: readonly number[], pileCount: number) => number;
}

/** The configuration LP of bin covering makes as many piles that reach the target as it can. */
export const COVERING: PileMethods = {
  scale: (row, _, high) => new ScaledWeights(row, high),
  bound: countingBound,
  sign: 1,
  // A good can stand in for a lesser one.
  dualCuts: (kindCount) =>
    indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind], gives: kind + 1 })),
  gain: () => 1,
  pilesAt: (gain) => gain,
  priceAt: (dual) => dual,
};

/** Lowers the upper bound with no search. */
export function limitByCounting(problem: Partitioning, { sign, bound } = COVERING): void {
  const { scaled, goods, pileCount } = problem;
  // Its exact value, since the largest chore often is the share and its weight may be rounded.
  if (sign < 0 && goods.length > 0) problem.limit(scaled.row[goods[0]]);
  problem.limit(scaled.maxValue(bound(scaled.weights, goods, pileCount)));
}
