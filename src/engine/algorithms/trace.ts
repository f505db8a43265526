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
);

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
    case 'swap':
      return rotate(allocation, event.cycle);
    case 'assign':
      return event.allocation;
    case 'choose':
    case 'cycle':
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
