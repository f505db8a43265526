import { EnvyGraph, type Model } from '../../engine';
import { Narrator } from '../../explain/narrator';
import type { PilesPicture } from '../../explain/picture';
import type { Scene } from '../../explain/scene';
import type { Story } from '../../explain/steps';
import type { Vocabulary } from '../../explain/vocabulary';
import type { Inferences } from '../../notions/common/explain';
import type { Choice } from './envy-cycles';

/** All that is said about an algorithm in one setting. The events of its run index `pseudocode`. */
export interface AlgorithmText extends Story {
  /** Its name within a sentence, if that differs. */
  readonly phrase?: string;
  /** The rule's guarantee, in words. */
  readonly guarantee: string;
  /** The key of the proof of that guarantee, for plain goods. */
  readonly proof?: string;
  /** Leading spaces indent a line. */
  readonly pseudocode: readonly string[];
  /** A step in the algorithm's own terms, if its rule has `ownPicture`. A null viewer is each holder. */
  readonly picture?: (scene: Scene, viewer: number | null) => PilesPicture;
  /** Why the finder cannot find a swap in its run, where “never swaps bundles” would mislead. */
  readonly noSwaps?: string;
  readonly inferences?: Inferences;
}

/** Each algorithm's `explain.ts` exports one of these as its default. `fallback` names the setting's default algorithm. */
export type ExplainAlgorithm = (words: Vocabulary, model: Model, fallback: () => string) => AlgorithmText;

/** The default export of an `objections.ts`: the words for a run in which the user makes the choices. */
export interface Objections {
  readonly prompts: (picker: string) => Record<Choice['type'], string>;
  /** Why this choice is not allowed, where `due` is the agent or cycle that the algorithm would choose. */
  readonly objection: (say: Narrator, envy: EnvyGraph, choice: Choice, due: Choice) => string;
}
