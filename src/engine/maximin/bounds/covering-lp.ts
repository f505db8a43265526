import { indices } from '../../model/allocation';
import type { Formulation } from './configuration-lp';

/** The configuration LP of bin covering makes as many piles that reach the target as it can. */
export const COVERING_LP: Formulation = {
  sign: 1,
  // A good can stand in for a lesser one.
  dualCuts: (kindCount) =>
    indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind], gives: kind + 1 })),
  gain: () => 1,
  pilesAt: (gain) => gain,
  priceAt: (dual) => dual,
};
