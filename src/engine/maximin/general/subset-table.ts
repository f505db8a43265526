import { maskOf, type Bundle } from '../../model/allocation';
import { approximate } from '../../model/rational';
import type { Valuations } from '../../model/valuations';

/** By subset of the places: the sum of those amounts. */
export function subsetSums(amounts: readonly number[]): Float64Array {
  const sums = new Float64Array(2 ** amounts.length);
  for (let place = 0, count = 1; place < amounts.length; place++, count *= 2)
    for (let subset = 0; subset < count; subset++) sums[count + subset] = sums[subset] + amounts[place];
  return sums;
}

/** It is exact if the unit divides the amount, and the quotient is short, however long the two are. */
export function inUnit(amount: bigint, unit: bigint): number {
  return amount % unit === 0n ? Number(amount / unit) : approximate(amount, unit);
}

/** By subset of the places in `items`: its worth to the agent, divided by `unit`. */
export function subsetValues(
  valuations: Valuations,
  agent: number,
  items: Bundle,
  unit: bigint,
): Float64Array {
  const alone = items.map((item) => inUnit(valuations.units[agent][item], unit));
  if (valuations.combinations.length === 0) return subsetSums(alone);
  const table = new Float64Array(2 ** items.length);
  alone.forEach((value, place) => (table[1 << place] = value));
  const all = maskOf(items);
  for (const { mask, units } of valuations.combinations) {
    if ((mask & all) !== mask) continue;
    const subset = items.reduce((set, item, place) => set | (((mask >> item) & 1) << place), 0);
    table[subset] += inUnit(units[agent], unit);
  }
  // The zeta transform: each subset gathers the terms that lie within it.
  for (let bit = 1; bit < table.length; bit *= 2)
    for (let subset = bit; subset < table.length; subset = (subset + 1) | bit)
      table[subset] += table[subset ^ bit];
  return table;
}
