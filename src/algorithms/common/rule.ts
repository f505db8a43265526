import type { Anytime, Model, Rational, Run, TraceEvent, Valuations } from '../../engine';
import type { NotionKey, ShareNotionKey } from '../../notions';
import type { Choices, TieRule } from './envy-cycles';

export interface RunSettings {
  readonly ties: TieRule;
  /** An order of turns, for the algorithm that takes one. */
  readonly sequence?: readonly number[];
}

/** What holds of every result. The finder relies on it, and a test checks it for every listed algorithm. */
export interface Guarantee {
  readonly meets: readonly NotionKey[];
  /** For plain goods: the part of a share that every agent gets. */
  readonly minRatios?: Readonly<Partial<Record<ShareNotionKey, Rational>>>;
}

/** How to play an event of the algorithm's own. */
export interface Cue {
  /** Milliseconds to rest on it at normal speed. */
  readonly dwell: number;
  /** At whose values it is shown, if not those of the last agent who acted. */
  readonly viewer?: 'each holder' | 'next to act';
}

export interface AlgorithmRule {
  /** It stands here, since the list of algorithms shows before any explanation loads. */
  readonly name: string;
  readonly appliesTo: (model: Model) => boolean;
  readonly twoAgentsOnly?: true;
  /** Where it runs unless another is named. */
  readonly isDefault?: (model: Model) => boolean;
  readonly guarantee: (model: Model) => Guarantee;
  /** Whether the tie rule can change the result. */
  readonly usesTies?: (model: Model) => boolean;
  /** It swaps bundles along envy cycles. */
  readonly swaps?: true;
  /** Its run is drawn by its own `picture`, since the envy graph would not explain it. */
  readonly ownPicture?: true;
  readonly cues?: Readonly<Partial<Record<TraceEvent['type'], Cue>>>;
  /** The keys of the proofs in its folder, each with the notions that it speaks of. Links use these keys. */
  readonly proofs?: Readonly<Record<string, readonly NotionKey[]>>;
  /** The choices that it leaves open, which a user can then make herself. */
  readonly choices?: Choices;
  /** The computation. An algorithm that can take any length of time has a `search.ts` instead. */
  readonly run?: (valuations: Valuations, settings: RunSettings) => Run;
}

/** The default export of a `search.ts`, which loads on first use. `fallback` is the setting's default algorithm. */
export type Search = (valuations: Valuations, settings: RunSettings, fallback: AlgorithmRule) => Anytime<Run>;
