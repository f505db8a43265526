import type { ExerciseNotion, TracedAlgorithm } from './syllabus';
import type { Allocation, Instance, Owners } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';

/** The keys are public: links and stored records use them. */
export const EXERCISE_KINDS = [
  'trace',
  'judge',
  'share',
  'group',
  'allocate',
  'construct',
  'implies',
] as const;
export type ExerciseKind = (typeof EXERCISE_KINDS)[number];

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

export const EXERCISE_SETTINGS = ['goods', 'chores', 'weighted goods', 'weighted chores'] as const;
export type ExerciseSetting = (typeof EXERCISE_SETTINGS)[number];

/** The newest generator. The older ones stay, so that a link always gives the same exercise. */
export const GENERATOR_VERSION = 1;

export const MAX_SEED = 2 ** 32 - 1;

/** The limits of an example that a student writes. */
export const MAX_VALUE = 99;
export const MAX_WEIGHT = 9;

/** The unit of mastery. */
export interface Topic {
  readonly kind: ExerciseKind;
  readonly level: Level;
  readonly setting: ExerciseSetting;
}

/** All that decides a generated exercise. */
export interface Recipe extends Topic {
  readonly seed: number;
  /** Which generator makes it. */
  readonly version: number;
  /** Other numbers for the seed's question. */
  readonly variant?: number;
}

export interface Allocated {
  readonly instance: Instance;
  readonly allocation: Allocation;
}

/** The notions that an allocation must meet, and those that it must fail. */
export interface Request {
  readonly holds: readonly ExerciseNotion[];
  readonly fails: readonly ExerciseNotion[];
}

/** An agent takes an item, or each agent on a cycle takes the next one's bundle. Hand-ins store this shape. */
export type Move = readonly [agent: number, good: number] | { readonly swap: readonly number[] };

export interface Size {
  readonly agents: number;
  readonly goods: number;
}

interface Fields {
  trace: {
    instance: Instance;
    algorithm: TracedAlgorithm;
    made: readonly Move[];
    /** How many moves are asked for. The pool has at least this many items, so every legal run is long enough. */
    count: number;
  };
  judge: Allocated & { notion: ExerciseNotion };
  share: { instance: Instance; agent: number };
  group: Allocated & { agent: number };
  allocate: Request & { instance: Instance; witness: Allocation };
  construct: Request & {
    /** One solution. An answer has its size, names and entitlements. */
    witness: Allocated;
    /** The cells in which an answer must agree with it. */
    fixed: readonly (readonly [agent: number, good: number])[];
  };
  implies: {
    premise: ExerciseNotion;
    conclusion: ExerciseNotion;
    /** The notions along the proof, both ends included, or else a counterexample. */
    reason:
      | { readonly way: readonly ExerciseNotion[]; readonly example: Allocated }
      | { readonly counterexample: Allocated };
  };
}

export type ExerciseOf<Kind extends ExerciseKind> = {
  [Each in Kind]: { readonly kind: Each; readonly setting: ExerciseSetting } & Readonly<Fields[Each]>;
}[Kind];

export type Exercise = ExerciseOf<ExerciseKind>;

/** An answer, finished or not. Each kind uses a few of the fields, and `{}` is none yet. */
export interface Answer {
  readonly moves?: readonly Move[];
  /** Whether the notion, or the implication, holds. */
  readonly yes?: boolean;
  /** Who complains, and about whom. */
  readonly agent?: number;
  readonly other?: number;
  /** Those with whom the agent pools. */
  readonly group?: readonly number[];
  /** For each item, the agent who gets it or whom its pile is for. */
  readonly owners?: Owners;
  /** Null is a cell left empty. */
  readonly values?: readonly (readonly (number | null)[])[];
  readonly weights?: readonly number[];
}

/** A table of values, with each held item boxed. */
export interface ValuesShown extends Allocated {
  /** The rows that matter, if not all do. */
  readonly agents?: readonly number[];
}

export interface Explanation {
  readonly text: string;
  readonly picture?: PilesPicture;
  readonly table?: ValuesShown;
}

export interface Statement {
  readonly text: string;
  /** The definitions and rules that it relies on. */
  readonly notes: readonly string[];
  readonly question: string;
  readonly table?: ValuesShown;
}

export interface Mark extends Explanation {
  readonly right: boolean;
  /** False if the answer is unfinished. The text then says what is missing, and gives nothing away. */
  readonly complete: boolean;
}

export interface Solution {
  readonly answer: Answer;
  readonly steps: readonly Explanation[];
}

/** How one kind of exercise is stated, scored and solved. */
export interface Rules<Kind extends ExerciseKind> {
  readonly statement: (exercise: ExerciseOf<Kind>) => Statement;
  readonly mark: (exercise: ExerciseOf<Kind>, answer: Answer) => Mark;
  readonly hint: (exercise: ExerciseOf<Kind>) => Explanation;
  readonly solution: (exercise: ExerciseOf<Kind>) => Solution;
}
