import { mapAnytime, type Anytime, type Coroutine } from '../anytime/anytime';
import { withRestarts, type RestartableSearch } from '../anytime/restarts';
import { indices, type Allocation, type Bundle } from '../model/allocation';
import { exactSumOver, least } from '../model/sums';
import type { Valuations } from '../model/valuations';
import { COVERING } from './complete/pile-methods';
import { FEW_GOODS } from './complete/portfolio';
import { narrowGeneral } from './general/general-search';
import { GroupSearch } from './groups/group-search';
import { ShareBounds } from './groups/share-bounds';
import { PACKING } from './makespan/packing';
import { nearMultiples, type Translation } from './near-multiples';
import {
  isExact,
  mergeShares,
  perspectivesOn,
  type Perspective,
  type Share,
  type ShareQuery,
} from './problem/share';
import { startingShare } from './problem/starting-share';

/** Rounded weights are scaled afresh, more finely, once the upper bound has fallen below this weight. */
const TOO_COARSE = 2 ** 30;

const isDecided = ({ low, high }: Share, floor: bigint): boolean => high <= floor || high === low;

/** A floor that prunes nothing, so that the search ends with the exact share. */
const noFloor = ({ low }: Share): bigint => (low < 0n ? low : 0n);

function* narrow(query: ShareQuery, start: Share): Anytime<Share> {
  if (isDecided(start, query.floor)) return start;
  // A share of chores that is still open is below 0, and one of goods never is.
  const methods = start.low < 0n ? PACKING : COVERING;
  const bounds = new ShareBounds(query.perspective, start, query.floor, methods);
  const work = new GroupSearch(query, bounds).run();
  const { scaled } = bounds;
  if (methods === COVERING && scaled.roundingError > 0 && scaled.target(bounds.high).demand < TOO_COARSE) {
    yield bounds.share;
    return yield* narrow(query, bounds.share);
  }
  while (!work.next().done) yield bounds.share;
  return bounds.share;
}

function narrowTranslated(
  { row, forward, backward }: Translation,
  query: ShareQuery,
  start: Share,
): Anytime<Share> {
  const { perspective } = query;
  const worthIn = (values: readonly bigint[], piles: readonly Bundle[]): bigint[] =>
    piles.map((pile) => exactSumOver(values, pile));
  const restate = (share: Share, values: readonly bigint[], high: bigint): Share => ({
    ...share,
    low: least(worthIn(values, share.partition)),
    high,
  });
  const translated = { ...perspective, row, worth: worthIn(row, perspective.allocation) };
  const floor = forward(query.floor);
  const work = narrow({ ...query, perspective: translated, floor }, restate(start, row, forward(start.high)));
  let share = start;
  return mapAnytime(
    work,
    (found) => (share = mergeShares(share, restate(found, perspective.row, backward(found.high)))),
  );
}

/**
 * Needs sound bounds to start from, such as `startingShare`'s.
 * Ensures that `low` only rises and `high` only falls, until the share is exact or is known to be at most the floor.
 */
export function* narrowShare(query: ShareQuery, start: Share): Anytime<Share> {
  const { row, general } = query.perspective;
  if (general) return yield* narrowGeneral(general, query, start);
  let share = start;
  for (const translation of row.length > FEW_GOODS ? nearMultiples(row) : [])
    if (!isDecided(share, query.floor)) share = yield* narrowTranslated(translation, query, share);
  return yield* narrow(query, share);
}

/** `narrowShare` as a coroutine, which calls `onChange` with each new pair of bounds. */
export function* followShare(query: ShareQuery, start: Share, onChange: (share: Share) => void): Coroutine {
  const work = narrowShare(query, start);
  for (let last = start; ; yield) {
    const { value, done } = work.next();
    if (value !== last) onChange((last = value));
    if (done) return;
  }
}

function searchAmongEveryone(perspective: Perspective): Anytime<Share> {
  const start = startingShare(perspective, 'everyone');
  return narrowShare({ perspective, scope: 'everyone', floor: noFloor(start) }, start);
}

/** The maximin share of one row of values, over `pileCount` piles. */
export function searchMaximinShare(row: readonly bigint[], pileCount: number): Anytime<Share> {
  const allocation = indices(pileCount).map(() => []);
  const worth = allocation.map(() => 0n);
  return searchAmongEveryone({ agent: 0, row, allocation, worth, pool: indices(row.length) });
}

/** An agent's maximin share, in any setting. */
export function searchShareOf(valuations: Valuations, agent: number): Anytime<Share> {
  const empty = valuations.units.map(() => []);
  return searchAmongEveryone(perspectivesOn(valuations, empty, [agent])[0]);
}

/** The paper's k-wise fairness: entry k − 1 is her share over the groups of exactly k agents. */
export function* sharesByGroupSize(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): Anytime<readonly Share[]> {
  const [perspective] = perspectivesOn(valuations, allocation, [agent]);
  let shares = indices(valuations.agentCount).map((place) => startingShare(perspective, place + 1));
  const searches = shares.map((_, place): RestartableSearch => ({
    cost: () => (isExact(shares[place]) ? null : 1),
    start(attempt) {
      const query = { perspective, scope: place + 1, floor: noFloor(shares[place]), seed: attempt };
      return followShare(query, shares[place], (share) => (shares = shares.with(place, share)));
    },
  }));
  const work = withRestarts(searches);
  do yield shares;
  while (!work.next().done);
  return shares;
}
