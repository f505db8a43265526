import { mergeShares, type Share } from '../maximin/problem/share';
import type { Allocation } from '../model/allocation';
import { ratioHeld, worstOff } from '../model/claims';
import type { Rational } from '../model/rational';
import { bundleValue, type Valuations } from '../model/valuations';
import type { Requirement } from './envy-rules';
import { NOTION_KEYS, type NOTION_RULES, type NotionKey } from './notions';

/** Null is undecided. Every bigint in this file is in the units of the agent who is looking. */
export type Holds = boolean | null;

/** How one agent sees another's bundle, under one notion of envy. */
export interface PairEvidence extends Omit<Requirement, 'least'> {
  readonly agent: number;
  readonly other: number;
  readonly holds: boolean;
  readonly own: bigint;
  /** The other's whole bundle. */
  readonly theirs: bigint;
}

export interface EnvyVerdict {
  readonly kind: 'envy';
  readonly holds: boolean;
  /** The worst failing pair, or the closest call if all hold. Null with one agent. */
  readonly witness: PairEvidence | null;
}

/** One agent against her proportional share, which is `due / divisor`. */
export interface ProportionEvidence {
  readonly agent: number;
  readonly holds: boolean;
  readonly own: bigint;
  /** All the items together. */
  readonly total: bigint;
  readonly due: bigint;
  readonly divisor: bigint;
  /** PROP1 only, where she falls short as she is: the item that helps most, dropped if hers and else gained. */
  readonly good: number | null;
  /** What she holds after that. */
  readonly reached: bigint;
}

export interface ProportionVerdict {
  readonly kind: 'proportion';
  readonly holds: boolean;
  /** The agent who holds the smallest part of her share. */
  readonly witness: ProportionEvidence;
}

/** Exact when they meet. */
export interface RatioBounds {
  readonly low: Rational;
  readonly high: Rational;
}

export interface ShareVerdict {
  readonly kind: 'share';
  readonly holds: Holds;
  /** One per agent. */
  readonly shares: readonly Share[];
  /**
   * For goods the least of value over share, and for chores the largest of cost over share. A share that is met, 0/0
   * too, counts as 1. Null for mixed items.
   */
  readonly ratio: RatioBounds | null;
  /** The agent who is furthest short of the share that her partition proves, or else nearest to it. */
  readonly worstAgent: number;
}

export interface ParetoVerdict {
  readonly kind: 'pareto';
  readonly holds: Holds;
  /** As good for all and better for one. Null unless the verdict fails. */
  readonly better: Allocation | null;
}

export type Verdict = EnvyVerdict | ProportionVerdict | ShareVerdict | ParetoVerdict;

export type Checks = {
  readonly [Key in NotionKey]?: Extract<Verdict, { kind: (typeof NOTION_RULES)[Key]['kind'] }>;
};

export function allDecided(checks: Checks): boolean {
  return NOTION_KEYS.every((key) => checks[key]?.holds !== null);
}

/** What the bounds on the shares prove, given each agent's value for her own bundle. */
export function judgeShares(
  valuations: Valuations,
  owns: readonly bigint[],
  shares: readonly Share[],
  before?: ShareVerdict,
): ShareVerdict {
  const lows = shares.map(({ low }) => low);
  const highs = shares.map(({ high }) => high);
  const worstAgent = worstOff(valuations, owns, lows);
  const atRisk = worstOff(valuations, owns, highs);
  const proved = (last?: Rational): Rational => ratioHeld(owns[worstAgent], lows[worstAgent], last);
  const feared = (last?: Rational): Rational => ratioHeld(owns[atRisk], highs[atRisk], last);
  const [low, high] = valuations.inCosts ? [proved, feared] : [feared, proved];
  return {
    kind: 'share',
    holds: owns[worstAgent] < lows[worstAgent] ? false : owns[atRisk] >= highs[atRisk] ? true : null,
    shares,
    ratio: valuations.signed ? null : { low: low(before?.ratio?.low), high: high(before?.ratio?.high) },
    worstAgent,
  };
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
