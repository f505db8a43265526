import {
  cellsAlong,
  listMatching,
  SAMPLE_SIZE,
  scatterOf,
  takeCensus,
  takeSample,
  type Census,
  type CensusProgress,
  type NotionFilter,
  type Sorting,
} from '../analysis';
import {
  during,
  toValuations,
  type Anytime,
  type Coroutine,
  type Instance,
  type Valuations,
} from '../engine';
import { writeAllocationsCsv } from '../formats/write/allocations';
import type { NotionChoice } from '../notions';

/** The work as a job that takes an instance, and answers null until it is done. */
function toJob<Rest extends unknown[], T>(work: (valuations: Valuations, ...rest: Rest) => Coroutine<T>) {
  return (instance: Instance, ...rest: Rest): Anytime<T | null> =>
    during(work(toValuations(instance), ...rest), null);
}

export const CENSUS_JOBS = {
  /** With a seed, it takes a sample. */
  census: (instance: Instance, seed: number | null, notions?: NotionChoice): Anytime<CensusProgress> =>
    seed === null
      ? takeCensus(toValuations(instance), notions)
      : takeSample(toValuations(instance), seed, SAMPLE_SIZE, notions),
  cells: toJob(cellsAlong),
  scatter: toJob(scatterOf),
  listing: toJob(listMatching),
  *listingCsv(
    instance: Instance,
    census: Census,
    filter: NotionFilter,
    sorting: Sorting,
    limit: number,
    notions?: NotionChoice,
  ): Anytime<string | null> {
    const listed = yield* during(listMatching(toValuations(instance), census, filter, sorting, limit), null);
    return yield* during(writeAllocationsCsv(instance, listed, !!census.drawn, notions), null);
  },
};
