import type { AlgorithmKey } from '../core/algorithms';
import type { Run, TieRule } from '../core/algorithms/algorithm';
import { runAlgorithm } from '../core/algorithms/run';
import type { Allocation } from '../core/allocation';
import { advance, mapAnytime, type Anytime } from '../core/anytime';
import type { Batch } from '../core/experiment/schedule';
import type { Settings } from '../core/experiment/settings';
import { checkFairness } from '../core/fairness/check';
import type { Checks } from '../core/fairness/checks';
import { sharesByGroupSize } from '../core/fairness/group-sizes';
import type { Request } from '../core/finder/request';
import { fromTable, type Table } from './table';

type CheckOptions = Parameters<typeof checkFairness>[2];

const GLANCE_MS = 10;
/** Past this many values, even the first verdicts take longer than a glance. */
const MOST_VALUES_AT_A_GLANCE = 5000;

export interface Solution {
  readonly run: Run;
  readonly checks?: Checks;
}

/** A run that ends with a first glance at its verdicts, so that an edit usually needs one round trip and one redraw. */
function* solve(table: Table, algorithm: AlgorithmKey, ties: TieRule): Anytime<Solution> {
  const valuations = fromTable(table);
  const work = mapAnytime(runAlgorithm(algorithm, valuations, ties), (run) => ({ run }));
  let step = work.next();
  // Only a search has anything to show before it ends; any other run waits for its verdicts.
  for (; !step.done; step = work.next()) if (step.value.run.search) yield step.value;
  const solution = step.value;
  if (valuations.agentCount * valuations.goodCount > MOST_VALUES_AT_A_GLANCE) return solution;
  return {
    ...solution,
    checks: advance(checkFairness(valuations, solution.run.allocation), GLANCE_MS).value,
  };
}

/** All that a worker can do. A job takes plain data and gives anytime work; it may load its code first. */
export const JOBS = {
  solve,
  check: (table: Table, allocation: Allocation, options: CheckOptions) =>
    checkFairness(fromTable(table), allocation, options),
  groupSizes: (table: Table, allocation: Allocation, agent: number) =>
    sharesByGroupSize(fromTable(table), allocation, agent),
  experiment: async (settings: Settings, batch: Batch) =>
    (await import('../core/experiment/batch')).runBatch(settings, batch, () => performance.now()),
  findExample: async (request: Request, seed: number) =>
    (await import('../core/finder/search')).findExample(request, seed),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type JobOutput<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends Anytime<infer T> ? T : never;
