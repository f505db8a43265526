import type { Anytime } from '../anytime/anytime';
import type { Work } from '../anytime/work';
import type { Bundle } from '../model/allocation';
import { exactSumOver, least } from '../model/sums';
import { FEW_GOODS } from './complete/portfolio';
import { GroupSearch } from './groups/group-search';
import { Bracket } from './groups/share-bounds';
import { nearMultiples, type Translation } from './near-multiples';
import type { Outlook } from './problem/perspective';
import { mergeShares, type Scope, type Share } from './problem/share';

/** A rounding ruler on which the bound has fallen below this weight is replaced by a finer one. */
const TOO_COARSE = 2 ** 30;

const isSettled = ({ low, high }: Share, floor: bigint): boolean => high <= floor || high === low;

function* narrow(outlook: Outlook, scope: Scope, start: Share, floor: bigint, seed: number): Anytime<Share> {
  if (isSettled(start, floor)) return start;
  const bracket = new Bracket(outlook, start, floor);
  const work = new GroupSearch(outlook, scope, bracket, seed).run();
  const { ruler } = bracket;
  if (ruler.blur > 0 && ruler.target(bracket.high).need < TOO_COARSE) {
    yield bracket.share;
    return yield* narrow(outlook, scope, bracket.share, floor, seed);
  }
  while (!work.next().done) yield bracket.share;
  return bracket.share;
}

function* narrowTranslated(
  { row, forth, back }: Translation,
  outlook: Outlook,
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
  const translated = { ...outlook, row, worth: worthIn(row, outlook.allocation) };
  const work = narrow(translated, scope, restate(start, row, forth(start.high)), forth(floor), seed);
  for (let share = start, last: Share | undefined; ;) {
    const { value, done } = work.next();
    if (value !== last) share = mergeShares(share, restate(value, outlook.row, back(value.high)));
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
  outlook: Outlook,
  scope: Scope,
  start: Share,
  floor: bigint,
  seed = 0,
): Anytime<Share> {
  let share = start;
  for (const translation of outlook.row.length > FEW_GOODS ? nearMultiples(outlook.row) : []) {
    if (!isSettled(share, floor))
      share = yield* narrowTranslated(translation, outlook, scope, share, floor, seed);
  }
  return yield* narrow(outlook, scope, share, floor, seed);
}

/** The same as work, which hands over the share whenever it changes. */
export function* followShare(
  outlook: Outlook,
  scope: Scope,
  start: Share,
  floor: bigint,
  onChange: (share: Share) => void,
  seed = 0,
): Work {
  const work = narrowShare(outlook, scope, start, floor, seed);
  for (let last = start; ; yield) {
    const { value, done } = work.next();
    if (value !== last) onChange((last = value));
    if (done) return;
  }
}
