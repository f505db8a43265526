import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyAllocated } from '../../../testing/arbitraries';
import { allAllocations, bruteGmmsRatio, bruteMaximin, bruteShares } from '../../../testing/brute-force';
import { readCases } from '../../../testing/cases';
import { runEfl } from '../../../algorithms/efl/rule';
import { finish, Meter } from '../../anytime/anytime';
import { gmmsRatio } from '../../maximin/gmms-ratio';
import { indices, isComplete, toOwners } from '../../model/allocation';
import { compare, ONE, rational, toFraction } from '../../model/rational';
import { bundleValue, integerValuations } from '../../model/valuations';
import { estimateValues } from '../branching/context';
import { proveBestRatio } from './best-ratio-proof';
import { GmmsIncumbent } from './gmms-incumbent';
import { searchGmmsAllocation } from './gmms-search';

const search = (valuations) =>
  finish(searchGmmsAllocation(valuations, runEfl(valuations, 'turns').allocation));

test('finds an allocation that is GMMS by the definition, from any start', () => {
  fc.assert(
    fc.property(anyAllocated(), ({ valuations, allocation: start }) => {
      const { allocation, status, ratio } = finish(searchGmmsAllocation(valuations, start));
      expect(isComplete(allocation, valuations.goodCount)).toBe(true);
      expect([status, ratio, bruteGmmsRatio(valuations, allocation)]).toEqual(['found', ONE, ONE]);
    }),
    { numRuns: 500 },
  );
});

test('settles each known instance, with its best ratio', () => {
  const known = readCases('literature').filter((labelled) => labelled.best_gmms_ratio);
  expect(known).toHaveLength(6);
  for (const { values, gmms_allocations, best_gmms_ratio } of known) {
    const valuations = integerValuations(values);
    const { allocation, status, ratio } = search(valuations);
    expect(status).toBe(gmms_allocations === 0 ? 'none' : 'found');
    expect([ratio, gmmsRatio(valuations, allocation)].map(toFraction)).toEqual([
      best_gmms_ratio,
      best_gmms_ratio,
    ]);
  }
});

/** Every allocation with its ratio, the best first. The shares are by brute force, once for each set of goods. */
function ranked(valuations) {
  const known = new Map();
  const groups = indices(2 ** valuations.agentCount).map((members) =>
    indices(valuations.agentCount).filter((agent) => members & (1 << agent)),
  );
  const ratioOf = (allocation) => {
    let ratio = ONE;
    const owns = allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
    for (const group of groups) {
      const goods = group.flatMap((member) => allocation[member]);
      const set = goods.reduce((bits, good) => bits | (1 << good), 0);
      for (const agent of group) {
        const key = (set * 8 + agent) * 8 + group.length;
        if (!known.has(key))
          known.set(
            key,
            bruteMaximin(
              goods.map((good) => valuations.units[agent][good]),
              group.length,
            ),
          );
        if (owns[agent] * ratio.denominator < known.get(key) * ratio.numerator)
          ratio = rational(owns[agent], known.get(key));
      }
    }
    return ratio;
  };
  return [...allAllocations(valuations)]
    .map((allocation) => ({ allocation, ratio: ratioOf(allocation) }))
    .sort((a, b) => compare(b.ratio, a.ratio));
}

/** The complete search with no local search beside it, from this allocation. */
function proveFrom(valuations, start, shares) {
  const meter = new Meter();
  const incumbent = new GmmsIncumbent(valuations, start, meter);
  finish(incumbent.offer(start, Infinity));
  if (!incumbent.found) finish(proveBestRatio(finish(estimateValues(valuations, meter)), shares, incumbent));
  expect(isComplete(incumbent.allocation, valuations.goodCount)).toBe(true);
  return incumbent.part;
}

test('agrees with enumeration near the instances that have no GMMS allocation', () => {
  const seeds = readCases('literature').filter(
    ({ values, gmms_allocations }) => gmms_allocations === 0 && values[0].length === 9,
  );
  const outcomes = { found: 0, none: 0 };
  const anyNearby = fc
    .tuple(
      fc.constantFrom(...seeds),
      fc.constantFrom(1n, 2n, 10n, 10n ** 18n),
      fc.array(fc.constantFrom(0n, 0n, 0n, 0n, 1n, 2n), { minLength: 27, maxLength: 27 }),
      fc.shuffledSubarray(indices(9), { minLength: 9 }),
      fc.shuffledSubarray(indices(3), { minLength: 3 }),
      fc.constantFrom([1n, 1n, 1n], [7n, 1n, 10n ** 30n]),
    )
    .map(([{ values }, factor, noise, goods, agents, scales]) => ({
      ...integerValuations(
        agents.map((agent) =>
          goods.map((good) => BigInt(values[agent][good]) * factor + noise[9 * agent + good]),
        ),
      ),
      scales,
    }));
  fc.assert(
    fc.property(anyNearby, (valuations) => {
      const all = ranked(valuations);
      const best = all[0].ratio;
      const { allocation, status, ratio } = search(valuations);
      outcomes[status]++;
      expect(status).toBe(compare(best, ONE) === 0 ? 'found' : 'none');
      expect([ratio, bruteGmmsRatio(valuations, allocation)]).toEqual([best, best]);
      const runnerUp = all.find((each) => compare(each.ratio, best) < 0).allocation;
      expect(proveFrom(valuations, runnerUp, bruteShares('mms', valuations, runnerUp))).toEqual(best);
    }),
    { numRuns: 30 },
  );
  expect(Math.min(outcomes.found, outcomes.none)).toBeGreaterThan(2);
});

test('the complete search alone reaches the best ratio, with exact maximin shares or none', () => {
  fc.assert(
    fc.property(anyAllocated({ maxAgents: 4, maxGoods: 6 }), ({ valuations, allocation }) => {
      const all = ranked(valuations);
      const runnerUp = all.find((each) => compare(each.ratio, all[0].ratio) < 0)?.allocation ?? allocation;
      for (const shares of [bruteShares('mms', valuations, allocation), allocation.map(() => 0n)])
        for (const start of [allocation, runnerUp])
          expect(proveFrom(valuations, start, shares)).toEqual(all[0].ratio);
    }),
  );
});

test('asked for few moves, it stays GMMS and makes the fewest in nearly every small case', () => {
  let [cases, fewest] = [0, 0];
  fc.assert(
    fc.property(anyAllocated({ maxAgents: 3, maxGoods: 7 }), ({ valuations, allocation: start }) => {
      const origin = toOwners(start, valuations.goodCount);
      const moves = (allocation) =>
        toOwners(allocation, origin.length).filter((owner, good) => owner !== origin[good]).length;
      const { allocation } = finish(searchGmmsAllocation(valuations, start, true));
      expect(bruteGmmsRatio(valuations, allocation)).toEqual(ONE);
      const fair = ranked(valuations).filter(({ ratio }) => compare(ratio, ONE) === 0);
      cases++;
      if (fair.every((each) => moves(each.allocation) >= moves(allocation))) fewest++;
    }),
  );
  expect(fewest / cases).toBeGreaterThan(0.95);
});

test('goods that nobody values neither hold up a proof nor get lost', () => {
  const { values, best_gmms_ratio } = readCases('literature')[3];
  const valuations = integerValuations(values.map((row) => [...Array(500).fill(0), ...row]));
  const { allocation, status, ratio, examined } = search(valuations);
  expect([status, toFraction(ratio), isComplete(allocation, 509)]).toEqual(['none', best_gmms_ratio, true]);
  expect(examined).toBeLessThan(100_000);
});
