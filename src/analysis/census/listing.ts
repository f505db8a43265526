import type { Coroutine } from '../../engine/anytime/anytime';
import { gmmsRatio } from '../../engine/maximin/gmms-ratio';
import type { Allocation } from '../../engine/model/allocation';
import { compare, type Rational } from '../../engine/model/rational';
import type { Valuations } from '../../engine/model/valuations';
import { allocationAt, patternAt, type Census } from './census';
import { measurerOf, measuresOf, type Measure } from './measures';
import { matches, type NotionFilter, type Pattern } from './patterns';

const ALLOCATIONS_PER_SLICE = 1024;
/** Up to this many GMMS ratios, a search for each is quicker than tables for all. */
const MAX_SEARCHED = 500;

export interface Sorting {
  readonly by: Measure;
  readonly descending: boolean;
}

export interface ListedAllocation {
  readonly index: number;
  readonly allocation: Allocation;
  readonly pattern: Pattern;
  /** The GMMS ratio, where that is a measure. */
  readonly ratio?: Rational;
}

interface Entry {
  readonly index: number;
  readonly approximation: number;
  exact?: Rational;
}

/** The first `limit` of the allocations that match, in exact order. Ties keep the order of the census. */
export function* listMatching(
  valuations: Valuations,
  census: Census,
  filter: NotionFilter,
  { by, descending }: Sorting,
  limit: number,
): Coroutine<ListedAllocation[]> {
  const measurer = yield* measurerOf(valuations, census, by);
  const exactOf = (entry: Entry): Rational => (entry.exact ??= measurer.exact(entry.index));
  const order = (a: Entry, b: Entry): number => {
    const gap = a.approximation - b.approximation;
    const error = measurer.error(a.approximation) + measurer.error(b.approximation);
    const sign = error === 0 || Math.abs(gap) > error ? gap : compare(exactOf(a), exactOf(b));
    return (descending ? -sign : sign) || a.index - b.index;
  };

  const { patterns } = census;
  const wanted = census.counts.map(({ pattern }) => matches(pattern, filter));
  let best: Entry[] = [];
  let last: Entry | undefined;
  for (let index = 0; index < patterns.length; index++) {
    if (index % ALLOCATIONS_PER_SLICE === 0) yield;
    if (!wanted[patterns[index]]) continue;
    const entry = { index, approximation: measurer.approximate(index) };
    if (last && order(entry, last) > 0) continue;
    if (best.push(entry) < 2 * limit) continue;
    best = best.sort(order).slice(0, limit);
    last = best.at(-1);
  }

  best = best.sort(order).slice(0, limit);
  const hasRatio = measuresOf(valuations, !!census.drawn).includes('ratio');
  const tables =
    hasRatio && best.length > MAX_SEARCHED ? yield* measurerOf(valuations, census, 'ratio') : null;
  const listed: ListedAllocation[] = [];
  for (const { index } of best) {
    const allocation = allocationAt(valuations, census, index);
    const ratio = hasRatio ? (tables?.exact(index) ?? gmmsRatio(valuations, allocation)) : undefined;
    listed.push({ index, allocation, pattern: patternAt(census, index), ratio });
    yield;
  }
  return listed;
}
