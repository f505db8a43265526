// Large-neighbourhood search. It frees a dozen goods of a few agents, and branch and bound allocates those afresh.
//
// Needs two agents or more, and a complete incumbent.
// Ensures that the incumbent only improves. It never ends.
// Sound because under an `Objective`, improving a group improves the whole.

import type { Coroutine } from '../../anytime/anytime';
import { runFor } from '../../anytime/scheduler';
import { toOwners, type Allocation } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import { bundleValue, createValuations } from '../../model/valuations';
import { estimateValues, type Incumbent } from '../branching/context';
import type { Relaxation } from '../branching/relaxation';
import { branchAndBound } from './branch-and-bound';
import type { ObjectiveFactory } from './objective';

const MAX_FREED_AGENTS = 6;
const FREED_GOODS = 12;
const SLICES_PER_MOVE = 20;
const NOISE = 0.3;

/** Near 1 or above if the agent has about as much use for the good as its owner. The noise varies the neighbourhoods. */
type RelativeValue = (agent: number, good: number, owner: number) => number;

function noisyRelativeValue({ estimates, multipliers }: Relaxation, random: Random): RelativeValue {
  return (agent, good, owner) => {
    const bid = multipliers[agent] * estimates[agent][good];
    return bid === 0 ? 0 : (bid / (multipliers[owner] * estimates[owner][good])) * (1 + NOISE * random());
  };
}

/** A chain that starts with a needy agent, and in which each has use for a good of the next. */
function chooseAgents(relaxation: Relaxation, allocation: Allocation, random: Random): number[] {
  const { estimates, multipliers, targetValue, valuations } = relaxation;
  const owners = toOwners(allocation, valuations.goodCount);
  const relativeValue = noisyRelativeValue(relaxation, random);
  const met = (agent: number): number =>
    sumOver(estimates[agent], allocation[agent]) / targetValue(agent, multipliers[agent]);
  let agent = randomBelow(random, allocation.length);
  for (let draws = allocation.length ** random(); draws > 2; draws--) {
    const other = randomBelow(random, allocation.length);
    if (met(other) < met(agent)) agent = other;
  }
  const freed = [agent];
  const size = Math.min(allocation.length - 1, 2 + randomBelow(random, MAX_FREED_AGENTS - 1));
  while (freed.length < Math.max(2, size)) {
    let [maxRatio, next] = [-1, -1];
    owners.forEach((owner, good) => {
      const ratio = freed.includes(owner) ? -1 : relativeValue(agent, good, owner);
      if (ratio > maxRatio) [maxRatio, next] = [ratio, owner];
    });
    if (next < 0) break;
    freed.push((agent = next));
  }
  return freed;
}

/** What an agent keeps enters the subproblem as one good that only she values. */
export function* largeNeighbourhoodSearch<Score>(
  relaxation: Relaxation,
  makeObjective: ObjectiveFactory<Score>,
  incumbent: Incumbent,
): Coroutine {
  const { valuations, meter } = relaxation;
  const random = seededRandom(1);
  const relativeValue = noisyRelativeValue(relaxation, random);
  for (;;) {
    const { allocation } = incumbent;
    const freed = chooseAgents(relaxation, allocation, random);
    if (meter.spend(20_000 + 40 * freed.length * valuations.goodCount)) yield;
    const bestUse = (good: number, owner: number): number =>
      Math.max(...freed.map((agent) => (agent === owner ? 0 : relativeValue(agent, good, owner))));
    const pooled = freed
      .flatMap((owner) => allocation[owner].map((good) => ({ good, ratio: bestUse(good, owner) })))
      .sort((a, b) => b.ratio - a.ratio)
      .slice(0, FREED_GOODS)
      .map(({ good }) => good);
    const fixed = freed.map((agent) => allocation[agent].filter((good) => !pooled.includes(good)));
    const small = createValuations(valuations, {
      units: freed.map((agent, slot) => [
        ...pooled.map((good) => valuations.units[agent][good]),
        ...freed.map((other) => (other === agent ? bundleValue(valuations, agent, fixed[slot]) : 0n)),
      ]),
      scales: freed.map((agent) => valuations.scales[agent]),
      weights: valuations.weights,
      combinations: valuations.combinations,
    });
    const start = freed.map((agent, slot) => [
      ...pooled.flatMap((good, place) => (allocation[agent].includes(good) ? [place] : [])),
      pooled.length + slot,
    ]);
    const subproblem = { allocation: start, examined: 1 };
    const multipliers = freed.map((agent) => relaxation.multipliers[agent]);
    const context = yield* estimateValues(small, meter);
    const work = branchAndBound({ ...context, multipliers }, makeObjective(small, start), subproblem);
    yield* runFor(work, SLICES_PER_MOVE);
    incumbent.examined += subproblem.examined;
    if (subproblem.allocation === start || incumbent.allocation !== allocation) continue;
    incumbent.allocation = allocation.map((bundle, agent) => {
      const slot = freed.indexOf(agent);
      if (slot < 0) return bundle;
      return [...fixed[slot], ...subproblem.allocation[slot].flatMap((place) => pooled[place] ?? [])];
    });
  }
}
