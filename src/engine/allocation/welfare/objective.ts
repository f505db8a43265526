import type { Allocation } from '../../model/allocation';
import { bundleValue, type Valuations } from '../../model/valuations';
import type { Shelf } from '../branching/good-order';
import type { Claim } from '../branching/multipliers';
import type { Quota, Turn } from '../branching/node-bound';

/**
 * A way to rank allocations by the agents' values for their own bundles. A score is exact, and sums up some of the
 * agents. Of two scores for the same agents, the higher is never overtaken when the same values are added to both:
 * so improving a group improves the whole.
 */
export interface Objective<Score> {
  readonly empty: Score;
  readonly add: (score: Score, agent: number, value: bigint) => Score;
  readonly compare: (a: Score, b: Score) => number;
  /** What the turn must achieve, after the agents summed up in `served`, to beat `best`. Null if nothing can. */
  readonly quota: (shelf: Shelf, turn: Turn, served: Score, best: Score) => Quota | null;
  readonly claim: Claim;
  /** Takes her value in the incumbent. Agents with less leeway are served first, so that dead ends show early. */
  readonly leeway: (shelf: Shelf, agent: number, own: number) => number;
  /** Whether agents with the same values can trade places. */
  readonly anonymous: boolean;
}

/** Takes the allocation to beat. */
export type Goal<Score> = (valuations: Valuations, start: Allocation) => Objective<Score>;

/** The best allocation so far, which searches share and replace. */
export interface Incumbent {
  allocation: Allocation;
  /** How many allocations, whole or in part, were looked at. */
  examined: number;
}

export function scoreOf<Score>(
  objective: Objective<Score>,
  valuations: Valuations,
  allocation: Allocation,
): Score {
  return allocation.reduce(
    (score, bundle, agent) => objective.add(score, agent, bundleValue(valuations, agent, bundle)),
    objective.empty,
  );
}
