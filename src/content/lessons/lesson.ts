import type { Choice } from '../../algorithms';
import type { Scatter } from '../../analysis';
import type { Doc } from '../../document/document';
import type { Allocation, Bundle, Instance, Rational, Share } from '../../engine';
import type { GraphPicture, Pile, PilesPicture } from '../../explain/picture';
import type { Inequality } from '../../explain/proof';
import type { Scene } from '../../explain/scene';
import type { Viewpoint } from '../../explain/viewpoint';
import type { NotionKey } from '../../notions';
import type { Facts } from '../examples/facts';
import type { LessonSettings, ParameterKey } from './parameters';

// All text here may hold the marks of markup.ts.

/** The agents of every lesson. */
export const [ADA, BEN, CHEN] = [0, 1, 2];

export interface RatioPoint {
  readonly n: number;
  readonly ratio: Rational;
}

/** Every allocation as a dot. */
export interface PlotPicture {
  readonly kind: 'plot';
  readonly instance: Instance;
  readonly scatter: Scatter;
  readonly marks: readonly { readonly label: string; readonly allocation: Allocation }[];
  /** Draws the curve on which the two values have this product. */
  readonly product?: number;
  readonly caption: string;
}

export type LessonPicture =
  | PlotPicture
  | PilesPicture
  | GraphPicture
  /** These notions on the scale, with a chain of its arrows or some of its notions lit. */
  | { readonly kind: 'scale'; readonly notions: readonly NotionKey[]; readonly lit: readonly NotionKey[] }
  | { readonly kind: 'ratios'; readonly points: readonly RatioPoint[]; readonly current: number }
  | { readonly kind: 'gains'; readonly before: Facts; readonly after: Facts }
  | { readonly kind: 'sizes'; readonly view: Viewpoint; readonly shares: readonly Share[] };

export interface Option {
  readonly label: string;
  readonly right: boolean;
  /** Shown if it is chosen and wrong, with the picture if it has one. */
  readonly objection: string;
  readonly picture?: LessonPicture;
}

export interface TaskText {
  readonly prompt: string;
  /** Takes the place of the screen’s text once the task is over. */
  readonly explanation: string;
}

export interface Question extends TaskText {
  readonly kind: 'question';
  readonly options: readonly Option[];
  /** The picture that goes with the explanation. By default it is the right option's. */
  readonly reveal?: LessonPicture;
}

export interface Judgement {
  readonly met: boolean;
  readonly remark: string;
}

/** Goods for the reader to put in places: the piles of a split, or the agents' hands. */
export interface Arrangement extends TaskText {
  readonly kind: 'arrangement';
  readonly goods: Bundle;
  readonly places: readonly Pick<Pile, 'label' | 'holder'>[];
  readonly start: Allocation;
  readonly solution: Allocation;
  readonly draw: (arranged: Allocation) => PilesPicture | GraphPicture;
  readonly judge: (arranged: Allocation) => Judgement;
}

/** The first moves of Algorithm 1, for the reader to make. */
export interface Play extends TaskText {
  readonly kind: 'play';
  readonly doc: Doc;
  readonly solution: readonly Choice[];
  readonly judge: (scene: Scene) => Judgement;
}

export type Task = Question | Arrangement | Play;

/** One idea: a few sentences, and the picture that they speak of. */
export interface Screen {
  readonly text: string;
  /** An arrangement or a play draws its own. */
  readonly picture?: LessonPicture;
  /** A table of these values above the picture, with the holders marked. */
  readonly table?: Facts;
  readonly shows?: readonly Inequality[];
  readonly task?: Task;
  /** The stage's parameters that the reader can change here. The text says what they do. */
  readonly adjustable?: readonly ParameterKey[];
}

/** A stage as written out for one setting of its parameters. */
export interface Script {
  /** What Explore and Export are given. */
  readonly doc: Doc;
  readonly credit?: string;
  readonly screens: readonly Screen[];
}

export function script({ doc, credit }: Omit<Script, 'screens'>, screens: Script['screens']): Script {
  return { doc, credit, screens };
}

export interface LessonStage {
  readonly title: string;
  readonly parameters?: readonly ParameterKey[];
  readonly write: (settings: LessonSettings) => Script;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  /** Its place in the paper. */
  readonly source: string;
  /** The last asks for the lesson's idea again, on fresh numbers. */
  readonly stages: readonly LessonStage[];
}
