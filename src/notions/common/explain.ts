import type { Model } from '../../engine';
import { Viewpoint } from '../../explain/viewpoint';
import type { Vocabulary } from '../../explain/vocabulary';
import type { PairEvidence } from './verdict';

/** Whenever all of `given` hold, so does `gives`. */
export interface Inference {
  readonly given: readonly string[];
  readonly gives: string;
  readonly reason: string;
}

/** What follows from an instance's size alone. The finder uses it to refuse what cannot exist. */
export type Inferences = (size: { readonly agents: number; readonly goods: number }) => (Inference | false)[];

/** All that is said about a notion in one setting. */
export interface NotionText {
  readonly title: string;
  /** A few words that fit under the acronym. */
  readonly plainName: string;
  /** In plain words, for a student. */
  readonly definition: string;
  /** The key of a weaker notion that its evidence leads to. */
  readonly relaxation?: string;
  readonly inferences?: Inferences;
  /** A relaxation of envy needs this: how its sentence goes on once an item is set aside. */
  readonly afterSettingAside?: (view: Viewpoint, pair: PairEvidence, aside: SetAside) => string;
  /** For a notion of the kind `agent` with no `evidence.ts` of its own: the key of the notion whose it shares. */
  readonly evidenceFrom?: string;
}

/** Each notion's `explain.ts` exports one of these as its default. */
export type ExplainNotion = (words: Vocabulary, model: Model) => NotionText;

export interface SetAside {
  readonly good: number;
  /** "Piano (8)". */
  readonly item: string;
  /** What its bundle is worth without it. */
  readonly rest: bigint;
}

/** "Without its best good, Piano (8), it is worth 4, so the envy ends." `which` says if one item or every item must do. */
export function withoutItem(
  which: 'one' | 'any',
  good: string,
  chore: string,
): NotionText['afterSettingAside'] {
  return ({ say, name, amount }, { agent, other, holds, fromOwn }, { item, rest }) => {
    const isExtreme = (which === 'one') !== holds;
    const left = fromOwn
      ? `${name}’s own ${chore}, ${item}, ${name} ${say.words.holds} ${amount(rest)}`
      : `its ${good}, ${item}, it is worth ${say.scaled(agent, other, rest)}`;
    // With mixed items both bundles offer something to set aside, and the one shown is the extreme of all.
    const others =
      say.valuations.signed && isExtreme ? ` No item of either bundle helps ${holds ? 'less' : 'more'}.` : '';
    return `${isExtreme ? 'Even without' : 'Without'} ${left}, so the envy ${holds ? 'ends' : 'remains'}.${others}`;
  };
}
