// The complete allocations are numbered: an index, written in base n, lists the owners, the first good's first.

import { fromOwners, indices, type Allocation } from '../model/allocation';
import { InputError } from '../model/input-error';
import type { Valuations } from '../model/valuations';

type Size = Pick<Valuations, 'agentCount' | 'goodCount'>;

export const CENSUS_LIMITS = {
  /** There are tables over all groups of agents, and over all bundles. */
  agents: 10,
  goods: 20,
  /** Allocations whose verdicts are only added up. */
  counted: 100_000_000,
  /** Allocations whose verdicts are recorded, to be plotted and listed. */
  listed: 5_000_000,
} as const;

const allocationCount = ({ agentCount, goodCount }: Size): bigint => BigInt(agentCount) ** BigInt(goodCount);

export function fitsCensus(size: Size, max: number): boolean {
  const { agents, goods } = CENSUS_LIMITS;
  return size.agentCount <= agents && size.goodCount <= goods && allocationCount(size) <= max;
}

/** The number of allocations. Throws InputError past the limits. */
export function checkCensusSize(size: Size, max: number): number {
  if (fitsCensus(size, max)) return Number(allocationCount(size));
  const { agents, goods } = CENSUS_LIMITS;
  throw new InputError(
    `this problem has ${size.agentCount}^${size.goodCount} allocations; the limits for a count are ${max.toLocaleString('en')} allocations, ${agents} agents and ${goods} items`,
  );
}

/** One allocation at a time, as a bit mask for each agent. Moving to the next index takes constant time on average. */
export class Cursor {
  readonly bundles: Int32Array;
  private readonly owners: Uint8Array;
  private index = 0;

  constructor({ agentCount, goodCount }: Size) {
    this.bundles = new Int32Array(agentCount);
    this.bundles[0] = 2 ** goodCount - 1;
    this.owners = new Uint8Array(goodCount);
  }

  moveTo(index: number): Int32Array {
    const { bundles, owners } = this;
    const base = bundles.length;
    // The two indices agree in all the digits that are left once their quotients meet.
    for (let good = owners.length - 1, from = this.index, to = index; from !== to; good--) {
      const rest = (to / base) | 0;
      bundles[owners[good]] ^= 1 << good;
      owners[good] = to - rest * base;
      bundles[owners[good]] ^= 1 << good;
      from = (from / base) | 0;
      to = rest;
    }
    this.index = index;
    return bundles;
  }
}

export function allocationOfIndex({ agentCount, goodCount }: Size, index: number): Allocation {
  const owners = indices(goodCount).map(
    (good) => Math.floor(index / agentCount ** (goodCount - 1 - good)) % agentCount,
  );
  return fromOwners(owners, agentCount);
}
