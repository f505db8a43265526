import { indices } from '../../model/allocation';
import { generateColumns, type Formulation } from '../bounds/configuration-lp';
import type { PileMethods } from '../complete/pile-methods';
import { limitMakespan, makespanBound } from './makespan-bounds';
import { ScaledCosts } from './scaled-costs';

/**
 * The configuration LP of bin packing starts with each chore in a pile of its own and saves as many piles as it can: a
 * column of s chores saves s − 1, and a chore's price is 1 less its dual.
 */
const PACKING_LP: Formulation = {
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

/**
 * A share of chores is minus the least makespan (P||Cmax). In this folder a chore's size is minus its weight, and a
 * pile's capacity is minus the target's demand.
 */
export const PACKING: PileMethods = {
  scale: (row, low) => new ScaledCosts(row, low),
  limit: limitMakespan,
  refutes: (weights, chores, pileCount, demand) => makespanBound(weights, chores, pileCount) > -demand,
  solveLp: (problem, amount, meter) => generateColumns(problem, PACKING_LP, amount, meter),
};
