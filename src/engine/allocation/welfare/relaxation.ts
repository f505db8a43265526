import type { Meter, Work } from '../../anytime/work';
import type { Valuations } from '../../model/valuations';
import { estimateValues, type Estimates } from '../branching/estimates';
import { balanceMultipliers, type TargetValue } from '../branching/multipliers';

/** The problem with divisible goods, roughly solved. It bounds the complete search and guides the local one. */
export interface Relaxation {
  readonly estimates: Estimates;
  /** By agent. Her weighted value for a good is its value times her multiplier. */
  readonly multipliers: readonly number[];
  readonly targetValue: TargetValue;
}

export function* relax(valuations: Valuations, targetValue: TargetValue, meter: Meter): Work<Relaxation> {
  const estimates = yield* estimateValues(valuations, meter);
  return { estimates, targetValue, multipliers: yield* balanceMultipliers(estimates, targetValue, meter) };
}
