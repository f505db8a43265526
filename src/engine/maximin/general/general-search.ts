// The search for one share where piles have weights, values differ in sign, or goods combine.
//
// Needs sound bounds to start from.
// Ensures that it ends only with the exact share, or a bound at the floor or below.
// Sound because `low` rises only with a partition, and `high` falls only after a pass over all the groups, to the highest
// bound of those that are still open.

import { Meter, type Anytime, type Coroutine } from '../../anytime/anytime';
import { byProgress, interleave, runFor } from '../../anytime/scheduler';
import { indices, without } from '../../model/allocation';
import type { Valuations } from '../../model/valuations';
import type { Perspective, Share, ShareQuery } from '../problem/share';
import { splitByExchanges } from './exchanges';
import { reachTargetByItems } from './item-search';
import { boundLevel } from './level-bound';
import { promisingGroups, usefulMembers } from './promising-groups';
import { resplit } from './resplit';
import { LevelBounds, Splitting } from './splitting';
import { MAX_TABULATED, SubsetSearch } from './subset-search';

/** The slices that a group gets in the first pass. */
const FIRST_BUDGET = 100;
const BUDGET_GROWTH = 4;
/** With so few items the subset search is quicker alone. */
const FEW_ITEMS = 8;

/** Ends once the group is known not to reach the target. No split passes `upperBound`. */
function* solveGroup(splitting: Splitting, upperBound: bigint, seed: number): Coroutine {
  const { bounds, items } = splitting;
  const open = (): boolean => !bounds.decided && bounds.target <= upperBound;
  if (!open()) return;
  const split = items.length > FEW_ITEMS ? yield* splitByExchanges(splitting) : [];
  function* complete(): Coroutine {
    const subsets = open() && items.length <= MAX_TABULATED ? new SubsetSearch(splitting) : null;
    while (open()) if (!(yield* subsets ? subsets.reachTarget() : reachTargetByItems(splitting))) return;
  }
  if (items.length <= MAX_TABULATED) return yield* complete();
  const policy = byProgress(complete(), resplit(splitting, split, seed), () => bounds.share);
  yield* interleave((slices) => (open() ? policy(slices) : null));
}

function* searchEveryone(bounds: LevelBounds, seed: number): Coroutine {
  const { agentCount, goodCount } = bounds.valuations;
  const splitting = new Splitting(bounds, indices(agentCount), indices(goodCount));
  const upperBound = boundLevel(splitting);
  bounds.cap(upperBound);
  yield* solveGroup(splitting, upperBound, seed);
}

/** Iterative deepening, with the small groups first: they are quick, and make the clearest evidence. */
function* searchGroups(bounds: LevelBounds, perspective: Perspective, scope: number | 'any'): Coroutine {
  const { agent, allocation } = perspective;
  const others =
    scope === 'any' ? usefulMembers(bounds, perspective) : without(indices(allocation.length), agent);
  const sizes = scope === 'any' ? others.map((_, place) => place + 2) : [scope];
  for (let budget = FIRST_BUDGET; !bounds.decided; budget *= BUDGET_GROWTH) {
    let highest = bounds.target - 1n;
    for (const size of sizes) {
      for (const group of promisingGroups(bounds, perspective, others, size)) {
        if (bounds.decided) return;
        if (!group || bounds.meter.spend(1000)) yield;
        if (!group) continue;
        const items = group.flatMap((member) => allocation[member]);
        const splitting = new Splitting(bounds, group, items);
        const upperBound = boundLevel(splitting);
        if (!(yield* runFor(solveGroup(splitting, upperBound, budget), budget)))
          highest = upperBound > highest ? upperBound : highest;
      }
      if (bounds.meter.spend(0)) yield;
    }
    bounds.cap(highest);
  }
}

export function* narrowGeneral(valuations: Valuations, query: ShareQuery, start: Share): Anytime<Share> {
  const { perspective, scope, floor, seed = 0 } = query;
  const bounds = new LevelBounds(valuations, perspective.agent, start, floor, new Meter());
  if (!bounds.decided) {
    const work =
      scope === 'everyone' ? searchEveryone(bounds, seed) : searchGroups(bounds, perspective, scope);
    while (!work.next().done) yield bounds.share;
  }
  bounds.cap(bounds.target - 1n);
  return bounds.share;
}
