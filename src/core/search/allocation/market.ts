import type { Valuations } from '../../valuations';
import type { Meter, Work } from '../work';
import { estimateValues, type Estimates } from './estimates';
import { balanceWeights, type Claim } from './weights';

/** What bounds a search for an optimum, and guides its trades. */
export interface Market {
  readonly estimates: Estimates;
  /** By agent. */
  readonly weights: readonly number[];
  readonly claim: Claim;
}

export function* openMarket(valuations: Valuations, claim: Claim, meter: Meter): Work<Market> {
  const estimates = yield* estimateValues(valuations, meter);
  return { estimates, claim, weights: yield* balanceWeights(estimates, claim, meter) };
}
