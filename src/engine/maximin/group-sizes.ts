import type { Anytime } from '../anytime/anytime';
import { withRestarts, type RestartableSearch } from '../anytime/restarts';
import { indices, type Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import { perspectivesOn } from './problem/perspective';
import { isExact, type Share } from './problem/share';
import { followShare } from './share-search';
import { startingShare } from './starting-share';

/** The paper's k-wise fairness: entry k − 1 is her share over the groups of exactly k agents. */
export function* sharesByGroupSize(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): Anytime<readonly Share[]> {
  const [perspective] = perspectivesOn(valuations, allocation, [agent]);
  let shares = indices(valuations.agentCount).map((place) => startingShare(perspective, place + 1));
  const searches = shares.map((_, place): RestartableSearch => ({
    cost: () => (isExact(shares[place]) ? null : 1),
    start: (attempt) =>
      followShare(
        perspective,
        place + 1,
        shares[place],
        0n,
        (share) => (shares = shares.with(place, share)),
        attempt,
      ),
  }));
  const work = withRestarts(searches);
  do yield shares;
  while (!work.next().done);
  return shares;
}
