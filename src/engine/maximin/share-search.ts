import type { Anytime } from '../anytime/anytime';
import type { Work } from '../anytime/work';
import { indices, type Bundle } from '../model/allocation';
import { exactSumOver, least } from '../model/sums';
import { FEW_GOODS } from './complete/portfolio';
import { GroupSearch } from './groups/group-search';
import { ShareBounds } from './groups/share-bounds';
import { nearMultiples, type Translation } from './near-multiples';
import type { Perspective } from './problem/perspective';
import { mergeShares, type Scope, type Share } from './problem/share';
import { startingShare } from './starting-share';

/** Rounded weights are scaled afresh, more finely, once the upper bound has fallen below this weight. */
const TOO_COARSE = 2 ** 30;

const isDecided = ({ low, high }: Share, floor: bigint): boolean => high <= floor || high === low;

function* narrow(
  perspective: Perspective,
  scope: Scope,
  start: Share,
  floor: bigint,
  seed: number,
): Anytime<Share> {
  if (isDecided(start, floor)) return start;
  const bounds = new ShareBounds(perspective, start, floor);
  const work = new GroupSearch(perspective, scope, bounds, seed).run();
  const { scaled } = bounds;
  if (scaled.roundingError > 0 && scaled.target(bounds.high).demand < TOO_COARSE) {
    yield bounds.share;
    return yield* narrow(perspective, scope, bounds.share, floor, seed);
  }
  while (!work.next().done) yield bounds.share;
  return bounds.share;
}

function* narrowTranslated(
  { row, forth, back }: Translation,
  perspective: Perspective,
  scope: Scope,
  start: Share,
  floor: bigint,
  seed: number,
): Anytime<Share> {
  const worthIn = (values: readonly bigint[], piles: readonly Bundle[]): bigint[] =>
    piles.map((pile) => exactSumOver(values, pile));
  const restate = (share: Share, values: readonly bigint[], high: bigint): Share => ({
    ...share,
    low: least(worthIn(values, share.partition)),
    high,
  });
  const translated = { ...perspective, row, worth: worthIn(row, perspective.allocation) };
  const work = narrow(translated, scope, restate(start, row, forth(start.high)), forth(floor), seed);
  for (let share = start, last: Share | undefined; ;) {
    const { value, done } = work.next();
    if (value !== last) share = mergeShares(share, restate(value, perspective.row, back(value.high)));
    if (done) return share;
    last = value;
    yield share;
  }
}

/**
 * Raises `low` and lowers `high` until the share is exact, or is known to be at most `floor`. Another seed makes the
 * heuristics take another path.
 */
export function* narrowShare(
  perspective: Perspective,
  scope: Scope,
  start: Share,
  floor: bigint,
  seed = 0,
): Anytime<Share> {
  let share = start;
  for (const translation of perspective.row.length > FEW_GOODS ? nearMultiples(perspective.row) : []) {
    if (!isDecided(share, floor))
      share = yield* narrowTranslated(translation, perspective, scope, share, floor, seed);
  }
  return yield* narrow(perspective, scope, share, floor, seed);
}

/** The same as work, which hands over the share whenever it changes. */
export function* followShare(
  perspective: Perspective,
  scope: Scope,
  start: Share,
  floor: bigint,
  onChange: (share: Share) => void,
  seed = 0,
): Work {
  const work = narrowShare(perspective, scope, start, floor, seed);
  for (let last = start; ; yield) {
    const { value, done } = work.next();
    if (value !== last) onChange((last = value));
    if (done) return;
  }
}

/** The maximin share of one row of values, over so many piles. */
export function searchMaximinShare(row: readonly bigint[], pileCount: number): Anytime<Share> {
  const piles = indices(pileCount);
  const perspective = {
    agent: 0,
    row,
    allocation: piles.map(() => []),
    worth: piles.map(() => 0n),
    pool: indices(row.length),
  };
  return narrowShare(perspective, 'everyone', startingShare(perspective, 'everyone'), 0n);
}
