// Lagrange multipliers for the problem with divisible goods, by a smoothed tâtonnement.
//
// Needs each agent's target value.
// Ensures positive multipliers, by agent, under which giving each good to the highest weighted value comes close to
// the targets.
// Sound because any positive multipliers give valid bounds, so only speed rests on their accuracy.

import type { Coroutine } from '../../anytime/anytime';
import { sumOf } from '../../model/sums';
import type { SearchContext } from './context';

/** What an agent should get, up to a factor common to all, when her value counts with this multiplier. */
export type TargetValue = (agent: number, multiplier: number) => number;

/** The problem with divisible goods, roughly solved. It bounds the complete search and guides the local one. */
export interface Relaxation extends SearchContext {
  /** By agent. Her weighted value for a good is its value times her multiplier. */
  readonly multipliers: readonly number[];
  readonly targetValue: TargetValue;
}

const STAGES = 8;
const ROUNDS_PER_STAGE = 5;
/** Caps target / received, and its inverse, in one update of a multiplier. */
const MAX_RATIO = 1e6;

/**
 * Each good is shared out in proportion to a power of the weighted values, and an agent who gets too little has her
 * multiplier raised. The power doubles from stage to stage.
 */
export function* relax(context: SearchContext, targetValue: TargetValue): Coroutine<Relaxation> {
  const { estimates, meter } = context;
  const multipliers = estimates.map((row) => 1 / (sumOf(row) || 1));
  const parts = multipliers.slice();
  for (let round = 0; round < STAGES * ROUNDS_PER_STAGE; round++) {
    const squarings = 1 + Math.floor(round / ROUNDS_PER_STAGE);
    const received = multipliers.map(() => 0);
    for (let good = 0; good < estimates[0].length; good++) {
      for (let agent = 0; agent < parts.length; agent++)
        parts[agent] = multipliers[agent] * estimates[agent][good];
      const total = sharpen(parts, squarings);
      for (let agent = 0; agent < parts.length && total > 0; agent++)
        received[agent] += (estimates[agent][good] * parts[agent]) / total;
      if (meter.spend(20 + 15 * parts.length)) yield;
    }
    const targets = multipliers.map((multiplier, agent) => targetValue(agent, multiplier));
    const weighted = (amounts: readonly number[]): number =>
      amounts.reduce((sum, amount, agent) => sum + multipliers[agent] * amount, 0);
    const [got, wanted] = [weighted(received), weighted(targets)];
    if (got === 0 || wanted === 0) break;
    targets.forEach((each, agent) => {
      const ratio = (each * got) / wanted / (received[agent] || Number.MIN_VALUE);
      multipliers[agent] *= Math.min(MAX_RATIO, Math.max(1 / MAX_RATIO, ratio)) ** (1 / (1 + 2 ** squarings));
    });
  }
  return { ...context, multipliers, targetValue };
}

/** Divides the parts by the largest and raises them to the power 2^squarings. Returns their sum. */
function sharpen(parts: number[], squarings: number): number {
  let [max, total] = [0, 0];
  for (const part of parts) if (part > max) max = part;
  for (let place = 0; place < parts.length && max > 0; place++) {
    let part = parts[place] / max;
    for (let left = squarings; left > 0; left--) part = part < 1e-9 ? 0 : part * part;
    total += parts[place] = part;
  }
  return total;
}
