// Bounds that need no search, where piles have weights, values differ in sign, or goods combine.
//
// A level is a pile's worth divided by its weight. A share is the agent's weight times the level of the poorest pile.

import { indices, without } from '../../model/allocation';
import { worstPile } from '../../model/claims';
import { compareIntegers, floorDivide } from '../../model/rational';
import { exactSumOver } from '../../model/sums';
import { additiveBound, bundleValue, weightOf, type Valuations } from '../../model/valuations';
import type { Perspective, Scope, Share } from './share';

/** By holder: an upper bound on what her bundle adds to any split of a group's items. */
export function maxAdded(
  valuations: Valuations,
  { agent, allocation, worth }: Perspective,
): readonly bigint[] {
  if (valuations.combinations.length === 0) return worth;
  const row = additiveBound(valuations, agent);
  return allocation.map((bundle) => exactSumOver(row, bundle));
}

/** The group of the agent's with the highest average level, by Dinkelbach's method, and that level rounded down. */
function richestGroup(
  valuations: Valuations,
  perspective: Perspective,
  size: number | 'any',
): { readonly group: number[]; readonly average: bigint } {
  const { agent, allocation } = perspective;
  const added = maxAdded(valuations, perspective);
  const weights = allocation.map((_, member) => weightOf(valuations, member));
  const richestAt = (level: bigint): ReturnType<typeof richestGroup> => {
    const surplus = added.map((amount, member) => amount - level * weights[member]);
    const others = without(indices(added.length), agent);
    const joined =
      size === 'any'
        ? others.filter((other) => surplus[other] > 0n)
        : others.sort((a, b) => compareIntegers(surplus[b], surplus[a])).slice(0, size - 1);
    const group = [agent, ...joined].sort((a, b) => a - b);
    return { group, average: floorDivide(exactSumOver(added, group), exactSumOver(weights, group)) };
  };
  for (let best = richestAt(floorDivide(added[agent], weights[agent])); ;) {
    const next = richestAt(best.average + 1n);
    if (next.average <= best.average) return best;
    best = next;
  }
}

function ofEveryone(valuations: Valuations, { agent, allocation, worth, pool }: Perspective): Share {
  const group = indices(allocation.length);
  const weights = group.map((member) => weightOf(valuations, member));
  // Goods do most good in the poorest pile, and chores least harm in the richest.
  const sign = bundleValue(valuations, agent, pool) < 0n ? -1n : 1n;
  const taker = group.reduce((a, b) => (sign * worth[b] * weights[a] < sign * worth[a] * weights[b] ? b : a));
  const topped = [...allocation[taker], ...pool].sort((a, b) => a - b);
  const partition = allocation.with(taker, topped);
  const total = exactSumOver(additiveBound(valuations, agent), partition.flat());
  const average = floorDivide(total, exactSumOver(weights, group));
  const low = worstPile(valuations, agent, group, partition);
  return { low, high: group.length === 1 ? low : weights[agent] * average, group, partition };
}

export function generalStart(valuations: Valuations, perspective: Perspective, scope: Scope): Share {
  if (scope === 'everyone') return ofEveryone(valuations, perspective);
  const { agent, allocation } = perspective;
  const richest = richestGroup(valuations, perspective, scope);
  const group = scope === 'any' ? [agent] : richest.group;
  const partition = group.map((member) => allocation[member]);
  const low = worstPile(valuations, agent, group, partition);
  const alone = scope === 1 || allocation.length === 1;
  return { low, high: alone ? low : weightOf(valuations, agent) * richest.average, group, partition };
}
