import { indices } from '../../model/allocation';
import type { Formulation } from '../bounds/configuration-lp';

/**
 * The configuration LP of bin packing starts with each chore in a pile of its own and saves as many piles as it can: a
 * column of s chores saves s − 1, and a chore's price is 1 less its dual.
 */
export const PACKING_LP: Formulation = {
  sign: -1,
  // A chore can take the place of a larger one, and a place may stay empty. So no price is below 0.
  dualCuts: (kindCount) => [
    ...indices(kindCount - 1).map((kind) => ({ gain: 0, takes: [kind + 1], gives: kind })),
    { gain: -1, takes: [], gives: kindCount - 1 },
  ],
  // A bundle that stays out is like a pile that always fits. If their number is fixed, those piles are counted apart.
  gain: (length, countedApart) => (countedApart ? length : length - 1),
  pilesAt: (gain, choreCount, countedApart) => choreCount - gain + countedApart,
  priceAt: (dual) => 1 - dual,
};
