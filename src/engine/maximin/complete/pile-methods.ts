import type { Meter, Coroutine } from '../../anytime/anytime';
import { generateColumns, type LpProblem, type LpSolution } from '../bounds/configuration-lp';
import { COVERING_LP } from '../bounds/covering-lp';
import { countingBound, limitByCounting } from '../bounds/counting';
import type { Partitioning } from '../problem/partitioning';
import { ScaledWeights, type Target } from '../problem/scaled-weights';
import { Completions } from './completions';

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
  /** The undominated piles around the first item. */
  readonly completions: (
    scaled: ScaledWeights,
    items: readonly number[],
    target: Target,
    pileCount: number,
  ) => Pick<Completions, 'places' | 'advance'>;
  readonly solveLp: (problem: LpProblem, amount: bigint, meter: Meter) => Coroutine<LpSolution | null>;
}

export const COVERING: PileMethods = {
  scale: (row, _, high) => new ScaledWeights(row, high),
  limit: limitByCounting,
  refutes: (weights, goods, pileCount, demand) => countingBound(weights, goods, pileCount) < demand,
  completions: (scaled, goods, target, pileCount) => new Completions(scaled, goods, target, pileCount),
  solveLp: (problem, amount, meter) => generateColumns(problem, COVERING_LP, amount, meter),
};
