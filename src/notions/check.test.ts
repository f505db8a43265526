import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TIE_RULES } from '../algorithms';
import { runEfl } from '../algorithms/efl/rule';
import { finish } from '../engine/anytime/anytime';
import { gmmsRatio } from '../engine/maximin/gmms-ratio';
import { sharesByGroupSize } from '../engine/maximin/share-search';
import { fromOwners, indices } from '../engine/model/allocation';
import { generateValues } from '../engine/model/generate';
import { randomBelow, seededRandom } from '../engine/model/random';
import { compare, rational } from '../engine/model/rational';
import { bundleValue, integerValuations, totalValue } from '../engine/model/valuations';
import { anyAllocated, anyValuations } from '../testing/arbitraries';
import {
  bruteGmmsRatio,
  bruteHolds,
  bruteShares,
  bruteSharesBySize,
  ENVY_DEFINITIONS,
} from '../testing/brute-force';
import { allExact } from '../testing/checks';
import { anyAlike, hiddenPartition } from '../testing/splits';
import { checkFairness } from './check';
import { allDecided, mergeChecks, type Checks } from './checks';
import { judgePair } from './judge';
import { arrowsAmong } from './scale';

const SHARES = ['mms', 'pmms', 'gmms'] as const;
const ENVIES = ['ef', 'ef1', 'efl', 'efx', 'efx0'] as const;
const notions = [...ENVIES, 'prop', ...SHARES] as const;
const check = (valuations, allocation, options = {}) =>
  finish(checkFairness(valuations, allocation, { notions, ...options }));
const sorted = (list) => list.toSorted((a, b) => a - b);
const lows = (checks: Checks) => SHARES.map((key) => checks[key].shares.map(({ low }) => low));
const verdicts = (checks: Checks) => notions.map((key) => checks[key].holds);

const small = fc.oneof(anyAllocated(), anyAllocated({ partial: true }), anyAlike(5, 8));

function expectProof(valuations, goods, agent, { low, group, partition }) {
  expect(group).toEqual(sorted([...new Set([agent, ...group])]));
  expect(partition).toHaveLength(group.length);
  expect(sorted(partition.flat())).toEqual(sorted(goods));
  expect(
    partition.map((pile) => bundleValue(valuations, agent, pile)).reduce((a, b) => (b < a ? b : a)),
  ).toBe(low);
}

function expectSound(valuations, allocation, checks: Checks, shares) {
  SHARES.forEach((key, notion) => {
    checks[key].shares.forEach((share, agent) => {
      expect(share.low <= shares[notion][agent] && shares[notion][agent] <= share.high).toBe(true);
      const goods =
        key === 'mms' ? indices(valuations.goodCount) : share.group.flatMap((member) => allocation[member]);
      expectProof(valuations, goods, agent, share);
      if (key !== 'gmms')
        expect(share.group).toHaveLength(key === 'mms' ? allocation.length : Math.min(2, allocation.length));
    });
  });
}

function* snapshots<T>(work: Generator<T, T>) {
  for (let last: T | undefined, done = false; !done;) {
    const next = work.next();
    done = next.done ?? false;
    if (next.value !== last) yield (last = next.value);
  }
}

test('every answer on the way is sound, and the last agrees with brute force', () => {
  fc.assert(
    fc.property(small, ({ valuations, allocation }) => {
      const shares = SHARES.map((key) => bruteShares(key, valuations, allocation));
      const holds = notions.map((key) => bruteHolds(key, valuations, allocation));
      const ratio = bruteGmmsRatio(valuations, allocation);
      // Held until the end, which also shows that no answer is changed later.
      const all = [...snapshots(checkFairness(valuations, allocation, { notions }))];
      for (const checks of all) {
        expectSound(valuations, allocation, checks, shares);
        expect(verdicts(checks).map((verdict, place) => verdict ?? holds[place])).toEqual(holds);
        expect(
          compare(checks.gmms.ratio.low, ratio) <= 0 && compare(ratio, checks.gmms.ratio.high) <= 0,
        ).toBe(true);
      }
      expect(allExact(all.at(-1))).toBe(true);
      expect(all.at(-1).gmms.ratio).toEqual({ low: ratio, high: ratio });
      expect(gmmsRatio(valuations, allocation)).toEqual(ratio);
      expect(verdicts(check(valuations, allocation, { goal: 'verdicts' }))).toEqual(holds);
    }),
    { numRuns: 400 },
  );
});

test('shares by group size agree with brute force', () => {
  fc.assert(
    fc.property(fc.oneof(small, anyAlike(6, 9)), ({ valuations, allocation }) => {
      const expected = bruteSharesBySize(valuations, allocation, 0);
      const all = [...snapshots(sharesByGroupSize(valuations, allocation, 0))];
      for (const shares of all) {
        shares.forEach((share, place) => {
          expect(share.low <= expected[place] && expected[place] <= share.high).toBe(true);
          expect(share.group).toHaveLength(place + 1);
          expectProof(
            valuations,
            share.group.flatMap((member) => allocation[member]),
            0,
            share,
          );
        });
      }
      expect(all.at(-1).map(({ low, high }) => [low, high])).toEqual(expected.map((share) => [share, share]));
    }),
  );
});

test('on larger instances, GMMS is the best share of any size, and the ratio follows from it', () => {
  fc.assert(
    fc.property(anyAlike(7, 19), ({ valuations, allocation }) => {
      const { gmms, pmms, mms } = check(valuations, allocation);
      const bySize = finish(sharesByGroupSize(valuations, allocation, 0)).map(({ low }) => low);
      expect(gmms.shares[0].low).toBe(bySize.reduce((a, b) => (b > a ? b : a)));
      expect([pmms.shares[0].low, mms.shares[0].low]).toEqual([bySize[1], bySize.at(-1)]);
      expect(gmmsRatio(valuations, allocation)).toEqual(gmms.ratio.low);
    }),
  );
});

test('the evidence for envy and proportion proves the verdict', () => {
  fc.assert(
    fc.property(small, ({ valuations, allocation }) => {
      const checks = check(valuations, allocation, { goal: 'verdicts' });
      const { agent, own, total } = checks.prop.witness;
      expect([own, total]).toEqual([
        bundleValue(valuations, agent, allocation[agent]),
        totalValue(valuations, agent),
      ]);
      expect(BigInt(allocation.length) * own >= total).toBe(checks.prop.holds);
      for (const key of ENVIES) {
        expect(checks[key].witness?.holds ?? true).toBe(checks[key].holds);
        expect(checks[key].witness === null).toBe(allocation.length === 1);
        for (const other of indices(allocation.length).slice(1)) {
          const { holds, own, theirs, good, clause } = judgePair(key, valuations, allocation, 0, other);
          const values = allocation[other].map((held) => valuations.units[0][held]);
          expect(holds).toBe(ENVY_DEFINITIONS[key](own, values, theirs));
          if (good !== null) expect(allocation[other]).toContain(good);
          const aside = good === null ? 0n : valuations.units[0][good];
          expect(own >= theirs - aside && (key !== 'efl' || clause === 'single' || own >= aside)).toBe(holds);
        }
      }
    }),
  );
});

test('the implications hold for complete allocations', () => {
  fc.assert(
    fc.property(anyAllocated({ maxAgents: 3, maxGoods: 7 }), ({ valuations, allocation }) => {
      const checks = check(valuations, allocation);
      for (const [stronger, weaker] of arrowsAmong(notions, 'goods'))
        expect(!checks[stronger].holds || checks[weaker].holds).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test('the result of Algorithm 1 is EFL and at least half GMMS', () => {
  fc.assert(
    fc.property(anyValuations(6, 16), fc.constantFrom(...TIE_RULES), (valuations, ties) => {
      const { efl, gmms } = check(valuations, runEfl(valuations, ties).allocation);
      expect(efl.holds).toBe(true);
      expect(compare(gmms.ratio.low, rational(1n, 2n))).toBeGreaterThanOrEqual(0);
    }),
  );
});

function generated(seed: number) {
  const distribution = seed % 2 ? 'uniform' : 'gaussian';
  const recipe = {
    distribution,
    agents: 6 + (seed % 5),
    goods: 18 + (seed % 13),
    sameOrder: true,
    top: 1000,
  } as const;
  const values = generateValues(recipe, seededRandom(seed));
  const valuations = integerValuations(values);
  return { values, valuations, allocation: runEfl(valuations, 'turns').allocation };
}

test.each(indices(12))('shuffling agents and goods, or scaling rows, changes no share (seed %i)', (seed) => {
  const { values, valuations, allocation } = generated(seed);
  const checks = check(valuations, allocation);
  expect(allExact(checks)).toBe(true);

  const random = seededRandom(seed, 1);
  const shuffled = (length) =>
    indices(length)
      .map((index) => [random(), index])
      .sort(([a], [b]) => a - b)
      .map(([, index]) => index);
  const [agents, goods] = [shuffled(values.length), shuffled(values[0].length)];
  const moved = check(
    integerValuations(agents.map((agent) => goods.map((good) => values[agent][good]))),
    agents.map((agent) => allocation[agent].map((good) => goods.indexOf(good))),
  );
  expect(lows(moved)).toEqual(lows(checks).map((shares) => agents.map((agent) => shares[agent])));

  const factor = (agent) => 7n ** BigInt(agent ** 3);
  const scaled = check(
    integerValuations(values.map((row, agent) => row.map((value) => BigInt(value) * factor(agent)))),
    allocation,
  );
  expect(lows(scaled)).toEqual(
    lows(checks).map((shares) => shares.map((share, agent) => share * factor(agent))),
  );
  for (const other of [moved, scaled]) {
    expect(verdicts(other)).toEqual(verdicts(checks));
    expect(other.gmms.ratio).toEqual(checks.gmms.ratio);
  }
});

test.each(indices(12))(
  'past brute force, every answer on the way brackets a share that is known (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const [agentCount, goodCount] = [5 + (seed % 4), 18 + seed];
    const { row, pile } = hiddenPartition(agentCount, goodCount, 3 + (seed % 3), random);
    const valuations = integerValuations(indices(agentCount).map(() => row));
    const allocation = fromOwners(
      row.map(() => randomBelow(random, agentCount)),
      agentCount,
    );
    const all = [...snapshots(checkFairness(valuations, allocation, { notions: SHARES }))];
    for (const checks of all) {
      for (const agent of indices(agentCount)) {
        const [mms, pmms, gmms] = SHARES.map((key) => checks[key].shares[agent]);
        expect(mms.low <= pile && pile <= mms.high && pile <= gmms.high).toBe(true);
        expectProof(valuations, indices(goodCount), agent, mms);
        for (const share of [pmms, gmms])
          expectProof(
            valuations,
            share.group.flatMap((member) => allocation[member]),
            agent,
            share,
          );
      }
    }
    expect(allExact(all.at(-1))).toBe(true);
  },
);

test('a check spread over parts merges to the whole, and a known answer is not worked out again', () => {
  const { valuations, allocation } = generated(3);
  const known = check(valuations, allocation, { goal: 'verdicts' });
  expect([allDecided(known), allExact(known)]).toEqual([true, false]);
  const parts = [0, 1].map((part) =>
    check(valuations, allocation, {
      known,
      agents: indices(allocation.length).filter((agent) => agent % 2 === part),
    }),
  );
  expect(parts.map(allExact)).toEqual([false, false]);
  const merged = mergeChecks(valuations, allocation, parts[0], parts[1]);
  expect(allExact(merged)).toBe(true);
  expect(lows(merged)).toEqual(lows(check(valuations, allocation)));
  expect(mergeChecks(valuations, allocation, merged, known).gmms).toBe(merged.gmms);
  expect(checkFairness(valuations, allocation, { notions, known: merged }).next().value).toEqual(merged);
});

test('only the asked notions are judged', () => {
  const { valuations, allocation } = generated(1);
  const known = check(valuations, allocation, { goal: 'verdicts' });
  expect(Object.keys(check(valuations, allocation, { notions: ['gmms', 'ef'], known }))).toEqual([
    'ef',
    'gmms',
  ]);
});

test('at the largest size, the first answer has the cheap verdicts, and a share still settles', () => {
  const recipe = { distribution: 'uniform', agents: 200, goods: 2000, sameOrder: false, top: 1000 } as const;
  const valuations = integerValuations(generateValues(recipe, seededRandom(1)));
  const allocation = indices(200).map((agent) => indices(10).map((place) => 10 * agent + place));
  const work = checkFairness(valuations, allocation, { notions: ['efx', 'mms'], agents: [7] });
  const first = work.next().value;
  expect([first.efx.holds, first.mms.holds]).toEqual([false, null]);
  const later = finish(work);
  expect(later.mms.shares[7].low).toBeGreaterThan(first.mms.shares[7].low);
  expectProof(valuations, indices(2000), 7, later.mms.shares[7]);
});

test('the ratio does not wait for the other shares', () => {
  const recipe = { distribution: 'uniform', sameOrder: true, agents: 40, goods: 120, top: 1000 } as const;
  const valuations = integerValuations(generateValues(recipe, seededRandom(1)));
  const { allocation } = runEfl(valuations, 'turns');
  const work = checkFairness(valuations, allocation, { notions });
  let checks = work.next().value;
  for (let slice = 0; slice < 300; slice++) {
    if (compare(checks.gmms.ratio.low, checks.gmms.ratio.high) === 0) break;
    checks = work.next().value;
  }
  const ratio = gmmsRatio(valuations, allocation);
  expect(checks.gmms.ratio).toEqual({ low: ratio, high: ratio });
});

test('where EFX fails, the very first answer shows that PMMS and GMMS fail', () => {
  let failures = 0;
  fc.assert(
    fc.property(small, ({ valuations, allocation }) => {
      const { efx, pmms, gmms } = checkFairness(valuations, allocation, { notions }).next().value;
      if (efx.holds) return;
      failures++;
      expect([pmms.holds, gmms.holds]).toEqual([false, false]);
    }),
  );
  expect(failures).toBeGreaterThan(10);
});
