import {
  cellsAlong,
  listMatching,
  SAMPLE_SIZE,
  scatterOf,
  takeCensus,
  takeSample,
  type Census,
  type CensusProgress,
  type ListedAllocation,
  type Measure,
  type NotionFilter,
  type Scatter,
  type Sorting,
} from '../analysis';
import { during, toValuations, type Anytime, type Instance } from '../engine';
import { writeAllocationsCsv } from '../formats/write/allocations';
import type { NotionChoice } from '../notions';

/** Each job but the first answers null until it is done. */
export const CENSUS_JOBS = {
  /** With a seed, it takes a sample. */
  census: (instance: Instance, seed: number | null, notions?: NotionChoice): Anytime<CensusProgress> =>
    seed === null
      ? takeCensus(toValuations(instance), notions)
      : takeSample(toValuations(instance), seed, SAMPLE_SIZE, notions),

  cells: (instance: Instance, census: Census, measure: Measure): Anytime<Uint8Array | null> =>
    during(cellsAlong(toValuations(instance), census, measure), null),

  scatter: (
    instance: Instance,
    census: Census,
    filter: NotionFilter,
    axes: Scatter['axes'],
    cells: readonly [Uint8Array, Uint8Array],
  ): Anytime<Scatter | null> => during(scatterOf(toValuations(instance), census, filter, axes, cells), null),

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
    notions?: NotionChoice,
  ): Anytime<string | null> {
    const listed = yield* during(listMatching(toValuations(instance), census, filter, sorting, most), null);
    return yield* during(writeAllocationsCsv(instance, listed, !!census.drawn, notions), null);
  },
};
