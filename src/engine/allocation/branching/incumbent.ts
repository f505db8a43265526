import type { Anytime, Coroutine } from '../../anytime/anytime';
import { fromOwners, indices, type Allocation } from '../../model/allocation';
import type { Valuations } from '../../model/valuations';

/** The best allocation so far, which searches share and replace. */
export interface Incumbent {
  allocation: Allocation;
  /** How many allocations, whole or in part, were looked at. */
  examined: number;
}

/** Where a search for an allocation stands. */
export interface SearchProgress {
  /** Complete, with each bundle in index order. The same object until a better one is found. */
  readonly allocation: Allocation;
  readonly examined: number;
  /** Whether the search has ended, so that nothing beats the allocation. */
  readonly proved: boolean;
}

/** About a tenth of a second. */
const SLICES_PER_COUNT = 1000;

/** Good g goes to agent g mod n: an answer that takes no time. */
export function cyclicAllocation({ agentCount, goodCount }: Valuations): Allocation {
  const owners = indices(goodCount).map((good) => good % agentCount);
  return fromOwners(owners, agentCount);
}

export function inOrder(allocation: Allocation): Allocation {
  return allocation.map((bundle) => bundle.toSorted((a, b) => a - b));
}

/** Yields a new answer whenever the incumbent changes, and a new `examined` every `SLICES_PER_COUNT` slices. */
export function* reportProgress(work: Coroutine, incumbent: Incumbent): Anytime<SearchProgress> {
  let shown = incumbent.allocation;
  let progress = { allocation: inOrder(shown), examined: incumbent.examined, proved: false };
  for (let slice = 1; !progress.proved; slice++) {
    yield progress;
    const { done: proved = false } = work.next();
    const { allocation, examined } = incumbent;
    if (allocation !== shown) progress = { allocation: inOrder((shown = allocation)), examined, proved };
    else if (proved || (slice % SLICES_PER_COUNT === 0 && examined > progress.examined))
      progress = { ...progress, examined, proved };
  }
  return progress;
}
