import type { Meter, Coroutine } from '../../anytime/anytime';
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
