import { modelOf, type Model, type Setting } from '../engine';
import type { NotionRule } from './common/rule';
import { ef } from './ef/rule';
import { ef1 } from './ef1/rule';
import { efl } from './efl/rule';
import { efx } from './efx/rule';
import { efx0 } from './efx0/rule';
import { eq } from './eq/rule';
import { eq1 } from './eq1/rule';
import { gmms } from './gmms/rule';
import { mms } from './mms/rule';
import { pmms } from './pmms/rule';
import { po } from './po/rule';
import { prop } from './prop/rule';
import { prop1 } from './prop1/rule';
import { propx } from './propx/rule';

/** The keys are public, and each is the name of its folder. Reports list them in this order. */
const LIST = {
  ef,
  prop,
  prop1,
  ef1,
  efl,
  efx,
  efx0,
  mms,
  pmms,
  gmms,
  po,
  propx,
  eq,
  eq1,
};

export type NotionRules = typeof LIST;
export type NotionKey = keyof NotionRules;
export type NotionKeyOf<Kind extends NotionRule['kind']> = {
  [Key in NotionKey]: NotionRules[Key]['kind'] extends Kind ? Key : never;
}[NotionKey];
export type EnvyNotionKey = NotionKeyOf<'envy'>;
export type AgentNotionKey = NotionKeyOf<'agent'>;
export type ShareNotionKey = NotionKeyOf<'share'>;

export const NOTIONS: {
  readonly [Key in NotionKey]: Extract<NotionRule, { kind: NotionRules[Key]['kind'] }>;
} = LIST;
export const NOTION_KEYS = Object.keys(LIST) as readonly NotionKey[];

/** The notion that Pareto frontiers and improvements speak of. */
export const PARETO = 'po' satisfies NotionKeyOf<'pareto'>;

/** The notions that were asked for. Without a choice, they are all but the optional ones. */
export type NotionChoice = readonly NotionKey[] | null;

export function isOfKind<Kind extends NotionRule['kind']>(
  key: NotionKey,
  kind: Kind,
): key is NotionKeyOf<Kind> {
  return NOTIONS[key].kind === kind;
}

export function notionApplies(key: NotionKey, setting: Setting): boolean {
  const model = modelOf(setting);
  return NOTIONS[key].appliesTo?.(model) ?? !model.constrained;
}

/** Those of the choice that apply, in the order of the list. */
export function notionsOf(setting: Setting, choice: NotionChoice = null): NotionKey[] {
  return NOTION_KEYS.filter(
    (key) => (choice?.includes(key) ?? !NOTIONS[key].optional) && notionApplies(key, setting),
  );
}

/** The default notions, and these too. */
export function withDefaultNotions(keys: readonly NotionKey[]): NotionKey[] {
  return NOTION_KEYS.filter((key) => !NOTIONS[key].optional || keys.includes(key));
}

/** The notion of envy whose margin best foretells whether a share will fail. It only guides the finder. */
export function envyStandIn({ plainGoods }: Model): EnvyNotionKey {
  return plainGoods ? 'efl' : 'ef1';
}
