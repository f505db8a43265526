import type { Scope } from '../maximin/problem/share';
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
  | { readonly kind: 'proportion' | 'pareto' };

/** The keys are public: links, reports, the library and the command line use them. */
export const NOTION_RULES = {
  ef: { kind: 'envy', requires: efRequires },
  prop: { kind: 'proportion' },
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

/** The direct arrows, stronger notion first. They hold for complete allocations. */
export const IMPLICATIONS: readonly (readonly [NotionKey, NotionKey])[] = [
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
