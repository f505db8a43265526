// Bin covering by plain backtracking, for a handful of items with additive values. The other searches take longer to
// start than this takes to end, and an exercise is chosen from among hundreds of drafts.

import type { Bundle } from '../model/allocation';
import { matchingAmount } from '../model/claims';
import { compareIntegers, floorDivide, magnitude } from '../model/rational';
import { bundleValue, weightOf, type Valuations } from '../model/valuations';
import type { Share } from './problem/share';

/** The agent's worst pile, scaled to her entitlement. Pile k is for `group[k]`. */
export function worstPile(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  piles: readonly Bundle[],
): bigint {
  return group
    .map((member, k) => matchingAmount(valuations, agent, member, bundleValue(valuations, agent, piles[k])))
    .reduce((least, next) => (next < least ? next : least));
}

/** A split of the items among the group whose worst pile is above `floor`; null if there is none. */
export function splitAbove(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  items: Bundle,
  floor: bigint,
): Bundle[] | null {
  const row = valuations.units[agent];
  const lacks = group.map(
    (member) => floorDivide(floor * weightOf(valuations, member), weightOf(valuations, agent)) + 1n,
  );
  if (lacks.reduce((a, b) => a + b) > bundleValue(valuations, agent, items)) return null;
  const order = items.toSorted((a, b) => compareIntegers(magnitude(row[b]), magnitude(row[a])) || a - b);
  const piles = group.map((): number[] => []);
  /** `gains` is what the goods from `next` on are worth together. */
  const place = (next: number, gains: bigint): boolean => {
    let lacking = 0n;
    for (const lack of lacks) if (lack > 0n) lacking += lack;
    if (lacking > gains) return false;
    if (next === order.length) return true;
    const value = row[order[next]];
    for (let pile = 0; pile < lacks.length; pile++) {
      const lack = lacks[pile];
      // Piles that lack the same amount are interchangeable.
      if (lacks.indexOf(lack) < pile) continue;
      lacks[pile] = lack - value;
      const done = place(next + 1, value > 0n ? gains - value : gains);
      lacks[pile] = lack;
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
