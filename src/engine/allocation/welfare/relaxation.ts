import type { Meter, Work } from '../../anytime/work';
import type { Valuations } from '../../model/valuations';
import { estimateValues, type Estimates } from '../branching/estimates';
import { balanceMultipliers, type Claim } from '../branching/multipliers';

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
