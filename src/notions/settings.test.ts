import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../engine/anytime/anytime';
import { gmmsRatio } from '../engine/maximin/gmms-ratio';
import { sharesByGroupSize } from '../engine/maximin/share-search';
import { indices, isComplete } from '../engine/model/allocation';
import { toFraction } from '../engine/model/rational';
import { SETTINGS } from '../engine/model/setting';
import { bundleValue, fromUnits } from '../engine/model/valuations';
import { parseSigned } from '../engine/model/value';
import {
  anyAllocatedIn,
  definedHolds,
  definedRatio,
  definedShare,
  dominates,
  OTHER_SETTINGS,
  ownsIn,
  SCOPES,
  splitValue,
  valuationsOfProblem,
} from '../testing/any-setting';
import { allAllocations } from '../testing/brute-force';
import { readCases } from '../testing/cases';
import { allExact } from '../testing/checks';
import { checkFairness } from './check';
import { judgeAgent, judgePair } from './judge';
import { notionsOf } from './list';

const verdictsOf = (checks) =>
  Object.fromEntries(Object.entries(checks).map(([key, { holds }]) => [key, holds]));
const sorted = (items) => items.toSorted((a, b) => a - b);

test.each(SETTINGS)('every labelled case of %s agrees', (setting) => {
  const cases = readCases('settings').filter((labelled) => labelled.setting === setting);
  expect(cases).toHaveLength(50);
  for (const { problem, holds, mms_shares: mms, gmms_shares: gmms, gmms_ratio: ratio } of cases) {
    const valuations = valuationsOfProblem(problem);
    const checks = finish(checkFairness(valuations, problem.allocation));
    expect(allExact(checks)).toBe(true);
    expect(verdictsOf(checks)).toMatchObject(holds);
    const sign = valuations.kind === 'chores' ? -1n : 1n;
    for (const [key, shares] of Object.entries({ mms, gmms }))
      expect(checks[key].shares.map(({ low }, agent) => fromUnits(valuations, agent, sign * low))).toEqual(
        shares.map(parseSigned),
      );
    expect(checks.gmms.ratio && Object.values(checks.gmms.ratio).map(toFraction)).toEqual(
      ratio && [ratio, ratio],
    );
    if (ratio) expect(toFraction(gmmsRatio(valuations, problem.allocation))).toBe(ratio);
    if (valuations.setting === setting)
      expect(Object.keys(checks).filter((key) => key !== 'efl' || setting !== 'goods')).toEqual(
        Object.keys(holds),
      );
  }
});

test.each(readCases('settings-known'))(
  '$name: so many allocations meet each notion',
  ({ problem, allocations, holds }) => {
    const valuations = valuationsOfProblem(problem);
    const notions = Object.keys(holds);
    const all = [...allAllocations(valuations)].map((allocation) =>
      finish(checkFairness(valuations, allocation, { notions, goal: 'verdicts' })),
    );
    expect(all).toHaveLength(allocations);
    expect(
      Object.fromEntries(notions.map((key) => [key, all.filter((checks) => checks[key].holds).length])),
    ).toEqual(holds);
  },
  60_000,
);

describe.each(OTHER_SETTINGS)('%s', (setting) => {
  test('every verdict is as defined, also with items in the pool, and every answer on the way is sound', () => {
    const property = fc.property(
      fc.boolean().chain((partial) => anyAllocatedIn(setting, { partial })),
      ({ valuations, allocation }) => {
        const work = checkFairness(valuations, allocation);
        const answers = [];
        for (let step = work.next(); answers.push(step.value) && !step.done;) step = work.next();
        const checks = answers.at(-1);
        expect(allExact(checks)).toBe(true);
        expect(verdictsOf(checks)).toEqual(
          Object.fromEntries(
            notionsOf(setting).map((key) => [key, definedHolds(key, valuations, allocation)]),
          ),
        );
        for (const [key, scope] of Object.entries(SCOPES)) {
          for (const agent of indices(allocation.length)) {
            const share = definedShare(valuations, allocation, agent, scope);
            for (const { low, high, group, partition } of new Set(
              answers.map((each) => each[key].shares[agent]),
            )) {
              expect(low <= share && share <= high && group.includes(agent)).toBe(true);
              expect(splitValue(valuations, agent, group, partition)).toBe(low);
              const items =
                key === 'mms' ? indices(valuations.goodCount) : group.flatMap((member) => allocation[member]);
              expect(sorted(partition.flat())).toEqual(sorted(items));
            }
          }
        }
        const ratio = definedRatio(valuations, allocation);
        expect(checks.gmms.ratio).toEqual(ratio && { low: ratio, high: ratio });
        if (ratio) expect(gmmsRatio(valuations, allocation)).toEqual(ratio);
        if (checks.po.holds) return;
        expect(isComplete(checks.po.better, valuations.goodCount)).toBe(true);
        expect(dominates(ownsIn(valuations, checks.po.better), ownsIn(valuations, allocation))).toBe(true);
      },
    );
    fc.assert(property, { numRuns: 120 });
  });

  test('the shares by group size are as defined', () => {
    const property = fc.property(
      anyAllocatedIn(setting, { maxAgents: 6, maxGoods: 4 }),
      ({ valuations, allocation }) => {
        const shares = finish(sharesByGroupSize(valuations, allocation, 0));
        expect(shares.map(({ low, high, group }) => [low, high, group.length])).toEqual(
          allocation.map((_, place) => {
            const share = definedShare(valuations, allocation, 0, place + 1);
            return [share, share, place + 1];
          }),
        );
      },
    );
    fc.assert(property, { numRuns: 100 });
  });
});

test('the evidence names the item that is set aside, and whose it is', () => {
  const valuations = valuationsOfProblem({
    kind: 'mixed',
    values: [
      [-4, -1, 2, 3],
      [0, 0, 0, 0],
    ],
  });
  const allocation = [
    [0, 1],
    [2, 3],
  ];
  const pair = { agent: 0, other: 1, holds: false, own: -5n, theirs: 5n };
  expect(judgePair('ef1', valuations, allocation, 0, 1)).toEqual({ ...pair, good: 0, fromOwn: true });
  expect(judgePair('efx', valuations, [[0], [1, 2, 3]], 0, 1)).toEqual({
    ...pair,
    own: -4n,
    theirs: 4n,
    good: 2,
  });
  expect(judgeAgent('prop1', valuations, allocation, 0)).toMatchObject({
    holds: false,
    good: 0,
    reached: -1n,
  });
  expect(judgeAgent('prop1', valuations, [[1], [0, 2, 3]], 0)).toMatchObject({
    holds: true,
    good: 3,
    reached: 2n,
  });
});

test('some chores have no EFX allocation (after He and Tao)', () => {
  const copies = [3, 5, 5];
  const rowOf = (costs) => copies.flatMap((count, kind) => Array(count).fill(costs[kind]));
  const values = [
    [20, 1, 7],
    [20, 1, 7],
    [20, 7, 1],
    [20, 7, 1],
  ].map(rowOf);
  const valuations = valuationsOfProblem({ kind: 'chores', values });
  // Copies are alike, so only how many of them each agent holds matters.
  const dealsOf = (count, least = 0) =>
    count === 0
      ? [[]]
      : indices(4)
          .slice(least)
          .flatMap((agent) => dealsOf(count - 1, agent).map((rest) => [agent, ...rest]));
  const pairs = indices(16).map((pair) => [pair >> 2, pair & 3]);
  const met = { ef1: 0, efx: 0 };
  const [large, small] = [dealsOf(3), dealsOf(5)];
  for (const owners of large.flatMap((a) => small.flatMap((b) => small.map((c) => [...a, ...b, ...c])))) {
    const allocation = indices(4).map((agent) => indices(13).filter((chore) => owners[chore] === agent));
    for (const key of ['ef1', 'efx'])
      if (pairs.every(([agent, other]) => judgePair(key, valuations, allocation, agent, other).holds))
        met[key]++;
  }
  expect(bundleValue(valuations, 0, indices(13))).toBe(-100n);
  expect(met.ef1).toBeGreaterThan(0);
  expect(met.efx).toBe(0);
});
