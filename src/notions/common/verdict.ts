import type { Share } from '../../engine/maximin/problem/share';
import type { Allocation } from '../../engine/model/allocation';
import { ratioHeld, worstOff } from '../../engine/model/claims';
import type { Rational } from '../../engine/model/rational';
import type { Valuations } from '../../engine/model/valuations';

/** Null is undecided. Every bigint in this file is in the units of the agent who is looking. */
export type Holds = boolean | null;

/** What one notion of envy demands of an agent, given another's bundle. */
export interface Requirement {
  /** What she must hold for the pair to pass. Never more than matches the other's whole bundle. */
  readonly least: bigint;
  /** The good set aside: one that ends the envy, or else the one that shows the failure. Null if none is. */
  readonly good: number | null;
  /** Present if the item set aside is a chore of her own. */
  readonly fromOwn?: true;
  /** EFL only: which clause of the definition holds, or null if neither does. */
  readonly clause?: 'single' | 'less-preferred' | null;
}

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

/** One agent against what a notion demands for her. She meets it when `reached ≥ due / divisor`. */
export interface AgentEvidence {
  readonly agent: number;
  readonly holds: boolean;
  /** What she holds, after any change that the notion allows. */
  readonly reached: bigint;
  readonly due: bigint;
  /** The same for every agent. */
  readonly divisor: bigint;
}

export interface AgentVerdict {
  readonly kind: 'agent';
  readonly holds: boolean;
  /** The agent who holds the smallest part of her due. */
  readonly witness: AgentEvidence;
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

export type Verdict = EnvyVerdict | AgentVerdict | ShareVerdict | ParetoVerdict;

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
  const bestCase = (last?: Rational): Rational => ratioHeld(owns[worstAgent], lows[worstAgent], last);
  const worstCase = (last?: Rational): Rational => ratioHeld(owns[atRisk], highs[atRisk], last);
  const [low, high] = valuations.inCosts ? [bestCase, worstCase] : [worstCase, bestCase];
  return {
    kind: 'share',
    holds: owns[worstAgent] < lows[worstAgent] ? false : owns[atRisk] >= highs[atRisk] ? true : null,
    shares,
    ratio: valuations.signed ? null : { low: low(before?.ratio?.low), high: high(before?.ratio?.high) },
    worstAgent,
  };
}
