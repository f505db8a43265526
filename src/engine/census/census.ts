import { during, finish } from '../anytime/anytime';
import { fromOwners, type Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import { NOTION_KEYS } from '../notions/notions';
import { allocationOfIndex, CENSUS_LIMITS, checkCensusSize, Cursor } from './enumeration';
import { FairnessTables } from './fairness-tables';
import { paretoTest } from './pareto-frontier';
import { holdsBit, type PatternCounts } from './patterns';
import { rankBundles } from './ranks';

const ALLOCATIONS_PER_SLICE = 4096;

/** The verdicts on all complete allocations, or on a sample of them. */
export interface Census {
  /** By index. */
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

function* judgeAll(
  valuations: Valuations,
  total: number,
  patterns?: Uint16Array,
): Generator<CensusProgress, PatternCounts, void> {
  const start = { judged: 0, total };
  yield start;
  const ranks = yield* during(rankBundles(valuations), start);
  const isParetoOptimal = yield* during(paretoTest(valuations, ranks), start);
  const [tables, cursor, po] = [
    new FairnessTables(valuations, ranks),
    new Cursor(valuations),
    holdsBit('po'),
  ];
  const counts = new Int32Array(2 ** NOTION_KEYS.length);
  const judgeRange = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      const bundles = cursor.moveTo(index);
      const pattern = tables.judge(bundles) | (isParetoOptimal(bundles) ? po : 0);
      counts[pattern]++;
      if (patterns) patterns[index] = pattern;
    }
  };
  for (let judged = 0; judged < total; judged += ALLOCATIONS_PER_SLICE) {
    yield { judged, total };
    judgeRange(judged, Math.min(judged + ALLOCATIONS_PER_SLICE, total));
  }
  return new Map([...counts.entries()].filter(([, count]) => count > 0));
}

/** Judges every complete allocation, exactly, and keeps each one's verdicts. Throws InputError past the limits. */
export function* takeCensus(
  valuations: Valuations,
): Generator<CensusProgress, Required<CensusProgress>, void> {
  const total = checkCensusSize(valuations, CENSUS_LIMITS.kept);
  const patterns = new Uint16Array(total);
  const counts = yield* judgeAll(valuations, total, patterns);
  return { judged: total, total, census: { patterns, counts } };
}

/** The same in one go, keeping only the counts, which allows more allocations. */
export function countAllocations(valuations: Valuations): PatternCounts {
  return finish(judgeAll(valuations, checkCensusSize(valuations, CENSUS_LIMITS.counted)));
}
