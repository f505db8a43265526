import { indices, rotate, type Allocation, type Bundle } from '../model/allocation';

/** One step of an algorithm. `line` indexes its pseudocode. */
export type TraceEvent = { readonly line: number } & (
  | { readonly type: 'choose'; readonly agent: number }
  /** The good comes from the pool, or from the agent `from`. */
  | { readonly type: 'take'; readonly agent: number; readonly good: number; readonly from?: number }
  /** Each agent on the cycle envies the next. */
  | { readonly type: 'cycle'; readonly cycle: readonly number[] }
  | { readonly type: 'swap'; readonly cycle: readonly number[] }
  /** A search's answer, which arrives whole. */
  | { readonly type: 'assign'; readonly allocation: Allocation }
  /** Several goods from the pool at once: a pile, a bag, or all that is left. */
  | { readonly type: 'receive'; readonly agent: number; readonly goods: Bundle }
  /** The piles are nobody's yet. */
  | { readonly type: 'cut'; readonly agent: number; readonly piles: readonly Bundle[] }
  /** Each of these k agents fixes 1/(2k) of the pool as her target. */
  | { readonly type: 'target'; readonly agents: readonly number[] }
  /** The good goes into the bag, which counts as part of the pool until someone receives it. */
  | { readonly type: 'bag'; readonly good: number }
  /** Each agent sorts her row. */
  | { readonly type: 'sort' }
  /** A step of Algorithm 1 on the sorted rows. Its goods are ranks, from 0 for the best. */
  | { readonly type: 'ranked'; readonly event: TraceEvent }
);

/** The event itself, or the step on the sorted rows that it stands for. */
export function innerEvent(event: TraceEvent): TraceEvent {
  return event.type === 'ranked' ? event.event : event;
}

/** The picture after some number of events. Bundles keep the order in which their goods were taken. */
export interface Frame {
  readonly step: number;
  readonly allocation: Allocation;
  /** The event that led here; null at step 0. */
  readonly event: TraceEvent | null;
}

export function afterEvent(allocation: Allocation, event: TraceEvent): Allocation {
  switch (event.type) {
    case 'take': {
      const { agent, good, from } = event;
      const without = (holder: number): Bundle => allocation[holder].filter((held) => held !== good);
      const left = from === undefined ? allocation : allocation.with(from, without(from));
      return left.with(agent, [...left[agent], good]);
    }
    case 'receive':
      return allocation.with(event.agent, [...allocation[event.agent], ...event.goods]);
    case 'swap':
      return rotate(allocation, event.cycle);
    case 'assign':
      return event.allocation;
    case 'choose':
    case 'cycle':
    case 'cut':
    case 'target':
    case 'bag':
    case 'sort':
    case 'ranked':
      return allocation;
  }
}

/** A step past the end gives the last frame. */
export function frameAt(events: readonly TraceEvent[], agentCount: number, wanted: number): Frame {
  const step = Math.min(wanted, events.length);
  const empty: Allocation = indices(agentCount).map(() => []);
  const allocation = events.slice(0, step).reduce(afterEvent, empty);
  return { step, allocation, event: events[step - 1] ?? null };
}
