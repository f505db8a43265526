import {
  during,
  listMatching,
  scatterOf,
  takeCensus,
  takeSample,
  toValuations,
  type Anytime,
  type Census,
  type CensusProgress,
  type Instance,
  type ListedAllocation,
  type NotionFilter,
  type Scatter,
  type Sorting,
} from '../engine';
import { writeAllocationsCsv } from '../formats/write/allocations';

/** Each job but the first answers null until it is done. */
export const CENSUS_JOBS = {
  /** With a seed, it takes a sample. */
  census: (instance: Instance, seed: number | null): Anytime<CensusProgress> =>
    seed === null ? takeCensus(toValuations(instance)) : takeSample(toValuations(instance), seed),

  scatter: (
    instance: Instance,
    census: Census,
    filter: NotionFilter,
    axes: Scatter['axes'],
  ): Anytime<Scatter | null> => during(scatterOf(toValuations(instance), census, filter, axes), null),

  listing: (
    instance: Instance,
    census: Census,
    filter: NotionFilter,
    sorting: Sorting,
    most: number,
  ): Anytime<ListedAllocation[] | null> =>
    during(listMatching(toValuations(instance), census, filter, sorting, most), null),

  *listingCsv(
    instance: Instance,
    census: Census,
    filter: NotionFilter,
    sorting: Sorting,
    most: number,
  ): Anytime<string | null> {
    const listed = yield* during(listMatching(toValuations(instance), census, filter, sorting, most), null);
    return yield* during(writeAllocationsCsv(instance, listed, !!census.drawn), null);
  },
};
