import { generateColumns } from '../bounds/configuration-lp';
import type { PileMethods } from '../complete/pile-methods';
import { limitMakespan, makespanBound } from './makespan-bounds';
import { PackingCompletions } from './packing-completions';
import { PACKING_LP } from './packing-lp';
import { ScaledCosts } from './scaled-costs';

/**
 * A share of chores is minus the least makespan (P||Cmax). In this folder a chore's size is minus its weight, and a
 * pile's capacity is minus the target's demand.
 */
export const PACKING: PileMethods = {
  scale: (row, low) => new ScaledCosts(row, low),
  limit: limitMakespan,
  refutes: (weights, chores, pileCount, demand) => makespanBound(weights, chores, pileCount) > -demand,
  completions: (scaled, chores, target, pileCount) =>
    new PackingCompletions(scaled, chores, target, pileCount),
  solveLp: (problem, amount, meter) => generateColumns(problem, PACKING_LP, amount, meter),
};
