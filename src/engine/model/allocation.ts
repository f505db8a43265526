import { InputError } from './input-error';

export type Bundle = readonly number[];

/** One bundle per agent. Goods in no bundle are still in the pool. */
export type Allocation = readonly Bundle[];

/** The same seen from the goods: each one's agent, or NOBODY. */
export type Owners = readonly number[];

export const NOBODY = -1;

export function indices(length: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < length; index++) list.push(index);
  return list;
}

export function toOwners(allocation: Allocation, goodCount: number): number[] {
  const owners = indices(goodCount).fill(NOBODY);
  allocation.forEach((bundle, agent) => bundle.forEach((good) => (owners[good] = agent)));
  return owners;
}

/** Each bundle comes out in index order. */
export function fromOwners(owners: Owners, agentCount: number): number[][] {
  const allocation = indices(agentCount).map((): number[] => []);
  owners.forEach((agent, good) => {
    if (agent !== NOBODY) allocation[agent].push(good);
  });
  return allocation;
}

export function poolOf(owners: Owners): number[] {
  return indices(owners.length).filter((good) => owners[good] === NOBODY);
}

export function isComplete(allocation: Allocation, goodCount: number): boolean {
  return allocation.reduce((count, bundle) => count + bundle.length, 0) === goodCount;
}

/** Each agent on the cycle, with the next. */
export function cycleArrows(cycle: readonly number[]): [agent: number, next: number][] {
  return cycle.map((agent, place) => [agent, cycle[(place + 1) % cycle.length]]);
}

/** Each agent on the cycle takes what the next one had. */
export function rotate<T>(byAgent: readonly T[], cycle: readonly number[]): T[] {
  const rotated = [...byAgent];
  cycle.forEach((agent, place) => (rotated[agent] = byAgent[cycle[(place + 1) % cycle.length]]));
  return rotated;
}

/** Throws InputError unless this is one bundle per agent, of existing goods, none given twice. */
export function checkAllocation(allocation: Allocation, agentCount: number, goodCount: number): void {
  if (allocation.length !== agentCount) {
    throw new InputError(
      `the allocation has ${allocation.length} bundles, but there are ${agentCount} agents`,
    );
  }
  const holders = new Map<number, number>();
  allocation.forEach((bundle, agent) => {
    for (const good of bundle) {
      if (!Number.isInteger(good) || good < 0 || good >= goodCount) {
        throw new InputError(
          `allocation[${agent}] holds good ${good}, but goods run from 0 to ${goodCount - 1}`,
        );
      }
      if (holders.has(good)) {
        throw new InputError(
          `good ${good} is given twice: in allocation[${holders.get(good)}] and allocation[${agent}]`,
        );
      }
      holders.set(good, agent);
    }
  });
}

export function without(items: readonly number[], item: number): number[] {
  return items.filter((other) => other !== item);
}

/** A set of a few goods as a bit mask. */
export function maskOf(goods: readonly number[]): number {
  let mask = 0;
  for (const good of goods) mask |= 1 << good;
  return mask;
}

export function membersOf(mask: number): number[] {
  return indices(32 - Math.clz32(mask)).filter((good) => mask & (1 << good));
}
