import type { Allocation } from '../../model/allocation';
import type { Valuations } from '../../model/valuations';
import type { GoodOrder, NodeBound, SearchNode } from '../branching/node-bound';
import type { TargetValue } from '../branching/relaxation';

/**
 * A way to rank allocations by the agents' values for their own bundles. A score is exact, and covers some of the
 * agents. Adding the same values to two scores never reverses their order, so improving a group improves the whole.
 */
export interface Objective<Score> {
  readonly empty: Score;
  readonly add: (score: Score, agent: number, value: bigint) => Score;
  readonly compare: (a: Score, b: Score) => number;
  /** What the node must achieve, given the score `served` of the earlier agents, to beat `best`. Null if nothing can. */
  readonly bound: (goodOrder: GoodOrder, node: SearchNode, served: Score, best: Score) => NodeBound | null;
  readonly targetValue: TargetValue;
  /** Takes her value in the incumbent. Agents with less slack are branched on first, to fail early. */
  readonly slack: (goodOrder: GoodOrder, agent: number, own: number) => number;
  /** Whether agents with the same values can trade places. */
  readonly anonymous: boolean;
}

/** Takes the allocation to beat. */
export type ObjectiveFactory<Score> = (valuations: Valuations, start: Allocation) => Objective<Score>;
