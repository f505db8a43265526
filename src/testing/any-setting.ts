// Small instances of every setting, and the definitions for them, word for word and with no pruning.
import fc from 'fast-check';
import {
  bundleValue,
  compare,
  createInstance,
  fromOwners,
  indices,
  modelOf,
  ONE,
  rational,
  toValuations,
  weightOf,
  without,
  type Allocation,
  type Setting,
  type Valuations,
} from '../engine';
import { VALUE_KINDS } from './arbitraries';
import { allAllocations } from './brute-force';

export const OTHER_SETTINGS = [
  'chores',
  'mixed',
  'weighted goods',
  'weighted chores',
  'combinations',
] as const;

const listOf = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

/** Extra values below 0 use up the values of their goods, so that no good makes a bundle worth less. */
function monotone(values: bigint[][], drafts: { goods: number[]; extras: bigint[]; lowers: boolean[] }[]) {
  const left = values.map((row) => [...row]);
  return drafts.map(({ goods, extras, lowers }) => ({
    goods,
    values: extras.map((extra, agent) => {
      if (!lowers[agent]) return `${extra}`;
      const loss = goods.reduce((most, good) => (left[agent][good] < most ? left[agent][good] : most), extra);
      for (const good of goods) left[agent][good] -= loss;
      return `${-loss}`;
    }),
  }));
}

export function anyIn(setting: Setting, maxAgents = 4, maxGoods = 6): fc.Arbitrary<Valuations> {
  const sizes = fc.tuple(
    fc.integer({ min: modelOf(setting).weighted ? 2 : 1, max: maxAgents }),
    fc.integer({ min: setting === 'combinations' ? 2 : 1, max: maxGoods }),
    fc.constantFrom(...VALUE_KINDS),
  );
  return sizes
    .chain(([agents, goods, size]) => {
      const value =
        setting === 'mixed'
          ? fc.oneof(
              size,
              size.map((each) => -each),
            )
          : size;
      const draft = fc.record({
        goods: fc.subarray(indices(goods), { minLength: Math.min(2, goods), maxLength: Math.min(3, goods) }),
        extras: listOf(size, agents),
        lowers: listOf(fc.boolean(), agents),
      });
      return fc.record({
        rows: listOf(listOf(value, goods), agents),
        alike: fc.constantFrom(false, false, false, true),
        divisors: listOf(fc.constantFrom(1, 1, 1, 3), agents),
        weights: listOf(fc.constantFrom('1', '2', '3', '1/2', '0.7'), modelOf(setting).weighted ? agents : 0),
        drafts:
          setting === 'combinations' ? fc.array(draft, { minLength: 1, maxLength: 4 }) : fc.constant([]),
      });
    })
    .map(({ rows, alike, divisors, weights, drafts }) => {
      const values = alike ? rows.map(() => rows[0]) : rows;
      const combinations = monotone(values, drafts).map((each) => ({
        ...each,
        values: each.values.map((extra, agent) => `${extra}/${divisors[agent]}`),
      }));
      const typed = values.map((row, agent) => row.map((value) => `${value}/${divisors[agent]}`));
      return toValuations(
        createInstance(typed, undefined, undefined, { kind: modelOf(setting).kind, weights, combinations }),
      );
    })
    .filter((valuations) => valuations.setting === setting);
}

export function anyAllocatedIn(setting: Setting, { maxAgents = 4, maxGoods = 6, partial = false } = {}) {
  return anyIn(setting, maxAgents, maxGoods).chain((valuations) =>
    listOf(fc.integer({ min: partial ? -1 : 0, max: valuations.agentCount - 1 }), valuations.goodCount).map(
      (owners) => ({ valuations, allocation: fromOwners(owners, valuations.agentCount) }),
    ),
  );
}

export const ownsIn = (valuations: Valuations, allocation: Allocation) =>
  allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));

/** What a split is worth to the agent, where pile k is that of `group[k]`. */
export function splitValue(
  valuations: Valuations,
  agent: number,
  group: readonly number[],
  piles: Allocation,
): bigint {
  return group
    .map(
      (member, k) =>
        (bundleValue(valuations, agent, piles[k]) * weightOf(valuations, agent)) /
        weightOf(valuations, member),
    )
    .reduce((a, b) => (b < a ? b : a));
}

function groupShare(valuations: Valuations, agent: number, group: number[], items: number[]): bigint {
  const piles = group.map((): number[] => []);
  const place = (next: number): bigint => {
    if (next === items.length) return splitValue(valuations, agent, group, piles);
    return piles
      .map((pile) => {
        pile.push(items[next]);
        const best = place(next + 1);
        pile.pop();
        return best;
      })
      .reduce((a, b) => (b > a ? b : a));
  };
  return place(0);
}

/** Her share over the groups of one size, of any size, or of everyone with all the items. */
export function definedShare(
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  scope: number | 'any' | 'everyone',
) {
  const agents = indices(allocation.length);
  if (scope === 'everyone') return groupShare(valuations, agent, agents, indices(valuations.goodCount));
  return indices(2 ** agents.length)
    .map((set) => agents.filter((member) => set & (1 << member)))
    .filter(
      (group) =>
        group.includes(agent) && (scope === 'any' || group.length === Math.min(scope, agents.length)),
    )
    .map((group) =>
      groupShare(
        valuations,
        agent,
        group,
        group.flatMap((member) => allocation[member]),
      ),
    )
    .reduce((a, b) => (b > a ? b : a));
}

export const SCOPES = { mms: 'everyone', pmms: 2, gmms: 'any' } as const;

/** Null for mixed items. */
export function definedRatio(valuations: Valuations, allocation: Allocation) {
  if (valuations.kind === 'mixed') return null;
  const ratios = ownsIn(valuations, allocation)
    .map((own, agent) => {
      const share = definedShare(valuations, allocation, agent, 'any');
      return share === 0n ? ONE : share < 0n ? rational(-own, -share) : rational(own, share);
    })
    .sort(compare);
  return valuations.kind === 'chores' ? ratios.at(-1) : ratios[0];
}

export function dominates(a: readonly bigint[], b: readonly bigint[]): boolean {
  return a.every((own, agent) => own >= b[agent]) && a.some((own, agent) => own > b[agent]);
}

function pairHolds(
  key: string,
  valuations: Valuations,
  allocation: Allocation,
  agent: number,
  other: number,
) {
  const [mine, theirs, row] = [allocation[agent], allocation[other], valuations.units[agent]];
  const content = (a: readonly number[], b: readonly number[]) =>
    bundleValue(valuations, agent, a) * weightOf(valuations, other) >=
    bundleValue(valuations, agent, b) * weightOf(valuations, agent);
  const endsEnvy = (item: number) => content(without(mine, item), without(theirs, item));
  if (content(mine, theirs)) return true;
  if (key === 'ef1') return [...mine, ...theirs].some(endsEnvy);
  if (key === 'efx')
    return [...mine.filter((item) => row[item] < 0n), ...theirs.filter((item) => row[item] > 0n)].every(
      endsEnvy,
    );
  return key === 'efx0' && (valuations.kind === 'chores' ? mine : theirs).every(endsEnvy);
}

/** Any notion but EFL. */
export function definedHolds(key: string, valuations: Valuations, allocation: Allocation): boolean {
  const [agents, items, owns] = [
    indices(allocation.length),
    indices(valuations.goodCount),
    ownsIn(valuations, allocation),
  ];
  if (key in SCOPES)
    return agents.every((agent) => owns[agent] >= definedShare(valuations, allocation, agent, SCOPES[key]));
  if (key === 'po')
    return ![...allAllocations(valuations)].some((other) => dominates(ownsIn(valuations, other), owns));
  if (key !== 'prop' && key !== 'prop1')
    return agents.every((agent) =>
      agents.every((other) => pairHolds(key, valuations, allocation, agent, other)),
    );
  const allWeights = agents.reduce((sum, agent) => sum + weightOf(valuations, agent), 0n);
  return allocation.every((mine, agent) => {
    const changed = items.map((item) => (mine.includes(item) ? without(mine, item) : [...mine, item]));
    return [mine, ...(key === 'prop1' ? changed : [])].some(
      (bundle) =>
        bundleValue(valuations, agent, bundle) * allWeights >=
        bundleValue(valuations, agent, items) * weightOf(valuations, agent),
    );
  });
}

/** The valuations of a saved problem. */
export function valuationsOfProblem(problem): Valuations {
  return toValuations(createInstance(problem.values, undefined, undefined, problem));
}
