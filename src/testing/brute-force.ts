// The definitions, word for word and with no pruning. Only for a handful of agents and goods.
import {
  bundleValue,
  compare,
  fromOwners,
  indices,
  ONE,
  rational,
  totalValue,
  type Allocation,
  type Valuations,
} from '../engine';

const largest = (amounts: bigint[]) => amounts.reduce((a, b) => (b > a ? b : a));
const smallest = (amounts: bigint[]) => amounts.reduce((a, b) => (b < a ? b : a));

/** The best poorest pile over every split of the values into so many piles. */
export function bruteMaximin(values: readonly bigint[], pileCount: number): bigint {
  const piles = indices(pileCount).map(() => 0n);
  const place = (next: number, used: number): bigint => {
    if (next === values.length) return smallest(piles);
    let best: bigint | undefined;
    for (let pile = 0; pile <= used && pile < pileCount; pile++) {
      piles[pile] += values[next];
      const poorest = place(next + 1, Math.max(used, pile + 1));
      piles[pile] -= values[next];
      if (best === undefined || poorest > best) best = poorest;
    }
    return best;
  };
  return place(0, 0);
}

/** Whether the values make so many piles that each reach the target, by a dynamic program over subsets. Up to about 20. */
export function canCover(values: readonly bigint[], pileCount: number, target: bigint): boolean {
  // By subset: the target for each finished pile, plus what the unfinished one holds.
  const progress = Array(2 ** values.length).fill(0n);
  for (let subset = 0; subset < progress.length; subset++) {
    const before = progress[subset];
    const finished = (before / target + 1n) * target;
    for (let good = 0; good < values.length; good++) {
      const next = subset | (1 << good);
      if (next === subset) continue;
      const sum = before + values[good];
      const after = sum < finished ? sum : finished;
      if (after > progress[next]) progress[next] = after;
    }
  }
  return progress.at(-1) >= BigInt(pileCount) * target;
}

/** Entry k − 1 is the agent's share over the groups of exactly k agents. */
export function bruteSharesBySize(valuations: Valuations, allocation: Allocation, agent: number): bigint[] {
  const shares = allocation.map(() => 0n);
  for (let members = 1; members < 2 ** allocation.length; members++) {
    if (!(members & (1 << agent))) continue;
    const bundles = allocation.filter((_, member) => members & (1 << member));
    const values = bundles.flat().map((good) => valuations.units[agent][good]);
    shares[bundles.length - 1] = largest([shares[bundles.length - 1], bruteMaximin(values, bundles.length)]);
  }
  return shares;
}

export function bruteShares(key: 'mms' | 'pmms' | 'gmms', valuations: Valuations, allocation: Allocation) {
  return valuations.units.map((row, agent) => {
    if (key === 'mms') return bruteMaximin(row, allocation.length);
    const bySize = bruteSharesBySize(valuations, allocation, agent);
    return key === 'gmms' ? largest(bySize) : (bySize[1] ?? bySize[0]);
  });
}

export function bruteGmmsRatio(valuations: Valuations, allocation: Allocation) {
  return bruteShares('gmms', valuations, allocation)
    .map((share, agent) =>
      share === 0n ? ONE : rational(bundleValue(valuations, agent, allocation[agent]), share),
    )
    .sort(compare)[0];
}

/** Whether the notion of envy holds from an agent who has `own` towards a bundle with these values. */
export const ENVY_DEFINITIONS: Record<string, (own: bigint, values: bigint[], theirs: bigint) => boolean> = {
  ef: (own, _, theirs) => own >= theirs,
  ef1: (own, values, theirs) => values.length === 0 || values.some((value) => own >= theirs - value),
  efl: (own, values, theirs) =>
    values.filter((value) => value > 0n).length <= 1 ||
    values.some((value) => own >= theirs - value && own >= value),
  efx: (own, values, theirs) => values.every((value) => value === 0n || own >= theirs - value),
  efx0: (own, values, theirs) => values.every((value) => own >= theirs - value),
};

/** Any notion but Pareto optimality. */
export function bruteHolds(key: string, valuations: Valuations, allocation: Allocation): boolean {
  const owns = allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  if (key === 'mms' || key === 'pmms' || key === 'gmms') {
    return bruteShares(key, valuations, allocation).every((share, agent) => owns[agent] >= share);
  }
  if (key === 'prop1')
    return valuations.units.every((row, agent) =>
      [0n, ...row.filter((_, good) => !allocation[agent].includes(good))].some(
        (gain) => BigInt(owns.length) * (owns[agent] + gain) >= totalValue(valuations, agent),
      ),
    );
  if (key === 'prop')
    return owns.every((own, agent) => BigInt(owns.length) * own >= totalValue(valuations, agent));
  return valuations.units.every((row, agent) =>
    allocation.every((bundle) =>
      ENVY_DEFINITIONS[key](
        owns[agent],
        bundle.map((good) => row[good]),
        bundleValue(valuations, agent, bundle),
      ),
    ),
  );
}

/** Every complete allocation. */
export function* allAllocations({ agentCount, goodCount }: Valuations): Generator<Allocation> {
  for (let code = 0; code < agentCount ** goodCount; code++) {
    yield fromOwners(
      indices(goodCount).map((good) => Math.floor(code / agentCount ** good) % agentCount),
      agentCount,
    );
  }
}
