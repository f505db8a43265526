// Large-neighbourhood search: the poorest pile and a few others are split afresh by the subset search.
//
// Needs a split of the group.
// Ensures that the bounds are offered each better split. It never ends.
// Sound because the bounds add up each split for themselves.

import type { Coroutine } from '../../anytime/anytime';
import { indices, without, type Bundle } from '../../model/allocation';
import { randomBelow, seededRandom } from '../../model/random';
import { bundleValue, weightOf } from '../../model/valuations';
import { Splitting } from './splitting';
import { SubsetSearch } from './subset-search';

const MAX_POOLED = 14;
/** The chance that the poorest pile is left out. Evening out others gives it new items to draw on. */
const SHAKE_CHANCE = 0.5;

/** `start[k]` is the pile of `splitting.members[k]`. */
export function* resplit({ members, bounds }: Splitting, start: readonly Bundle[], seed: number): Coroutine {
  const { valuations, agent, meter } = bounds;
  const random = seededRandom(seed);
  const piles = [...start];
  const levelAt = (pile: number): bigint =>
    bundleValue(valuations, agent, piles[pile]) / weightOf(valuations, members[pile]);
  const levels = indices(piles.length).map(levelAt);
  for (;;) {
    if (meter.spend(2000 + 100 * piles.length)) yield;
    const all = indices(piles.length);
    const first =
      random() < SHAKE_CHANCE
        ? randomBelow(random, all.length)
        : all.reduce((a, b) => (levels[b] < levels[a] ? b : a));
    const [chosen, others] = [[first], without(all, first)];
    for (let pooled = piles[first].length; others.length > 0;) {
      const [next] = others.splice(randomBelow(random, others.length), 1);
      if ((pooled += piles[next].length) > MAX_POOLED) break;
      chosen.push(next);
    }
    if (chosen.length < 2) continue;
    const [group, partition] = [chosen.map((pile) => members[pile]), chosen.map((pile) => piles[pile])];
    const part = bounds.forSubgroup(group, partition);
    const search = new SubsetSearch(new Splitting(part, group, partition.flat()));
    const before = part.share;
    while (!part.decided && (yield* search.reachTarget()));
    if (part.share === before) continue;
    for (const pile of chosen) {
      piles[pile] = part.share.partition[part.share.group.indexOf(members[pile])];
      levels[pile] = levelAt(pile);
    }
    if (levels.every((level) => level >= bounds.target)) bounds.offer(members, piles);
  }
}
