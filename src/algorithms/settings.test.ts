import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyAllocatedIn,
  anyIn,
  definedHolds,
  definedRatio,
  OTHER_SETTINGS,
  ownsIn,
  valuationsOfProblem,
} from '../testing/any-setting';
import { allAllocations } from '../testing/brute-force';
import { readCases } from '../testing/cases';
import { estimateValues } from '../engine/allocation/branching/context';
import { GeneralEstimator } from '../engine/allocation/gmms/general-estimator';
import { proveBestRatioByItems } from '../engine/allocation/gmms/general-proof';
import { GmmsIncumbent } from '../engine/allocation/gmms/gmms-incumbent';
import { leximinByTable } from '../engine/allocation/welfare/leximin-table';
import { finish, Meter } from '../engine/anytime/anytime';
import { indices, isComplete, rotate } from '../engine/model/allocation';
import { ratioOfPart } from '../engine/model/claims';
import { EnvyGraph } from '../engine/model/envy-graph';
import { compare, toFraction } from '../engine/model/rational';
import { SETTINGS } from '../engine/model/setting';
import { fromUnits } from '../engine/model/valuations';
import { checkFairness } from '../notions/check';
import { ALGORITHM_KEYS, algorithmsOf, defaultAlgorithm } from './list';
import { weightedSequence } from './picking/rule';
import { canPlay, PlayedRun } from './played';
import { runAlgorithm } from './run';
import { frameAt } from '../engine/model/run';

const run = (key, valuations, sequence?) => finish(runAlgorithm(key, valuations, 'turns', sequence));
const picksOf = ({ events }) =>
  events.filter(({ type }) => type === 'take').map(({ agent, good }) => [agent, good]);

test('each setting has its algorithms, and refuses the others by name', () => {
  // These came first, in this order. Later ones follow, and docs/notions.md has them all.
  const first = (setting) =>
    algorithmsOf(setting, 2).filter(
      (key) => ALGORITHM_KEYS.indexOf(key) <= ALGORITHM_KEYS.indexOf('ordered'),
    );
  expect(SETTINGS.map((setting) => first(setting).join(' '))).toEqual([
    'efl round-robin lipton draft nash leximin gmms double-round-robin picking cut-and-choose bag-filling ordered',
    'top-trading round-robin leximin gmms double-round-robin picking cut-and-choose',
    'double-round-robin round-robin leximin gmms cut-and-choose',
    'picking round-robin gmms',
    'picking round-robin gmms',
    'efl lipton leximin gmms',
  ]);
  const mixed = valuationsOfProblem({ kind: 'mixed', values: [[1, -1]] });
  for (const key of ALGORITHM_KEYS.filter((each) => !algorithmsOf('mixed', 2).includes(each)))
    expect(() => runAlgorithm(key, mixed, 'turns')).toThrow(
      `the algorithm “${key}” does not apply to mixed items`,
    );
});

test.each([
  ['top-trading', 'chores'],
  ...['goods', 'chores', 'mixed'].map((setting) => ['double-round-robin', setting]),
  ...['goods', 'chores', 'weighted goods', 'weighted chores'].map((setting) => ['picking', setting]),
  ['round-robin', 'chores'],
  ['efl', 'combinations'],
  ['lipton', 'combinations'],
])('%s hands out all the %s, replays to its result, and is EF1', (key, setting) => {
  const property = fc.property(anyIn(setting, 5, 12), (valuations) => {
    const { allocation, events } = run(key, valuations);
    expect(isComplete(allocation, valuations.goodCount)).toBe(true);
    const replayed = frameAt(events, allocation.length, Infinity).allocation;
    expect(replayed.map((bundle) => bundle.toSorted((a, b) => a - b))).toEqual(allocation);
    expect(definedHolds('ef1', valuations, allocation)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});

test('round robin is not EF1 for mixed items, but double round robin is', () => {
  const valuations = valuationsOfProblem({
    kind: 'mixed',
    values: [
      [2, -3, -3, -3],
      [2, -3, -3, -3],
    ],
  });
  expect(definedHolds('ef1', valuations, run('round-robin', valuations).allocation)).toBe(false);
  expect(picksOf(run('double-round-robin', valuations))).toEqual([
    [1, 1],
    [0, 2],
    [1, 3],
    [1, 0],
  ]);
});

test('in double round robin an agent who wants nothing that is left passes', () => {
  const valuations = valuationsOfProblem({
    kind: 'mixed',
    values: [
      [1, 2, 3],
      [0, -1, 5],
    ],
  });
  expect(picksOf(run('double-round-robin', valuations))).toEqual([
    [1, 2],
    [0, 1],
    [0, 0],
  ]);
});

test('any cycle will not do for chores, and top trading takes another', () => {
  const values = [
    [1, 2, 2, 1, 2],
    [1, 4, 1, 1, 1],
    [4, 1, 2, 2, 4],
  ];
  const valuations = valuationsOfProblem({ kind: 'chores', values });
  const allocation = [[0, 3, 4], [1], [2]];
  const envy = new EnvyGraph(valuations, allocation);
  expect([definedHolds('ef1', valuations, allocation), envy.isCycle([0, 1])]).toEqual([true, true]);
  expect(definedHolds('ef1', valuations, rotate(allocation, [0, 1]))).toBe(false);
  expect(envy.topTradingCycle()).toEqual([1, 2]);
  expect(definedHolds('ef1', valuations, rotate(allocation, [1, 2]))).toBe(true);
});

test('turns follow the entitlements, backwards for chores, unless a sequence is given', () => {
  const problem = {
    values: [
      [5, 4, 3, 2, 1],
      [5, 4, 3, 2, 1],
    ],
    weights: [1, 3],
  };
  expect(weightedSequence(valuationsOfProblem(problem))).toEqual([0, 1, 1, 1, 0]);
  expect(weightedSequence(valuationsOfProblem({ ...problem, kind: 'chores', weights: [2, 1] }))).toEqual([
    1, 0, 0, 1, 0,
  ]);
  const valuations = valuationsOfProblem(problem);
  expect(run('picking', valuations, [1, 0, 0]).allocation).toEqual([
    [1, 2, 4],
    [0, 3],
  ]);
  expect(() => run('picking', valuations, [0, 2])).toThrow(
    'sequence[1] is agent 2, but agents run from 0 to 1',
  );
  expect(() => run('picking', valuations, [])).toThrow('the sequence is empty');
});

test('with combinations, her favourite is the good that adds most', () => {
  const valuations = valuationsOfProblem({
    values: [[5, 4, 1]],
    combinations: [{ goods: [0, 2], values: [9] }],
  });
  expect(picksOf(run('efl', valuations)).map(([, good]) => good)).toEqual([0, 2, 1]);
});

describe.each(['chores', 'combinations'] as const)('playing %s', (setting) => {
  test('left to choose for itself, it is the default algorithm', () => {
    const property = fc.property(anyIn(setting, 5, 10), (valuations) => {
      const played = new PlayedRun(valuations, []);
      for (let choice; (choice = played.suggestion('turns')); played.make(choice))
        expect(played.allows(choice)).toBe(true);
      expect(played.result()).toEqual(run(defaultAlgorithm(setting), valuations));
    });
    fc.assert(property);
  });

  test('every way of playing ends EF1', () => {
    let swaps = 0;
    const property = fc.property(anyIn(setting, 4, 12), fc.infiniteStream(fc.nat()), (valuations, picks) => {
      const agents = indices(valuations.agentCount);
      const played = new PlayedRun(valuations, []);
      while (played.due) {
        const allowed = [
          ...agents.map((agent) => ({ type: 'agent', agent })),
          ...indices(valuations.goodCount).map((good) => ({ type: 'good', good })),
          ...agents.flatMap((a) => agents.map((b) => ({ type: 'cycle', cycle: [a, b] }))),
          played.suggestion('first'),
        ].filter((choice) => played.allows(choice));
        if (played.due === 'cycle') swaps++;
        played.make(allowed[picks.next().value % allowed.length]);
      }
      const { allocation } = played.result();
      expect([
        isComplete(allocation, valuations.goodCount),
        definedHolds('ef1', valuations, allocation),
      ]).toEqual([true, true]);
    });
    fc.assert(property);
    expect(swaps).toBeGreaterThan(0);
  });
});

test('nothing is due where there is nothing to play', () => {
  expect(SETTINGS.filter(canPlay)).toEqual(['goods', 'chores', 'combinations']);
  const played = new PlayedRun(valuationsOfProblem({ kind: 'mixed', values: [[1, -1]] }), [
    { type: 'agent', agent: 0 },
  ]);
  expect([played.due, played.suggestion('turns'), played.choices]).toEqual([null, null, []]);
});

test.each(['chores', 'mixed', 'combinations'] as const)(
  'leximin for %s is the best by brute force',
  (setting) => {
    const property = fc.property(anyIn(setting), (valuations) => {
      const levels = (allocation) =>
        ownsIn(valuations, allocation)
          .map((own, agent) => fromUnits(valuations, agent, own))
          .sort(compare);
      const order = (a, b) => a.map((each, place) => compare(each, b[place])).find(Boolean) ?? 0;
      const best = [...allAllocations(valuations)].map(levels).reduce((a, b) => (order(b, a) > 0 ? b : a));
      const { allocation, search } = run('leximin', valuations);
      expect([search, isComplete(allocation, valuations.goodCount), levels(allocation)]).toEqual([
        'optimal',
        true,
        best,
      ]);
      const tabulated = finish(
        leximinByTable(valuations, run(defaultAlgorithm(setting), valuations).allocation, new Meter()),
      );
      expect([isComplete(tabulated, valuations.goodCount), levels(tabulated)]).toEqual([true, best]);
    });
    fc.assert(property, { numRuns: 150 });
  },
);

test('Theorem 3: with identical combinations, leximin is GMMS', () => {
  const valuations = valuationsOfProblem(readCases('settings-known')[2].problem);
  expect(definedHolds('gmms', valuations, run('leximin', valuations).allocation)).toBe(true);
});

test.each(readCases('settings-known'))(
  '$name: the search gives the best ratio',
  ({ problem, holds, best_gmms_ratio: best }) => {
    const valuations = valuationsOfProblem(problem);
    const { search, ratio, allocation } = run('gmms', valuations);
    expect([search, toFraction(ratio)]).toEqual([holds.gmms > 0 ? 'found' : 'none', best]);
    expect(definedRatio(valuations, allocation)).toEqual(ratio);
  },
);

test('the search proves that some mixed items have no GMMS allocation', () => {
  const valuations = valuationsOfProblem({
    kind: 'mixed',
    values: readCases('settings-known')[0].problem.values.map((row) => row.map((cost) => -cost)),
  });
  expect(run('gmms', valuations)).toMatchObject({ search: 'none', ratio: undefined });
});

describe.each(OTHER_SETTINGS)('%s', (setting) => {
  test('the GMMS search, and its branch and bound alone, reach the best ratio of all allocations', () => {
    const property = fc.property(
      anyAllocatedIn(setting, { maxAgents: 3, maxGoods: 5 }),
      ({ valuations, allocation: start }) => {
        const judge = (allocation) =>
          finish(checkFairness(valuations, allocation, { notions: ['gmms'] })).gmms;
        const all = [...allAllocations(valuations)].map(judge);
        const exists = all.some(({ holds }) => holds);
        const ratios = setting === 'mixed' ? [] : all.map(({ ratio }) => ratio.low).sort(compare);
        const best = valuations.kind === 'chores' ? ratios[0] : ratios.at(-1);
        const { search, ratio, allocation, events } = run('gmms', valuations);
        expect(events[0].allocation).toEqual(run(defaultAlgorithm(setting), valuations).allocation);
        expect([search, ratio]).toEqual([exists ? 'found' : 'none', best]);
        expect([judge(allocation).holds, judge(allocation).ratio?.low]).toEqual([exists, best]);

        const meter = new Meter();
        const [context, incumbent] = [
          finish(estimateValues(valuations, meter)),
          new GmmsIncumbent(valuations, start, meter),
        ];
        const shares = finish(checkFairness(valuations, start, { notions: ['mms'] })).mms.shares.map(
          ({ low }) => low,
        );
        finish(incumbent.offer(start, Infinity));
        finish(proveBestRatioByItems(context, new GeneralEstimator(context), shares, incumbent));
        expect([incumbent.found, ratioOfPart(valuations, incumbent.part)]).toEqual([exists, best]);
      },
    );
    fc.assert(property, { numRuns: 100 });
  });
});
