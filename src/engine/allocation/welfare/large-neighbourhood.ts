// Large-neighbourhood search. It frees a dozen goods of a few agents, and branch and bound allocates those afresh.
//
// Needs two agents or more, and a complete incumbent.
// Ensures that the incumbent only improves. It never ends.
// Sound because under an `Objective`, improving a group improves the whole.

import { runFor } from '../../anytime/scheduler';
import type { Meter, Work } from '../../anytime/work';
import { toOwners } from '../../model/allocation';
import { randomBelow, seededRandom, type Random } from '../../model/random';
import { sumOver } from '../../model/sums';
import { bundleValue, type Valuations } from '../../model/valuations';
import { estimateValues } from '../branching/estimates';
import type { Incumbent } from '../branching/incumbent';
import { branchAndBound } from './branch-and-bound';
import type { ObjectiveFactory } from './objective';
import type { Relaxation } from './relaxation';

const MOST_FREED_AGENTS = 6;
const FREED_GOODS = 12;
const SLICES_PER_MOVE = 20;
const NOISE = 0.3;

/** Near 1 or above if the agent has about as much use for the good as its owner. The noise varies the neighbourhoods. */
function relativeValue(
  { estimates, multipliers }: Relaxation,
  agent: number,
  good: number,
  owner: number,
  random: Random,
): number {
  const bid = multipliers[agent] * estimates[agent][good];
  return bid === 0 ? 0 : (bid / (multipliers[owner] * estimates[owner][good])) * (1 + NOISE * random());
}

/** A chain that starts with a needy agent, and in which each has use for a good of the next. */
function chooseAgents(
  relaxation: Relaxation,
  { allocation }: Incumbent,
  owners: number[],
  random: Random,
): number[] {
  const { estimates, multipliers, targetValue } = relaxation;
  const met = (agent: number): number =>
    sumOver(estimates[agent], allocation[agent]) / targetValue(agent, multipliers[agent]);
  let agent = randomBelow(random, allocation.length);
  for (let draws = allocation.length ** random(); draws > 2; draws--) {
    const other = randomBelow(random, allocation.length);
    if (met(other) < met(agent)) agent = other;
  }
  const freed = [agent];
  const size = Math.min(allocation.length - 1, 2 + randomBelow(random, MOST_FREED_AGENTS - 1));
  while (freed.length < Math.max(2, size)) {
    let [top, next] = [-1, -1];
    owners.forEach((owner, good) => {
      const ratio = freed.includes(owner) ? -1 : relativeValue(relaxation, agent, good, owner, random);
      if (ratio > top) [top, next] = [ratio, owner];
    });
    if (next < 0) break;
    freed.push((agent = next));
  }
  return freed;
}

/** What an agent keeps enters the subproblem as one good that only she values. */
export function* largeNeighbourhoodSearch<Score>(
  valuations: Valuations,
  relaxation: Relaxation,
  makeObjective: ObjectiveFactory<Score>,
  incumbent: Incumbent,
  meter: Meter,
): Work {
  const random = seededRandom(1);
  for (;;) {
    const { allocation } = incumbent;
    const owners = toOwners(allocation, valuations.goodCount);
    const freed = chooseAgents(relaxation, incumbent, owners, random);
    if (meter.spend(20_000 + 40 * freed.length * owners.length)) yield;
    const pooled = freed
      .flatMap((owner) =>
        allocation[owner].map((good) => ({
          good,
          ratio: Math.max(
            ...freed.map((agent) =>
              agent === owner ? 0 : relativeValue(relaxation, agent, good, owner, random),
            ),
          ),
        })),
      )
      .sort((a, b) => b.ratio - a.ratio)
      .slice(0, FREED_GOODS)
      .map(({ good }) => good);
    const kept = freed.map((agent) => allocation[agent].filter((good) => !pooled.includes(good)));
    const small: Valuations = {
      agentCount: freed.length,
      goodCount: pooled.length + freed.length,
      units: freed.map((agent, seat) => [
        ...pooled.map((good) => valuations.units[agent][good]),
        ...freed.map((other) => (other === agent ? bundleValue(valuations, agent, kept[seat]) : 0n)),
      ]),
      scales: freed.map((agent) => valuations.scales[agent]),
    };
    const start = freed.map((agent, seat) => [
      ...pooled.flatMap((good, place) => (owners[good] === agent ? [place] : [])),
      pooled.length + seat,
    ]);
    const subproblem = { allocation: start, examined: 1 };
    const estimates = yield* estimateValues(small, meter);
    const work = branchAndBound(
      small,
      { estimates, multipliers: freed.map((agent) => relaxation.multipliers[agent]) },
      makeObjective(small, start),
      subproblem,
      meter,
    );
    yield* runFor(work, SLICES_PER_MOVE);
    incumbent.examined += subproblem.examined;
    if (subproblem.allocation === start || incumbent.allocation !== allocation) continue;
    const improved = allocation.slice();
    freed.forEach((agent, seat) => {
      improved[agent] = [
        ...kept[seat],
        ...subproblem.allocation[seat].flatMap((place) => pooled[place] ?? []),
      ];
    });
    incumbent.allocation = improved;
  }
}
