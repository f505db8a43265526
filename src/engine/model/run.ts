// Record, then play: an algorithm returns its events, and a pure function gives the frame at any step.

import { indices, rotate, without, type Allocation, type Bundle } from './allocation';
import type { Rational } from './rational';

/** Who gets what part of each item, and how much money. A plain allocation has neither of the optional fields. */
export interface Outcome {
  /** The items that are held whole. */
  readonly allocation: Allocation;
  /** By agent and item: her part of it, or her chance of it. */
  readonly fractions?: readonly (readonly Rational[])[];
  /** By agent: what she receives, so paying is below 0. */
  readonly payments?: readonly Rational[];
}

/** The events that every player knows. Agents and goods count from 0. */
export type GeneralEvent =
  /** The agent is the next to pick. */
  | { readonly type: 'choose'; readonly agent: number }
  /** The good comes from the pool, or from the agent `from`. */
  | { readonly type: 'take'; readonly agent: number; readonly good: number; readonly from?: number }
  /** Each agent on the cycle envies the next. */
  | { readonly type: 'cycle'; readonly cycle: readonly number[] }
  /** Each agent on the cycle takes the next one's bundle. */
  | { readonly type: 'swap'; readonly cycle: readonly number[] }
  /** An allocation that arrives whole, such as a search's answer. */
  | { readonly type: 'assign'; readonly allocation: Allocation }
  /** Several goods from the pool at once. */
  | { readonly type: 'receive'; readonly agent: number; readonly goods: Bundle };

/**
 * Events that only one algorithm understands, by type. Each algorithm adds its own by declaration merging. They move
 * no item. One with an `event` field wraps a step of an inner run.
 */
export interface OwnEvents {}

export type OwnEvent = {
  [Type in keyof OwnEvents]: { readonly type: Type } & OwnEvents[Type];
}[keyof OwnEvents];

/** One step of an algorithm. `line` indexes its pseudocode. */
export type TraceEvent = { readonly line: number } & (GeneralEvent | OwnEvent);

/** The step of the inner run that the event wraps, or else the event itself. */
export function innerEvent(event: TraceEvent): TraceEvent {
  return 'event' in event ? (event.event as TraceEvent) : event;
}

/** Where a search stands. The first three are the GMMS search's, the last two an optimiser's. */
export type SearchStatus = 'found' | 'none' | 'undecided' | 'optimal' | 'best-found';

/** Whether more work could still change the answer. */
export function isOpen(search: SearchStatus | undefined): boolean {
  return search === 'undecided' || search === 'best-found';
}

/** An algorithm's steps and its result, with each bundle in index order. */
export interface Run extends Outcome {
  readonly events: readonly TraceEvent[];
  readonly search?: SearchStatus;
  /** How many allocations, whole or in part, the search has looked at. */
  readonly examined?: number;
  /** From the GMMS search: the allocation's ratio, or a lower bound while undecided. Mixed items have none. */
  readonly ratio?: Rational;
}

/** The outcome after some number of events. Bundles keep the order in which their goods were taken. */
export interface Frame extends Outcome {
  readonly step: number;
  /** The event that led here; null at step 0. */
  readonly event: TraceEvent | null;
}

export function afterEvent(allocation: Allocation, event: TraceEvent): Allocation {
  switch (event.type) {
    case 'take': {
      const { agent, good, from } = event;
      const left = from === undefined ? allocation : allocation.with(from, without(allocation[from], good));
      return left.with(agent, [...left[agent], good]);
    }
    case 'receive':
      return allocation.with(event.agent, [...allocation[event.agent], ...event.goods]);
    case 'swap':
      return rotate(allocation, event.cycle);
    case 'assign':
      return event.allocation;
    default:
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
