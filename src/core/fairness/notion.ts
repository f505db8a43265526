import type { Bundle } from '../allocation';
import type { PairEvidence, ProportionVerdict } from './verdict';

interface Wording {
  readonly name: string;
  readonly title: string;
  /** In plain words, for a student. */
  readonly definition: string;
}

/** One agent's look at another's bundle. */
export interface View {
  readonly row: readonly bigint[];
  readonly bundle: Bundle;
  readonly own: bigint;
  readonly theirs: bigint;
}

export interface Demand extends Pick<PairEvidence, 'good' | 'clause'> {
  /** The least that she must hold for the pair to pass. Never more than the other's whole bundle. */
  readonly least: bigint;
}

export interface EnvyNotion extends Wording {
  readonly kind: 'envy';
  readonly demand: (view: View) => Demand;
}

export interface ProportionNotion extends Wording {
  readonly kind: 'proportion';
  /** Takes each agent's value for her own bundle and for all goods. */
  readonly judge: (owns: readonly bigint[], totals: readonly bigint[]) => ProportionVerdict;
}

/** Which groups set a share: those of one size, those of any size, or everyone with the pool thrown in. */
export type Scope = number | 'any' | 'everyone';

/** A notion that needs a search only describes itself, so that its wording loads without the search. */
export interface ShareNotion extends Wording {
  readonly kind: 'share';
  readonly scope: Scope;
}

export interface ParetoNotion extends Wording {
  readonly kind: 'pareto';
}

export type Notion = EnvyNotion | ProportionNotion | ShareNotion | ParetoNotion;
