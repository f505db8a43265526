// Lagrangian multipliers for utilities of either sign, by exponentiated subgradient descent.
//
// Needs each agent's floor.
// Ensures whole multipliers above 0, under which the best weighted welfare passes the weighted floors by little.
// Sound because any positive multipliers give a valid bound.

import type { Meter, Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { approximate } from '../../model/rational';
import { sumOf } from '../../model/sums';
import { additiveBound, sizeOf, type Valuations } from '../../model/valuations';

const MOST_ROUNDS = 150;
/** Roughly in operations, so that the largest instances take fewer rounds. */
const MOST_EFFORT = 10_000_000;
const PRECISION = 2 ** 20;

export function* findMultipliers(
  valuations: Valuations,
  floors: readonly bigint[],
  meter: Meter,
): Work<bigint[]> {
  const { agentCount, goodCount } = valuations;
  const agents = indices(agentCount);
  const [sizes, rows]: [bigint[], number[][]] = [[], []];
  for (const agent of agents) {
    sizes.push(sizeOf(valuations, agent) || 1n);
    rows.push(additiveBound(valuations, agent).map((value) => approximate(value, sizes[agent])));
    if (meter.spend(150 * goodCount)) yield;
  }
  const needs = floors.map((floor, agent) => approximate(floor, sizes[agent]));
  let multipliers = agents.map(() => 1 / agentCount);
  let [best, leastGap] = [multipliers, Infinity];
  for (let round = 1; round <= Math.min(MOST_ROUNDS, MOST_EFFORT / (agentCount * goodCount)); round++) {
    const surplus = needs.map((need) => -need);
    for (let item = 0; item < goodCount; item++) {
      let top = 0;
      for (let agent = 1; agent < agentCount; agent++)
        if (multipliers[agent] * rows[agent][item] > multipliers[top] * rows[top][item]) top = agent;
      surplus[top] += rows[top][item];
      if (meter.spend(5 * agentCount)) yield;
    }
    const gap = sumOf(surplus.map((each, agent) => each * multipliers[agent]));
    // Rounding must not displace the equal multipliers, which are exactly right for identical values.
    if (gap < leastGap - 1e-12) [best, leastGap] = [multipliers, gap];
    const mean = sumOf(surplus) / agentCount;
    const moved = multipliers.map(
      (each, agent) => each * Math.exp(Math.tanh(agentCount * (mean - surplus[agent])) / (1 + round)),
    );
    const total = sumOf(moved);
    multipliers = moved.map((each) => each / total);
  }
  const largest = sizes.reduce((a, b) => (b > a ? b : a));
  return best.map((each, agent) => (BigInt(Math.ceil(each * PRECISION)) * largest) / sizes[agent]);
}
