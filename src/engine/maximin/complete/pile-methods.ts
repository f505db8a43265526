import type { Coroutine, Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import {
  generateColumns,
  type Formulation,
  type LpProblem,
  type LpSolution,
} from '../bounds/configuration-lp';
import { countingBound, limitByCounting } from '../bounds/counting';
import type { Partitioning } from '../problem/partitioning';
import { ScaledWeights } from '../problem/scaled-weights';

/**
 * The methods in which goods and chores differ. A chore's value is minus its cost, so both ask for the richest poorest
 * pile. Whether all piles can reach a target is bin covering for goods, and bin packing for chores.
 */
export interface PileMethods {
  /** Weights for targets above `low` and up to `high`. */
  readonly scale: (row: readonly bigint[], low: bigint, high: bigint) => ScaledWeights;
  /** Lowers the upper bound with no search. */
  readonly limit: (problem: Partitioning) => void;
  /** True only if the items, largest first, cannot make so many piles of this weight or more. */
  readonly refutes: (
    weights: Float64Array,
    items: readonly number[],
    pileCount: number,
    demand: number,
  ) => boolean;
  readonly solveLp: (problem: LpProblem, amount: bigint, meter: Meter) => Coroutine<LpSolution | null>;
}

/** The configuration LP of bin covering makes as many piles that reach the target as it can. */
const COVERING_LP: Formulation = {
  sign: 1,
  // A good can stand in for a lesser one.
  dualCuts: (kindCount) =>
    indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind], gives: kind + 1 })),
  gain: () => 1,
  pilesAt: (gain) => gain,
  priceAt: (dual) => dual,
};

export const COVERING: PileMethods = {
  scale: (row, _, high) => new ScaledWeights(row, high),
  limit: limitByCounting,
  refutes: (weights, goods, pileCount, demand) => countingBound(weights, goods, pileCount) < demand,
  solveLp: (problem, amount, meter) => generateColumns(problem, COVERING_LP, amount, meter),
};
