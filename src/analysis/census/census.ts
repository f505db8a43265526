import { CENSUS_LIMITS, during, finish, fromOwners, type Allocation, type Valuations } from '../../engine';
import { allocationOfIndex, checkCensusSize, Cursor } from '../../engine/bundles/enumeration';
import { notionsOf, type NotionChoice, type NotionKey } from '../../notions';
import { classifierOf } from './decision-tree';
import type { Pattern, PatternCounts } from './patterns';

const ALLOCATIONS_PER_SLICE = 4096;

/** The verdicts on all complete allocations, or on a sample of them. */
export interface Census {
  /** By index: the place of the allocation's pattern in `counts`. */
  readonly patterns: Uint16Array | Uint32Array;
  readonly counts: PatternCounts;
  /** Only in a sample: by index, each item's owner. */
  readonly drawn?: readonly Uint8Array[];
}

export interface CensusProgress {
  readonly judged: number;
  readonly total: number;
  /** A count of all allocations gives it only at the end, since the first of them are not typical. */
  readonly census?: Census;
}

export function allocationAt(valuations: Valuations, { drawn }: Census, index: number): Allocation {
  return drawn ? fromOwners([...drawn[index]], valuations.agentCount) : allocationOfIndex(valuations, index);
}

export function patternAt({ patterns, counts }: Census, index: number): Pattern {
  return counts[patterns[index]].pattern;
}

function* judgeAll(
  valuations: Valuations,
  notions: readonly NotionKey[],
  total: number,
  patterns?: Census['patterns'],
): Generator<CensusProgress, PatternCounts, void> {
  const start = { judged: 0, total };
  yield start;
  const { add, counts } = yield* during(classifierOf(valuations, notions), start);
  const cursor = new Cursor(valuations);
  // Outside the generator, so that the compiler optimises the loop.
  const judgeRange = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      const place = add(cursor.moveTo(index));
      if (patterns) patterns[index] = place;
    }
  };
  for (let judged = 0; judged < total; judged += ALLOCATIONS_PER_SLICE) {
    yield { judged, total };
    judgeRange(judged, Math.min(judged + ALLOCATIONS_PER_SLICE, total));
  }
  return counts;
}

/** Judges every complete allocation, exactly, and records each one's verdicts. Throws InputError past the limits. */
export function* takeCensus(
  valuations: Valuations,
  choice: NotionChoice = null,
): Generator<CensusProgress, Required<CensusProgress>, void> {
  const total = checkCensusSize(valuations, CENSUS_LIMITS.listed);
  const notions = notionsOf(valuations.setting, choice);
  // k notions make at most 2^k patterns.
  const patterns = notions.length <= 16 ? new Uint16Array(total) : new Uint32Array(total);
  const counts = yield* judgeAll(valuations, notions, total, patterns);
  return { judged: total, total, census: { patterns, counts } };
}

/** The same in one go, with only the counts, which allows more allocations. */
export function countAllocations(valuations: Valuations, choice: NotionChoice = null): PatternCounts {
  const total = checkCensusSize(valuations, CENSUS_LIMITS.counted);
  return finish(judgeAll(valuations, notionsOf(valuations.setting, choice), total));
}
