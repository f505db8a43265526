import type { Allocation, Bundle, Instance, Model, Rational, Valuations } from '../../engine';
import type { Ranks } from '../../engine/bundles/ranks';
import type { Scope } from '../../engine/maximin/problem/share';
import type { AgentEvidence, Requirement } from './verdict';

export type Condition = (model: Model) => boolean;

export const always: Condition = () => true;
export const ifAdditive: Condition = ({ additive }) => additive;
export const ifPlainGoods: Condition = ({ plainGoods }) => plainGoods;

interface BaseRule {
  /** Its acronym. */
  readonly name: string;
  /** By default, every setting in which any bundle is allowed. */
  readonly appliesTo?: Condition;
  /** It is computed and shown only when asked for. */
  readonly optional?: true;
  /** Items that are still in the pool count too, so arrows into it need a complete allocation. */
  readonly countsPool?: true;
  /** Arrows for complete allocations, by the key of the other end. Either end may declare one. */
  readonly implies?: Readonly<Record<string, Condition>>;
  readonly impliedBy?: Readonly<Record<string, Condition>>;
  /** For plain goods, the GMMS ratio that it ensures among so many agents. */
  readonly minGmmsRatio?: (agentCount: number) => Rational;
  /** The keys of the proofs in its folder, each with the notions that it speaks of. Links use these keys. */
  readonly proofs?: Readonly<Record<string, readonly string[]>>;
}

/** Judges a complete allocation that is given as a bit mask for each agent. */
export type MaskTest = (bundles: Int32Array) => boolean;

interface Countable {
  /** The same verdict by look-ups, which makes a count many times as fast. Without it a count uses the definition. */
  readonly tabulate?: (valuations: Valuations, ranks: readonly Ranks[]) => MaskTest;
}

/** One agent's look at another's bundle. Amounts are in her units. */
export interface Pair {
  readonly valuations: Valuations;
  readonly agent: number;
  readonly other: number;
  /** Her own bundle, and what it is worth. */
  readonly mine: Bundle;
  readonly own: bigint;
  /** The other's. */
  readonly bundle: Bundle;
  readonly theirs: bigint;
}

/** Envy-freeness or a relaxation of it: the least that an agent must hold, given another's bundle. */
export interface EnvyRule extends BaseRule, Countable {
  readonly kind: 'envy';
  readonly requires: (pair: Pair) => Requirement;
}

/** Any other notion that needs no search, judged one agent at a time. */
export interface AgentRule<Evidence extends AgentEvidence = AgentEvidence, Witness = unknown>
  extends BaseRule, Countable {
  readonly kind: 'agent';
  judge(valuations: Valuations, allocation: Allocation, agent: number): Evidence;
  /** Its `witness` in a report. */
  report(evidence: Evidence, instance: Instance): Witness;
}

/** A maximin share, over the groups of this scope. */
export interface ShareRule extends BaseRule {
  readonly kind: 'share';
  readonly scope: Scope;
}

export interface ParetoRule extends BaseRule {
  readonly kind: 'pareto';
}

export type NotionRule = EnvyRule | AgentRule | ShareRule | ParetoRule;
