import { mapAnytime, type Anytime } from '../../anytime/anytime';
import { Meter, type Work } from '../../anytime/work';
import { outlooksOn } from '../../maximin/problem/perspective';
import { followShare } from '../../maximin/share-search';
import { startingShare } from '../../maximin/starting-share';
import type { Allocation } from '../../model/allocation';
import { approximate, type Rational } from '../../model/rational';
import type { Valuations } from '../../model/valuations';
import { estimateValues } from '../branching/estimates';
import { report } from '../branching/incumbent';
import { inTurns } from '../branching/lanes';
import { anneal, walkHome } from './annealing';
import { proveRecord } from './best-ratio-proof';
import { GmmsRecord } from './gmms-incumbent';

export interface GmmsSearch {
  /** Complete, with each bundle in index order. */
  readonly allocation: Allocation;
  /** With 'none', no allocation is GMMS and none has a better ratio than this one. */
  readonly outcome: 'found' | 'none' | 'undecided';
  /** The allocation's GMMS ratio; while undecided, a proved lower bound on it. */
  readonly ratio: Rational;
  /** How many allocations, whole or in part, were looked at. */
  readonly examined: number;
}

const SLICES_FOR_START = 100;
const SLICES_PER_SHARE = 5;

/** A lower bound on each agent's maximin share, from a short search. */
function* maximinShares(valuations: Valuations, allocation: Allocation, meter: Meter): Work<bigint[]> {
  const shares: bigint[] = [];
  for (let agent = 0; agent < valuations.agentCount; agent++) {
    const [outlook] = outlooksOn(valuations, allocation, [agent]);
    let share = startingShare(outlook, 'everyone');
    const work = followShare(outlook, 'everyone', share, 0n, (narrower) => (share = narrower));
    let slices = 0;
    for (; slices < SLICES_PER_SHARE && !work.next().done; slices++) yield;
    if (slices < SLICES_PER_SHARE && meter.spend(20_000 + 100 * valuations.goodCount)) yield;
    shares.push(share.low);
  }
  return shares;
}

function* search(valuations: Valuations, record: GmmsRecord, fewMoves: boolean, meter: Meter): Work {
  const start = record.allocation;
  record.examined++;
  yield* record.offer(start, SLICES_FOR_START);
  if (record.found) return;
  const estimates = yield* estimateValues(valuations, meter);
  const floors: number[] = [];
  function* prove(): Work {
    const shares = yield* maximinShares(valuations, start, meter);
    floors.push(...shares.map((share, agent) => approximate(share, valuations.scales[agent])));
    yield* proveRecord(valuations, estimates, shares, record, meter);
  }
  yield* inTurns(prove(), anneal(estimates, floors, record, meter), record);
  if (record.found && fewMoves) yield* walkHome(estimates, start, record, meter);
}

/**
 * Looks for a GMMS allocation from `start`, which must be complete; failing that, for the best GMMS ratio. With
 * `fewMoves` it goes on briefly after finding one, for one that differs less from the start.
 */
export function searchGmmsAllocation(
  valuations: Valuations,
  start: Allocation,
  fewMoves = false,
): Anytime<GmmsSearch> {
  const meter = new Meter();
  const record = new GmmsRecord(valuations, start, meter);
  return mapAnytime(
    report(search(valuations, record, fewMoves, meter), record),
    ({ allocation, examined, proved }) => ({
      allocation,
      outcome: record.found ? 'found' : proved ? 'none' : 'undecided',
      ratio: record.ratio,
      examined,
    }),
  );
}
