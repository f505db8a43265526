import { bundleValue, type Allocation, type Valuations } from '../engine';
import { mergeShares } from '../engine/maximin/problem/share';
import { judgeShares, type Verdict } from './common/verdict';
import { NOTION_KEYS, type NotionKey, type NotionRules } from './list';

/** The verdicts on one allocation. */
export type Checks = { readonly [Key in NotionKey]?: Extract<Verdict, { kind: NotionRules[Key]['kind'] }> };

export function allDecided(checks: Checks): boolean {
  return NOTION_KEYS.every((key) => checks[key]?.holds !== null);
}

/** Joins two checks of the same allocation. A verdict to which `b` adds nothing stays the same object. */
export function mergeChecks(valuations: Valuations, allocation: Allocation, a: Checks, b: Checks): Checks {
  const owns = allocation.map((bundle, agent) => bundleValue(valuations, agent, bundle));
  const merge = (first?: Verdict, second?: Verdict): Verdict | undefined => {
    if (!first || !second) return first ?? second;
    if (first.kind !== 'share' || second.kind !== 'share') {
      return first.holds === null && second.holds !== null ? second : first;
    }
    const shares = first.shares.map((share, agent) => mergeShares(share, second.shares[agent]));
    return shares.every((share, agent) => share === first.shares[agent])
      ? first
      : judgeShares(valuations, owns, shares, first);
  };
  const keys = NOTION_KEYS.filter((key) => a[key] ?? b[key]);
  return Object.fromEntries(keys.map((key) => [key, merge(a[key], b[key])]));
}
