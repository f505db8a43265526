import type { Work } from '../../anytime/work';
import type { Allocation } from '../../model/allocation';
import { sumOver } from '../../model/sums';
import type { Estimates } from '../branching/estimates';
import type { GmmsRecord, Objection } from './gmms-incumbent';

/** The objector's piles become the group's bundles. The members choose in turn, and she takes the last. */
function grant(estimates: Estimates, allocation: Allocation, { agent, share }: Objection): Allocation {
  const [bundles, piles] = [allocation.slice(), share.partition.slice()];
  for (const member of [...share.group.filter((other) => other !== agent), agent]) {
    const worth = piles.map((pile) => sumOver(estimates[member], pile));
    [bundles[member]] = piles.splice(worth.indexOf(Math.max(...worth)), 1);
  }
  return bundles;
}

/**
 * Grants one objection after another, for as long as that lifts the group's poorest member. With identical values it
 * always does, which is the proof of the paper's Theorem 3, and with nearly identical ones it often does.
 */
export function* redress(estimates: Estimates, start: Allocation, record: GmmsRecord, slices: number): Work {
  const poorest = (allocation: Allocation, group: readonly number[]): number =>
    Math.min(
      ...group.map(
        (member) =>
          sumOver(estimates[member], allocation[member]) /
          estimates[member].reduce((a, b) => a + b, Number.MIN_VALUE),
      ),
    );
  for (let allocation = start; ;) {
    const objection = yield* record.offer(allocation, slices);
    if (!objection) return;
    const granted = grant(estimates, allocation, objection);
    if (poorest(granted, objection.share.group) <= poorest(allocation, objection.share.group)) return;
    allocation = granted;
  }
}
