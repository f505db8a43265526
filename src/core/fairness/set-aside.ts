import type { Demand, View } from './notion';

/** The demand left once one of these goods is set aside: the first that no other beats. */
export function setAside(
  { row, own, theirs }: View,
  goods: readonly number[],
  beats: (value: bigint, rival: bigint) => boolean,
): Demand {
  if (goods.length === 0) return { least: 0n, good: null };
  const good = goods.reduce((chosen, next) => (beats(row[next], row[chosen]) ? next : chosen));
  return { least: theirs - row[good], good: own < theirs ? good : null };
}

export function valuedGoods({ row, bundle }: View): number[] {
  return bundle.filter((good) => row[good] > 0n);
}
