// Bin covering by plain backtracking, for a handful of items with additive values. The other searches take longer to
// start than this takes to end, and an exercise is chosen from among hundreds of drafts.

import type { Bundle } from '../model/allocation';
import { worstPile } from '../model/claims';
import { compareIntegers, floorDivide, magnitude } from '../model/rational';
import { exactSumOf } from '../model/sums';
import { bundleValue, weightOf, type Valuations } from '../model/valuations';
import type { Share } from './problem/share';

/** A split of the items among the group whose worst pile is above `floor`; null if there is none. */
export function splitAbove(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  items: Bundle,
  floor: bigint,
): Bundle[] | null {
  const row = valuations.units[agent];
  const deficits = group.map(
    (member) => floorDivide(floor * weightOf(valuations, member), weightOf(valuations, agent)) + 1n,
  );
  if (exactSumOf(deficits) > bundleValue(valuations, agent, items)) return null;
  const order = items.toSorted((a, b) => compareIntegers(magnitude(row[b]), magnitude(row[a])) || a - b);
  const piles = group.map((): number[] => []);
  /** `gains` is what the goods from `next` on are worth together. */
  const place = (next: number, gains: bigint): boolean => {
    let totalDeficit = 0n;
    for (const deficit of deficits) if (deficit > 0n) totalDeficit += deficit;
    if (totalDeficit > gains) return false;
    if (next === order.length) return true;
    const value = row[order[next]];
    for (let pile = 0; pile < deficits.length; pile++) {
      const deficit = deficits[pile];
      // Piles that lack the same amount are interchangeable.
      if (deficits.indexOf(deficit) < pile) continue;
      deficits[pile] = deficit - value;
      const done = place(next + 1, value > 0n ? gains - value : gains);
      deficits[pile] = deficit;
      if (!done) continue;
      piles[pile].unshift(order[next]);
      return true;
    }
    return false;
  };
  const gains = order.reduce((sum, item) => (row[item] > 0n ? sum + row[item] : sum), 0n);
  return place(0, gains) ? piles : null;
}

/** Her exact share of these items in this group. */
export function smallShare(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  items: Bundle,
): Share {
  let partition: readonly Bundle[] = group.map((_, pile) => (pile === 0 ? items : []));
  for (;;) {
    const low = worstPile(valuations, agent, group, partition);
    const better = splitAbove(valuations, agent, group, items, low);
    if (!better) return { low, high: low, group, partition };
    partition = better;
  }
}
