import { ALGORITHM_KEYS, TIE_RULES, type AlgorithmKey, type TieRule } from '../algorithms';
import { InputError, ITEM_KINDS, type ItemKind } from '../engine';
import { readSeconds } from '../formats/parameter';
import { isRecord } from '../formats/record';
import { NOTION_KEYS, type NotionKey } from '../notions';
import { indicesOf, isGiven, itemsOf, keyOf, optionsOf, textOf, type Readers } from './arguments';

/** Text such as `"3"`, `"0.5"` or `"1/3"`, a bigint, or a number, which is read as its shortest decimal. */
export type Value = string | bigint | number;

export interface RunOptions {
  /** What the numbers are, in place of the problem's own kind. It is never guessed from their signs. */
  readonly kind?: ItemKind;
  /** An entitlement above 0 for each agent, in place of the problem's own. */
  readonly weights?: readonly Value[];
  /** The agents' turns, counted from 0 and repeated. It runs the picking sequence, and goes with no other algorithm. */
  readonly sequence?: readonly number[];
  /** By default the problem's own allocation stands; if it has none, the setting's default runs. */
  readonly algorithm?: AlgorithmKey;
  /** Which unenvied agent picks: the next after the last to pick (`'turns'`, the default), or the first. */
  readonly ties?: TieRule;
  /** The budget, 10 by default. `Infinity` waits for an exact answer. */
  readonly seconds?: number;
}

export interface SolveOptions<Key extends NotionKey = NotionKey> extends RunOptions {
  /** The notions to check; by default all but the optional ones. Those that do not apply to the setting are left out. */
  readonly check?: readonly Key[];
}

export const DEFAULT_SECONDS = 10;

export const OPTION_READERS: Readers<SolveOptions> = {
  kind: keyOf(ITEM_KINDS),
  weights(value) {
    const weights = itemsOf(value, 'it').map((weight, agent) => textOf(weight, `entitlement ${agent + 1}`));
    if (weights.length === 0) throw new InputError('the list is empty');
    return weights;
  },
  sequence: (value) => indicesOf(value, 'it', 'agents'),
  algorithm: keyOf(ALGORITHM_KEYS),
  ties: keyOf(TIE_RULES),
  seconds: (value) => readSeconds(textOf(value, 'it')),
  check: (value) => itemsOf(value, 'it').map(keyOf(NOTION_KEYS)),
};

/** Every function takes the options of `solve`, so that one object can serve them all. */
export function checkOptions(options: unknown): SolveOptions {
  if (isRecord(options) && isGiven(options.allocation))
    throw new InputError(
      '“allocation” is not an option: it goes in the problem, as in { values, allocation }',
    );
  return optionsOf(options, OPTION_READERS);
}
