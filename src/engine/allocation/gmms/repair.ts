// Iterative repair: it reallocates one violated group after another, for as long as that lifts the group's poorest
// member. With identical values it always does, which is the proof of the paper's Theorem 3.
//
// Needs a complete allocation.
// Ensures that the incumbent only improves.
// Sound because the exact checker judges each allocation.

import type { Coroutine } from '../../anytime/anytime';
import type { Allocation } from '../../model/allocation';
import type { SearchContext } from '../branching/context';
import type { ShareEstimator } from './energy';
import type { GmmsIncumbent, Violation } from './gmms-incumbent';

/** What the annealing and the repair work from. */
export interface LocalContext extends SearchContext {
  readonly estimator: ShareEstimator;
  readonly incumbent: GmmsIncumbent;
}

/**
 * The piles of the violation become the bundles of its group. The members choose one by one, and its agent takes the
 * last. With weights each pile was made for its member.
 */
function reallocate(context: LocalContext, allocation: Allocation, { agent, share }: Violation): Allocation {
  const [bundles, piles] = [allocation.slice(), share.partition.slice()];
  if (context.valuations.weights)
    return bundles.map((bundle, member) => piles[share.group.indexOf(member)] ?? bundle);
  for (const member of [...share.group.filter((other) => other !== agent), agent]) {
    const worth = piles.map((pile) => context.estimator.worth(member, pile));
    [bundles[member]] = piles.splice(worth.indexOf(Math.max(...worth)), 1);
  }
  return bundles;
}

export function* repair(context: LocalContext, start: Allocation, slices: number): Coroutine {
  const { estimates, estimator, incumbent } = context;
  const totals = estimates.map((row) => row.reduce((a, b) => a + Math.abs(b), Number.MIN_VALUE));
  const poorest = (allocation: Allocation, group: readonly number[]): number =>
    Math.min(
      ...group.map(
        (member) =>
          estimator.matching(0, member, estimator.worth(member, allocation[member])) / totals[member],
      ),
    );
  for (let allocation = start; ;) {
    const violation = yield* incumbent.offer(allocation, slices);
    if (!violation) return;
    const repaired = reallocate(context, allocation, violation);
    if (poorest(repaired, violation.share.group) <= poorest(allocation, violation.share.group)) return;
    allocation = repaired;
  }
}
