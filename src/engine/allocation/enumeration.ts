import { fromOwners, indices, type Allocation } from '../model/allocation';
import { exactSumOf } from '../model/sums';
import { additiveBound, bundleValue, sizeOf, type Valuations } from '../model/valuations';

/** Every complete allocation that gives each agent at least her floor. It lists them, so it is for small instances. */
export function listAllocations(valuations: Valuations, floors: readonly bigint[] = []): Allocation[] {
  const { agentCount, goodCount } = valuations;
  const agents = indices(agentCount);
  const found: Allocation[] = [];
  const owners: number[] = [];
  const rows = agents.map((agent) => additiveBound(valuations, agent));
  const stakes = rows.map((row) => row.map((value) => (value > 0n ? value : 0n)));
  // How much more each agent can lose, of the most that she could hold, and still reach her floor.
  const spare = agents.map(
    (agent) => exactSumOf(stakes[agent]) - (floors.at(agent) ?? -sizeOf(valuations, agent)),
  );
  const extend = (good: number): void => {
    if (good === goodCount) {
      const allocation = fromOwners(owners, agentCount);
      if (floors.every((floor, agent) => bundleValue(valuations, agent, allocation[agent]) >= floor))
        found.push(allocation);
      return;
    }
    for (const agent of agents) spare[agent] -= stakes[agent][good];
    for (const owner of agents) {
      owners[good] = owner;
      spare[owner] += rows[owner][good];
      if (spare.every((amount) => amount >= 0n)) extend(good + 1);
      spare[owner] -= rows[owner][good];
    }
    for (const agent of agents) spare[agent] += stakes[agent][good];
  };
  extend(0);
  return found;
}

/** How many of the allocations are Pareto optimal. For many at once, this beats a search for each. */
export function countParetoOptimal(valuations: Valuations, allocations: readonly Allocation[]): number {
  const ownsIn = (allocation: Allocation): bigint[] =>
    allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const candidates = allocations.map(ownsIn);
  const floors = candidates.reduce((least, owns) =>
    least.map((own, agent) => (owns[agent] < own ? owns[agent] : own)),
  );
  const rivals = listAllocations(valuations, floors).map(ownsIn);
  const beats = (rival: bigint[], owns: bigint[]): boolean =>
    rival.every((own, agent) => own >= owns[agent]) && rival.some((own, agent) => own > owns[agent]);
  return candidates.filter((owns) => !rivals.some((rival) => beats(rival, owns))).length;
}
