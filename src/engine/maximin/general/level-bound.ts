// Counting bounds on the level of the poorest pile.
//
// Needs the values by falling magnitude, and the demands of the heaviest pile first.
// Ensures a level that no split passes.
// Sound because the piles' demands cannot pass the total; some piles must do without the largest goods; and a pile
// needs at least as many goods as it would of the largest, or has room for at most as many chores as of the smallest.

import { floorDivide } from '../../model/rational';
import { exactSumOf, prefixSums } from '../../model/sums';
import type { Splitting } from './splitting';

/** Levels can have a thousand digits, and any step of the bisection leaves a sound bound. */
const MAX_STEPS = 64;

/** How many of the rising sums are below the amount. */
function countBelow(sums: readonly bigint[], amount: bigint): number {
  let [low, high] = [0, sums.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sums[middle] < amount) low = middle + 1;
    else high = middle;
  }
  return low;
}

type Test = (demands: readonly bigint[]) => boolean;

function coveringTest(values: readonly bigint[]): Test {
  const largest = prefixSums(values);
  return (demands) => {
    let [slack, needed] = [largest[values.length] - exactSumOf(demands), 0];
    for (const [pile, demand] of demands.entries()) {
      needed += countBelow(largest, demand);
      if (slack < 0n || needed > values.length) return false;
      slack += demand - (values.at(pile) ?? 0n);
    }
    return true;
  };
}

function packingTest(values: readonly bigint[]): Test {
  const smallest = prefixSums(values.map((value) => -value).reverse());
  return (demands) =>
    demands[0] <= values[0] &&
    demands.every((demand) => demand <= 0n) &&
    exactSumOf(demands) <= -smallest[values.length] &&
    demands.reduce((room, demand) => room + countBelow(smallest, 1n - demand) - 1, 0) >= values.length;
}

/** It is below the target if the group cannot reach that. */
export function boundLevel(splitting: Splitting): bigint {
  const { values, weights, bounds } = splitting;
  const total = exactSumOf(values);
  const test: Test = values.every((value) => value >= 0n)
    ? coveringTest(values)
    : values.every((value) => value <= 0n)
      ? packingTest(values)
      : (demands) => exactSumOf(demands) <= total;
  let [low, high] = [bounds.target, floorDivide(total, exactSumOf(weights))];
  if (high < low || !test(splitting.demandsAt(low))) return low - 1n;
  for (let step = 0; step < MAX_STEPS && low < high; step++) {
    const middle = high - (high - low) / 2n;
    if (test(splitting.demandsAt(middle))) low = middle;
    else high = middle - 1n;
    bounds.meter.charge(300 * weights.length);
  }
  return high;
}
