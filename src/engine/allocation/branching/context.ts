import type { Anytime, Coroutine, Meter } from '../../anytime/anytime';
import { fromOwners, indices, type Allocation } from '../../model/allocation';
import { approximate } from '../../model/rational';
import type { Valuations } from '../../model/valuations';

/**
 * Estimates are doubles, made by adding and multiplying at most a few thousand positive numbers, so each is right to
 * one part in 10^11. A bound rules something out only if it fails by more than this factor; closer calls go on to
 * exact arithmetic.
 */
export const MARGIN = 1 + 1e-9;

/** `estimates[agent][good]` is the value as typed, so two agents' estimates compare. It is 0 only if the value is. */
export type Estimates = readonly (readonly number[])[];

/** What every part of one search over allocations works from. */
export interface SearchContext {
  readonly valuations: Valuations;
  readonly estimates: Estimates;
  readonly meter: Meter;
}

export function* estimateValues(valuations: Valuations, meter: Meter): Coroutine<SearchContext> {
  const { units, scales } = valuations;
  const estimates: number[][] = [];
  for (const [agent, row] of units.entries()) {
    estimates.push(row.map((value) => approximate(value, scales[agent])));
    if (meter.spend(60 * row.length)) yield;
  }
  return { valuations, estimates, meter };
}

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
