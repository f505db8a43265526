import { ef } from './ef';
import { ef1 } from './ef1';
import { efl } from './efl';
import { efx } from './efx';
import { efx0 } from './efx0';
import { gmms } from './gmms';
import { mms } from './mms';
import type { Notion } from './notion';
import { pmms } from './pmms';
import { po } from './po';
import { prop } from './prop';

/** The keys are public: links, reports and the command line use them. */
export const NOTIONS = {
  ef,
  prop,
  ef1,
  efl,
  efx,
  efx0,
  mms,
  pmms,
  gmms,
  po,
} satisfies Record<string, Notion>;

export type NotionKey = keyof typeof NOTIONS;
export const NOTION_KEYS = Object.keys(NOTIONS) as NotionKey[];

export type NotionKeyOf<Kind extends Notion['kind']> = {
  [Key in NotionKey]: (typeof NOTIONS)[Key]['kind'] extends Kind ? Key : never;
}[NotionKey];

export type ShareNotionKey = NotionKeyOf<'share'>;

export function isOfKind<Kind extends Notion['kind']>(key: NotionKey, kind: Kind): key is NotionKeyOf<Kind> {
  return NOTIONS[key].kind === kind;
}
