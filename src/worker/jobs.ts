import type { AlgorithmKey } from '../core/algorithms';
import { runAlgorithm } from '../core/algorithms/run';
import type { TieRule } from '../core/algorithms/algorithm';
import type { Allocation } from '../core/allocation';
import type { Anytime } from '../core/anytime';
import type { Batch } from '../core/experiment/schedule';
import type { Settings } from '../core/experiment/settings';
import { checkFairness } from '../core/fairness/check';
import { sharesByGroupSize } from '../core/fairness/group-sizes';
import type { Request } from '../core/finder/request';
import { fromTable, type Table } from './table';

type CheckOptions = Parameters<typeof checkFairness>[2];

/** All that a worker can do. A job takes plain data and gives anytime work; it may load its code first. */
export const JOBS = {
  run: (table: Table, algorithm: AlgorithmKey, ties: TieRule) =>
    runAlgorithm(algorithm, fromTable(table), ties),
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
