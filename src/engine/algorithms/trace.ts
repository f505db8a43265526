import { indices, rotate, type Allocation } from '../model/allocation';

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

/** A step past the end gives the last frame. */
export function frameAt(events: readonly TraceEvent[], agentCount: number, wanted: number): Frame {
  const step = Math.min(wanted, events.length);
  let bundles = indices(agentCount).map((): number[] => []);
  for (const event of events.slice(0, step)) {
    if (event.type === 'take') {
      const { agent, good, from } = event;
      if (from !== undefined) bundles[from] = bundles[from].filter((held) => held !== good);
      bundles[agent].push(good);
    } else if (event.type === 'swap') bundles = rotate(bundles, event.cycle);
    else if (event.type === 'assign') bundles = event.allocation.map((bundle) => [...bundle]);
  }
  return { step, allocation: bundles, event: events[step - 1] ?? null };
}
