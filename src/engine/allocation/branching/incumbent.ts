import type { Anytime } from '../../anytime/anytime';
import type { Work } from '../../anytime/work';
import { fromOwners, indices, type Allocation } from '../../model/allocation';
import type { Valuations } from '../../model/valuations';
import type { Incumbent } from '../welfare/objective';

/** Where a search for an allocation stands. */
export interface Standing {
  /** Complete, with each bundle in index order. The same object until a better one is found. */
  readonly allocation: Allocation;
  readonly examined: number;
  /** Whether the search has ended, so that nothing beats the allocation. */
  readonly proved: boolean;
}

/** About a tenth of a second. */
const SLICES_PER_COUNT = 1000;

/** An answer that takes no time. */
export function dealInTurn({ agentCount, goodCount }: Valuations): Allocation {
  return fromOwners(
    indices(goodCount).map((good) => good % agentCount),
    agentCount,
  );
}

export function inOrder(allocation: Allocation): Allocation {
  return allocation.map((bundle) => bundle.toSorted((a, b) => a - b));
}

/** Shows the incumbent at once, and again whenever the work improves it or the count has grown for a while. */
export function* report(work: Work, incumbent: Incumbent): Anytime<Standing> {
  let shown = incumbent.allocation;
  let standing = { allocation: inOrder(shown), examined: incumbent.examined, proved: false };
  for (let slice = 1; !standing.proved; slice++) {
    yield standing;
    const { done: proved = false } = work.next();
    const { allocation, examined } = incumbent;
    if (allocation !== shown) standing = { allocation: inOrder((shown = allocation)), examined, proved };
    else if (proved || (slice % SLICES_PER_COUNT === 0 && examined > standing.examined))
      standing = { ...standing, examined, proved };
  }
  return standing;
}
