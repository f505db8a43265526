import type { Valuations } from '../../valuations';
import type { Meter, Work } from '../work';
import { estimateValues, type Estimates } from './estimates';
import { balanceMultipliers, type Claim } from './multipliers';

/** What bounds a search for an optimum, and guides its trades. */
export interface Guide {
  readonly estimates: Estimates;
  /** By agent. Her weighted value for a good is its value times her multiplier. */
  readonly multipliers: readonly number[];
  readonly claim: Claim;
}

export function* makeGuide(valuations: Valuations, claim: Claim, meter: Meter): Work<Guide> {
  const estimates = yield* estimateValues(valuations, meter);
  return { estimates, claim, multipliers: yield* balanceMultipliers(estimates, claim, meter) };
}
