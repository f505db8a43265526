import { mapAnytime, Meter, type Anytime, type Coroutine } from '../../anytime/anytime';
import { byProgress, interleave, runFor } from '../../anytime/scheduler';
import { perspectivesOn } from '../../maximin/problem/share';
import { startingShare } from '../../maximin/problem/starting-share';
import { followShare } from '../../maximin/share-search';
import type { Allocation } from '../../model/allocation';
import { ratioOfPart } from '../../model/claims';
import type { Rational } from '../../model/rational';
import type { Valuations } from '../../model/valuations';
import { estimateValues, reportProgress, type SearchContext } from '../branching/context';
import { anneal, reduceMoves } from './annealing';
import { proveBestRatio } from './best-ratio-proof';
import { goodsEstimator } from './energy';
import { GeneralEstimator } from './general-estimator';
import { proveBestRatioByItems } from './general-proof';
import { GmmsIncumbent } from './gmms-incumbent';

export interface GmmsSearch {
  /** Complete, with each bundle in index order. */
  readonly allocation: Allocation;
  /** With 'none', no allocation is GMMS and none has a better ratio than this one. */
  readonly status: 'found' | 'none' | 'undecided';
  /** The allocation's GMMS ratio; while undecided, one that it is proved to reach. Mixed items have none. */
  readonly ratio?: Rational;
  /** How many allocations, whole or in part, were looked at. */
  readonly examined: number;
}

const SLICES_FOR_START = 100;
/** The proof by items depends more on good bounds than the one for plain goods. */
const SLICES_PER_SHARE = 5;
const SLICES_PER_GENERAL_SHARE = 50;

/** A lower bound on each agent's maximin share, from a short search. */
function* maximinShares({ valuations, meter }: SearchContext, allocation: Allocation): Coroutine<bigint[]> {
  const shares: bigint[] = [];
  const slices = valuations.plainGoods ? SLICES_PER_SHARE : SLICES_PER_GENERAL_SHARE;
  for (let agent = 0; agent < valuations.agentCount; agent++) {
    const [perspective] = perspectivesOn(valuations, allocation, [agent]);
    let share = startingShare(perspective, 'everyone');
    const query = { perspective, scope: 'everyone', floor: share.low } as const;
    const work = followShare(query, share, (narrower) => (share = narrower));
    if ((yield* runFor(work, slices)) && meter.spend(20_000 + 100 * valuations.goodCount)) yield;
    shares.push(share.low);
  }
  return shares;
}

function* search(
  valuations: Valuations,
  incumbent: GmmsIncumbent,
  fewMoves: boolean,
  meter: Meter,
): Coroutine {
  const start = incumbent.allocation;
  incumbent.examined++;
  yield* incumbent.offer(start, SLICES_FOR_START);
  if (incumbent.found) return;
  const context = yield* estimateValues(valuations, meter);
  const general = valuations.plainGoods ? null : new GeneralEstimator(context);
  const local = { ...context, estimator: general ?? goodsEstimator(context.estimates), incumbent };
  function* prove(): Coroutine {
    const shares = yield* maximinShares(context, start);
    yield* general
      ? proveBestRatioByItems(context, general, shares, incumbent)
      : proveBestRatio(context, shares, incumbent);
  }
  yield* interleave(byProgress(prove(), anneal(local), () => incumbent.allocation));
  if (incumbent.found && fewMoves) yield* reduceMoves(local, start);
}

/**
 * Needs a complete allocation to start from.
 * Ensures a GMMS allocation if there is one; otherwise the best GMMS ratio, or with mixed items the least shortfall.
 * With `fewMoves`, a short search then looks for a GMMS allocation that is closer to the start.
 */
export function searchGmmsAllocation(
  valuations: Valuations,
  start: Allocation,
  fewMoves = false,
): Anytime<GmmsSearch> {
  const meter = new Meter();
  const incumbent = new GmmsIncumbent(valuations, start, meter);
  return mapAnytime(
    reportProgress(search(valuations, incumbent, fewMoves, meter), incumbent),
    ({ allocation, examined, proved }) => ({
      allocation,
      status: incumbent.found ? 'found' : proved ? 'none' : 'undecided',
      ratio: ratioOfPart(valuations, incumbent.part),
      examined,
    }),
  );
}
