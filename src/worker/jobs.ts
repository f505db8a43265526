import { unpackValues, type PackedValues } from '../document/packed-values';
import {
  advance,
  checkFairness,
  mapAnytime,
  runAlgorithm,
  sharesByGroupSize,
  type AlgorithmKey,
  type Anytime,
  type Checks,
  type Run,
  type TieRule,
  type Valuations,
} from '../engine';
import type { CENSUS_JOBS } from './census-jobs';
import type { SAMPLING_JOBS } from './sampling-jobs';

const GLANCE_MS = 10;
/** Past this many values, even the first verdicts take longer than a glance. */
const MOST_VALUES_AT_A_GLANCE = 5000;

export interface Solution {
  readonly run: Run;
  readonly checks?: Checks;
}

/** A run that ends with a first glance at its verdicts, so that an edit usually needs one round trip and one redraw. */
function* solve(
  valuations: Valuations,
  algorithm: AlgorithmKey,
  ties: TieRule,
  sequence?: readonly number[],
): Anytime<Solution> {
  const work = mapAnytime(runAlgorithm(algorithm, valuations, ties, sequence), (run) => ({ run }));
  let step = work.next();
  // Only a search has anything to show before it ends; any other run waits for its verdicts.
  for (; !step.done; step = work.next()) if (step.value.run.search) yield step.value;
  const solution = step.value;
  if (valuations.agentCount * valuations.goodCount > MOST_VALUES_AT_A_GLANCE) return solution;
  const { value: checks } = advance(checkFairness(valuations, solution.run.allocation), GLANCE_MS);
  return { ...solution, checks };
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

type AllJobs = typeof JOBS & typeof SAMPLING_JOBS & typeof CENSUS_JOBS;

export type JobName = keyof AllJobs;
export type JobInput<Name extends JobName> = Parameters<AllJobs[Name]>;
export type JobOutput<Name extends JobName> = ReturnType<AllJobs[Name]> extends Anytime<infer T> ? T : never;
