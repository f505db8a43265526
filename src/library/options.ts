import {
  ALGORITHM_KEYS,
  NOTION_KEYS,
  TIE_RULES,
  type AlgorithmKey,
  type NotionKey,
  type TieRule,
} from '../engine';
import { readSeconds } from '../formats/parameter';
import { itemsOf, keyOf, optionsOf, textOf, type Readers } from './arguments';

export interface RunOptions {
  /** By default the problem's own allocation stands; if it has none, `'efl'` runs. */
  readonly algorithm?: AlgorithmKey;
  /** Which unenvied agent picks: the next after the last to pick (`'turns'`, the default), or the first. */
  readonly ties?: TieRule;
  /** The budget, 10 by default. `Infinity` waits for an exact answer. */
  readonly seconds?: number;
}

export interface SolveOptions<Key extends NotionKey = NotionKey> extends RunOptions {
  /** The notions to check; all by default. */
  readonly check?: readonly Key[];
}

export const DEFAULT_SECONDS = 10;

export const OPTION_READERS: Readers<SolveOptions> = {
  algorithm: keyOf(ALGORITHM_KEYS),
  ties: keyOf(TIE_RULES),
  seconds: (value) => readSeconds(textOf(value, 'it')),
  check: (value) => itemsOf(value, 'it').map(keyOf(NOTION_KEYS)),
};

/** Every function takes the options of `solve`, so that one object can serve them all. */
export function checkOptions(options: unknown): SolveOptions {
  return optionsOf(options, OPTION_READERS);
}
