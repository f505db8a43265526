import type { Scope } from '../maximin/problem/share';
import type { Setting } from '../model/setting';
import {
  ef1Requires,
  eflRequires,
  efRequires,
  efx0Requires,
  efxRequires,
  type Pair,
  type Requirement,
} from './envy-rules';

type NotionRule =
  | { readonly kind: 'envy'; readonly requires: (pair: Pair) => Requirement }
  | { readonly kind: 'share'; readonly scope: Scope }
  | { readonly kind: 'proportion'; readonly upToOne: boolean }
  | { readonly kind: 'pareto' };

/** The keys are public: links, reports, the library and the command line use them. */
export const NOTION_RULES = {
  ef: { kind: 'envy', requires: efRequires },
  prop: { kind: 'proportion', upToOne: false },
  prop1: { kind: 'proportion', upToOne: true },
  ef1: { kind: 'envy', requires: ef1Requires },
  efl: { kind: 'envy', requires: eflRequires },
  efx: { kind: 'envy', requires: efxRequires },
  efx0: { kind: 'envy', requires: efx0Requires },
  mms: { kind: 'share', scope: 'everyone' },
  pmms: { kind: 'share', scope: 2 },
  gmms: { kind: 'share', scope: 'any' },
  po: { kind: 'pareto' },
} as const satisfies Record<string, NotionRule>;

export type NotionKey = keyof typeof NOTION_RULES;
export const NOTION_KEYS = Object.keys(NOTION_RULES) as NotionKey[];

/** The scale for plain goods that the app shows at first sight, and that the lessons prove. */
export const CORE_NOTIONS: readonly NotionKey[] = NOTION_KEYS.filter((key) => key !== 'prop1');

const LEFT_OUT: Record<Setting, readonly NotionKey[]> = {
  goods: [],
  chores: ['efl'],
  mixed: ['efl', 'efx0'],
  'weighted goods': ['efl'],
  'weighted chores': ['efl'],
  combinations: ['efl', 'efx'],
};

/** Those that apply, in the order of NOTION_KEYS. */
export function notionsOf(setting: Setting): NotionKey[] {
  return NOTION_KEYS.filter((key) => !LEFT_OUT[setting].includes(key));
}

export type NotionKeyOf<Kind extends NotionRule['kind']> = {
  [Key in NotionKey]: (typeof NOTION_RULES)[Key]['kind'] extends Kind ? Key : never;
}[NotionKey];

export type ShareNotionKey = NotionKeyOf<'share'>;

export function isOfKind<Kind extends NotionRule['kind']>(
  key: NotionKey,
  kind: Kind,
): key is NotionKeyOf<Kind> {
  return NOTION_RULES[key].kind === kind;
}

/** The stronger notion first. It holds for complete allocations. */
export type Implication = readonly [NotionKey, NotionKey];

/** The direct arrows between the core notions, for plain goods. */
export const IMPLICATIONS: readonly Implication[] = [
  ['ef', 'gmms'],
  ['ef', 'prop'],
  ['ef', 'efx0'],
  ['gmms', 'pmms'],
  ['gmms', 'mms'],
  ['prop', 'mms'],
  ['pmms', 'efx'],
  ['efx0', 'efx'],
  ['efx', 'efl'],
  ['efl', 'ef1'],
];

const ALWAYS: readonly Implication[] = [
  ['gmms', 'pmms'],
  ['gmms', 'mms'],
  ['prop', 'prop1'],
];
const ADDITIVE: readonly Implication[] = [
  ...ALWAYS,
  ['ef', 'gmms'],
  ['ef', 'prop'],
  ['prop', 'mms'],
  ['efx', 'ef1'],
];
const ONE_SIGN: readonly Implication[] = [...ADDITIVE, ['ef', 'efx0'], ['efx0', 'efx']];

const ARROWS: Record<Setting, readonly Implication[]> = {
  goods: [...IMPLICATIONS, ['prop', 'prop1'], ['ef1', 'prop1']],
  chores: [...ONE_SIGN, ['pmms', 'efx'], ['ef1', 'prop1']],
  mixed: [...ADDITIVE, ['pmms', 'efx'], ['ef1', 'prop1']],
  'weighted goods': [...ONE_SIGN, ['pmms', 'efx']],
  'weighted chores': [...ONE_SIGN, ['ef1', 'prop1']],
  combinations: [...ALWAYS, ['ef', 'efx0'], ['efx0', 'ef1']],
};

/** The direct arrows between the setting's notions. */
export function implicationsOf(setting: Setting): readonly Implication[] {
  return ARROWS[setting];
}
