// Finds an allocation's pattern with few tests. The weakest notions are tested first, and where one fails, so do all
// that imply it.

import { finish, indices, membersOf, type Coroutine, type Valuations } from '../../engine';
import { GroupShares } from '../../engine/bundles/group-shares';
import { paretoTest } from '../../engine/bundles/pareto-frontier';
import { rankBundles, type Ranks } from '../../engine/bundles/ranks';
import type { Scope } from '../../engine/maximin/problem/share';
import { checkFairness, consequencesOf, NOTIONS, type MaskTest, type NotionKey } from '../../notions';
import type { Pattern, PatternCounts } from './patterns';

function shareTest(
  { agentCount, goodCount }: Valuations,
  ranks: readonly Ranks[],
  shares: GroupShares,
  scope: Scope,
): MaskTest {
  const owns = ranks.map(({ matching }, agent) => matching[agent]);
  if (scope === 'everyone') {
    const maximin = owns.map((_, agent) => shares.share(agent, 2 ** agentCount - 1, 2 ** goodCount - 1));
    return (bundles) => owns.every((own, agent) => own[bundles[agent]] >= maximin[agent]);
  }
  if (scope === 'any')
    return (bundles) => {
      shares.pool(bundles);
      return owns.every((own, agent) => own[bundles[agent]] >= shares.groupwiseShare(agent));
    };
  const groups = indices(2 ** agentCount)
    .map((mask) => ({ mask, members: membersOf(mask) }))
    .filter(({ members }) => members.length === scope);
  return (bundles) => {
    for (const { mask, members } of groups) {
      let items = 0;
      for (const member of members) items |= bundles[member];
      for (const agent of members)
        if (owns[agent][bundles[agent]] < shares.share(agent, mask, items)) return false;
    }
    return true;
  };
}

/** The verdicts so far, and the next test. A leaf has no test, and its place in the counts instead. */
interface Branch {
  readonly pattern: Pattern;
  readonly next: { readonly key: NotionKey; readonly test: MaskTest } | undefined;
  readonly place: number;
  holds: Branch | undefined;
  fails: Branch | undefined;
}

export interface Classifier {
  readonly counts: PatternCounts;
  /** Counts the allocation, and gives the place of its pattern in `counts`. */
  readonly add: (bundles: Int32Array) => number;
}

export function* classifierOf(valuations: Valuations, notions: readonly NotionKey[]): Coroutine<Classifier> {
  const ranks = yield* rankBundles(valuations);
  const shares = new GroupShares(ranks, valuations);
  function* testOf(key: NotionKey): Coroutine<MaskTest> {
    const rule = NOTIONS[key];
    if (rule.kind === 'pareto') return yield* paretoTest(valuations, ranks);
    if (rule.kind === 'share') return shareTest(valuations, ranks, shares, rule.scope);
    if (rule.tabulate) return rule.tabulate(valuations, ranks);
    return (bundles) => {
      const checks = finish(checkFairness(valuations, Array.from(bundles, membersOf), { notions: [key] }));
      return checks[key]?.holds === true;
    };
  }
  const steps: { key: NotionKey; test: MaskTest; implied: NotionKey[] }[] = [];
  for (const key of notions) {
    const implied = [...consequencesOf([key], valuations.setting)];
    steps.push({ key, implied, test: yield* testOf(key) });
    yield;
  }
  steps.sort((a, b) => a.implied.length - b.implied.length);

  const counts: { pattern: Pattern; count: number }[] = [];
  const grow = (known: Pattern): Branch => {
    const pattern = { ...known };
    for (const { key, implied } of steps)
      if (implied.some((weaker) => known[weaker] === false)) pattern[key] = false;
    const next = steps.find(({ key }) => !(key in pattern));
    const place = next ? -1 : counts.push({ pattern, count: 0 }) - 1;
    return { pattern, next, place, holds: undefined, fails: undefined };
  };
  const root = grow({});
  return {
    counts,
    add(bundles) {
      let branch = root;
      while (branch.next) {
        const { pattern, next } = branch;
        branch = next.test(bundles)
          ? (branch.holds ??= grow({ ...pattern, [next.key]: true }))
          : (branch.fails ??= grow({ ...pattern, [next.key]: false }));
      }
      counts[branch.place].count++;
      return branch.place;
    },
  };
}
