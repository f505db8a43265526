import type { Doc } from '../../document/document';
import type { View } from '../../document/view';
import type { Allocation, Bundle, NotionKey, Rational, Share } from '../../engine';
import type { Facts } from '../examples/facts';
import type { LessonSettings, ParameterKey } from './parameters';

// All text here may hold the marks of markup.ts.

/** What the panels show. The step is the last unless the view names one. */
export interface Setup {
  readonly doc: Doc;
  readonly view?: Partial<View>;
}

export interface Option {
  readonly label: string;
  readonly right: boolean;
  /** Shown if it is chosen and wrong. */
  readonly objection: string;
}

/** A prediction. The verdicts and the chart stay hidden until it is answered. */
export interface Question {
  readonly kind: 'question';
  readonly prompt: string;
  readonly options: readonly Option[];
  /** What the panels show from then on. */
  readonly reveal?: Setup;
}

export interface Judgement {
  readonly met: boolean;
  readonly remark: string;
}

/** An allocation for the reader to reach in the graph. */
export interface Goal {
  readonly kind: 'goal';
  readonly prompt: string;
  readonly judge: (attempt: Facts) => Judgement;
  readonly solution: Doc;
}

/** Goods for the reader to split into piles, as one agent values them. */
export interface Cut {
  readonly kind: 'cut';
  readonly prompt: string;
  readonly agent: number;
  readonly goods: Bundle;
  readonly start: Allocation;
  readonly judge: (piles: Allocation) => Judgement;
  readonly solution: Allocation;
}

export interface RatioPoint {
  readonly n: number;
  readonly ratio: Rational;
}

export type Chart =
  | { readonly kind: 'ratios'; readonly points: readonly RatioPoint[]; readonly current: number }
  | { readonly kind: 'gains'; readonly before: Facts; readonly after: Facts };

/** A stage as written out for one setting of its parameters. */
export interface Script extends Setup {
  readonly text: readonly string[];
  readonly task?: Question | Goal | Cut;
  /** Follows the text once the task is done. */
  readonly moral?: readonly string[];
  readonly credit?: string;
  /** The verdicts to list, while the reader has met only a few notions. Without it the whole scale shows. */
  readonly notions?: readonly NotionKey[];
  /** Takes the place of the verdicts. */
  readonly chart?: Chart;
  /** Once the question is answered, the first agent's share for each group size takes the place of the graph. */
  readonly sizes?: readonly Share[];
  /** The text holds for any allocation, so the reader may move goods and see the verdicts follow. */
  readonly free?: boolean;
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
  readonly stages: readonly LessonStage[];
}
