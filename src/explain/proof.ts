import type { Rational } from '../engine';
import type { GraphPicture, PilesPicture } from './picture';
import type { RunOf } from './scene';
import { Viewpoint } from './viewpoint';

export interface Quantity {
  readonly label: string;
  readonly value: Rational;
  /** The value as the reader sees it. */
  readonly text: string;
}

export type Relation = '<' | '≤' | '>';

/** Quantities with a relation between each two. The argument states the relations, and the tests check them. */
export type Inequality = readonly (Quantity | Relation)[];

/** One sentence, and one change of picture. */
export interface ProofStep {
  readonly text: string;
  readonly picture: PilesPicture | GraphPicture;
  readonly shows?: readonly Inequality[];
  /** The premise fails here, so this is the last step. */
  readonly breaks?: boolean;
}

/** What a proof is played on. */
export interface Case {
  readonly docRun: RunOf;
  /** The allocation through the chosen agent's eyes. */
  readonly view: Viewpoint;
  /** The rest of her pair or group. */
  readonly others: readonly number[];
}

export interface Proof {
  /** The claim, in a line. */
  readonly title: string;
  /** Its name in the paper. */
  readonly source?: string;
  /** Whom the reader picks. A walk has a start, and a moment of the run. */
  readonly about: 'agent' | 'pair' | 'group' | 'walk';
  /** How much it has to show about her and another agent. Unless the reader picks, it is played on the most. */
  readonly interest: (view: Viewpoint, other: number) => number;
  /** The key of the proof to offer after this one. */
  readonly next?: string;
  readonly steps: (chosen: Case) => ProofStep[];
}
