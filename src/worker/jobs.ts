import { runDirect } from '../algorithms';
import { unpackValues, type PackedValues } from '../document/packed-values';
import { sharesByGroupSize, type Anytime, type Valuations } from '../engine';
import { checkFairness } from '../notions';
import type { CENSUS_JOBS } from './census-jobs';
import type { SAMPLING_JOBS } from './sampling-jobs';
import type { SEARCH_JOBS } from './search-jobs';
import { withQuickCheck, type Solution, type SolveRequest } from './solution';

// oxlint-disable-next-line require-yield -- It ends in one step, so the check that follows finds this worker free.
function* solve(
  valuations: Valuations,
  { algorithm, ties, sequence, notions }: SolveRequest,
): Anytime<Solution> {
  const run = runDirect(algorithm, valuations, ties, sequence);
  if (!run) throw new Error(`“${algorithm}” needs the job “search”.`);
  return withQuickCheck(valuations, run, notions);
}

/** The same job, taking its values as they are posted. */
function onPacked<Rest extends unknown[], T>(job: (valuations: Valuations, ...rest: Rest) => Anytime<T>) {
  return (packed: PackedValues, ...rest: Rest) => job(unpackValues(packed), ...rest);
}

/** What a worker can do with an instance. A job takes plain data and gives anytime work. */
export const JOBS = {
  solve: onPacked(solve),
  check: onPacked(checkFairness),
  groupSizes: onPacked(sharesByGroupSize),
};

type AllJobs = typeof JOBS & typeof SEARCH_JOBS & typeof SAMPLING_JOBS & typeof CENSUS_JOBS;

export type JobName = keyof AllJobs;
export type JobInput<Name extends JobName> = Parameters<AllJobs[Name]>;
export type JobOutput<Name extends JobName> = ReturnType<AllJobs[Name]> extends Anytime<infer T> ? T : never;
