import { indices } from '../allocation';
import type { Anytime } from '../anytime';
import type { Groups } from '../fairness/notion';
import type { Outlook } from '../fairness/outlook';
import type { Share } from '../fairness/verdict';
import { compareIntegers } from '../rational';

/** Raises `low` and lowers `high` until the share is exact or known to be at most `floor`. */
export function* narrowShare(outlook: Outlook, groups: Groups, start: Share, floor: bigint): Anytime<Share> {
  const { agent, row, allocation, worth, pool } = outlook;
  const others = indices(allocation.length)
    .filter((other) => other !== agent)
    .sort((a, b) => compareIntegers(worth[b], worth[a]));
  const size =
    groups === 'any' ? 0 : groups === 'everyone' ? allocation.length : Math.min(groups, allocation.length);
  let share = start;
  let steps = 0;
  const target = (): bigint => (share.low > floor ? share.low : floor) + 1n;

  function* split(group: number[]): Generator<Share, void> {
    const goods = [
      ...group.flatMap((member) => allocation[member]),
      ...(groups === 'everyone' ? pool : []),
    ].sort((a, b) => compareIntegers(row[b], row[a]));
    const piles = group.map((): number[] => []);
    const sums = group.map(() => 0n);
    function* place(next: number, rest: bigint): Generator<Share, void> {
      if (++steps % 200 === 0) yield share;
      const goal = target();
      if (goal > share.high || sums.reduce((lack, sum) => (sum < goal ? lack + goal - sum : lack), 0n) > rest)
        return;
      if (next === goods.length) {
        const low = sums.reduce((least, sum) => (sum < least ? sum : least));
        const partition = piles.map((pile) => pile.toSorted((a, b) => a - b));
        share = { low, high: share.high, group: group.toSorted((a, b) => a - b), partition };
        return;
      }
      const value = row[goods[next]];
      const order = indices(sums.length)
        .filter((pile) => sums.indexOf(sums[pile]) === pile)
        .sort((a, b) => compareIntegers(sums[a], sums[b]));
      for (const pile of value === 0n ? order.slice(0, 1) : order) {
        sums[pile] += value;
        piles[pile].push(goods[next]);
        yield* place(next + 1, rest - value);
        piles[pile].pop();
        sums[pile] -= value;
      }
    }
    yield* place(
      0,
      goods.reduce((total, good) => total + row[good], 0n),
    );
  }

  function* extend(group: number[], from: number, total: bigint): Generator<Share, void> {
    if (++steps % 200 === 0) yield share;
    const goal = target();
    const best =
      size > 0
        ? others.slice(from, from + size - group.length)
        : others.slice(from).filter((other) => worth[other] > goal);
    if (goal > share.high || group.length + best.length < size) return;
    if (best.reduce((sum, other) => sum + worth[other], total) < goal * BigInt(group.length + best.length))
      return;
    if (size === 0 || group.length === size) yield* split(group);
    if (group.length === size) return;
    for (let next = from; next < others.length; next++) {
      yield* extend([...group, others[next]], next + 1, total + worth[others[next]]);
    }
  }

  yield* groups === 'everyone' ? split(indices(size)) : extend([agent], 0, worth[agent]);
  return target() > share.high ? share : { ...share, high: target() - 1n };
}
