// Branch and bound over an agent's groups of one size.
//
// Needs the target only to rise while it runs.
// Ensures that every group that could reach the target is listed, or else one that does at least as well.
// Sound because a group reaches a level only if its bundles' surpluses over that level sum to 0 or more. Agents who hold
// nothing differ only by weight, and the best pile to add is the lightest for goods and the heaviest for chores.

import { indices, without } from '../../model/allocation';
import { compareIntegers } from '../../model/rational';
import { prefixSums } from '../../model/sums';
import { weightOf } from '../../model/valuations';
import { maxAdded } from '../problem/general-start';
import type { Perspective } from '../problem/share';
import type { LevelBounds } from './splitting';

/** The others who could raise her share over groups of any size. */
export function usefulMembers({ valuations }: LevelBounds, { agent, allocation }: Perspective): number[] {
  // Among goods, a group does no worse without an empty bundle, nor without a single good if all piles count alike.
  const minLength = !valuations.monotone ? 0 : valuations.weights ? 1 : 2;
  return without(indices(allocation.length), agent).filter((other) => allocation[other].length >= minLength);
}

/** Gives null now and then, so that the caller can pause. */
export function* promisingGroups(
  bounds: LevelBounds,
  perspective: Perspective,
  others: readonly number[],
  size: number,
): Generator<number[] | null, void, void> {
  const { valuations, agent, target, meter } = bounds;
  const holdsNothing = (member: number): boolean => perspective.allocation[member].length === 0;
  const weights = perspective.allocation.map((_, member) => weightOf(valuations, member));
  const surplus = maxAdded(valuations, perspective).map((added, member) => added - target * weights[member]);
  const order = others.toSorted(
    (a, b) => compareIntegers(surplus[b], surplus[a]) || compareIntegers(weights[b], weights[a]),
  );
  const before = prefixSums(order.map((member) => surplus[member]));
  meter.charge(500 * weights.length);

  function* extend(
    group: number[],
    from: number,
    sum: bigint,
    emptyAllowed: boolean,
  ): ReturnType<typeof promisingGroups> {
    const missing = size - group.length;
    if (missing === 0) return yield group;
    for (let place = from; place + missing <= order.length; place++) {
      if (sum + before[place + missing] - before[place] < 0n) return;
      if (meter.spend(300)) yield null;
      const member = order[place];
      if (emptyAllowed || !holdsNothing(member))
        yield* extend([...group, member], place + 1, sum + surplus[member], emptyAllowed);
      emptyAllowed &&= !holdsNothing(member);
    }
  }

  yield* extend([agent], 0, surplus[agent], true);
}
