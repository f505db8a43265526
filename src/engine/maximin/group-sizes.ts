import type { Anytime } from '../anytime/anytime';
import { takeTurns, type Task } from '../anytime/restarts';
import { indices, type Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import { outlooksOn } from './problem/perspective';
import { isExact, type Share } from './problem/share';
import { followShare } from './share-search';
import { startingShare } from './starting-share';

/** The paper's k-wise fairness: entry k − 1 is her share over the groups of exactly k agents. */
export function* sharesByGroupSize(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): Anytime<readonly Share[]> {
  const [outlook] = outlooksOn(valuations, allocation, [agent]);
  let shares = indices(valuations.agentCount).map((place) => startingShare(outlook, place + 1));
  const tasks = shares.map((_, place): Task => ({
    cost: () => (isExact(shares[place]) ? null : 1),
    start: (attempt) =>
      followShare(
        outlook,
        place + 1,
        shares[place],
        0n,
        (share) => (shares = shares.with(place, share)),
        attempt,
      ),
  }));
  const turns = takeTurns(tasks);
  do yield shares;
  while (!turns.next().done);
  return shares;
}
