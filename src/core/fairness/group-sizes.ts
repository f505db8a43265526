import { indices, type Allocation } from '../allocation';
import type { Anytime } from '../anytime';
import { narrowShare } from '../search/share-search';
import type { Valuations } from '../valuations';
import { outlooksOn } from './outlook';
import { startingShare } from './starting-share';
import type { Share } from './verdict';

/** The paper's k-wise fairness: entry k − 1 is her share over the groups of exactly k agents. */
export function* sharesByGroupSize(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
): Anytime<readonly Share[]> {
  const [outlook] = outlooksOn(valuations, allocation, [agent]);
  let shares = indices(valuations.agentCount).map((place) => startingShare(outlook, place + 1));
  const queue = shares.map((share, place) => ({ place, work: narrowShare(outlook, place + 1, share, 0n) }));
  for (let turn = queue.shift(); turn; turn = queue.shift()) {
    yield shares;
    const { value, done } = turn.work.next();
    if (value !== shares[turn.place]) shares = shares.with(turn.place, value);
    if (!done) queue.push(turn);
  }
  return shares;
}
