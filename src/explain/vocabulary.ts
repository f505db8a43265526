import { countOf, type Instance, type ItemKind } from '../engine';

const GOODS = {
  item: 'good',
  /** What a number in the grid is. */
  value: 'value',
  /** "Piano, worth 8". */
  worth: 'worth',
  /** "Ada holds 12". */
  holds: 'holds',
  /** "Her favourite good". */
  favourite: 'favourite',
  /** The pile that she must expect. */
  poorest: 'poorest',
  /** How a better amount compares: "more", and "at least 13" for one that is as good. */
  more: 'more',
  less: 'less',
  atLeast: 'at least',
  atMost: 'at most',
  /** "A larger share". */
  larger: 'larger',
  /** What the grid shows. */
  table: 'What each good is worth to each agent',
};

/** The words that differ between goods, chores and mixed items. */
export type Vocabulary = Readonly<typeof GOODS>;

const VOCABULARIES: Record<ItemKind, Vocabulary> = {
  goods: GOODS,
  chores: {
    item: 'chore',
    value: 'cost',
    worth: 'costing',
    holds: 'bears',
    favourite: 'least disliked',
    poorest: 'costliest',
    more: 'less',
    less: 'more',
    atLeast: 'at most',
    atMost: 'at least',
    larger: 'lighter',
    table: 'What each chore costs each agent',
  },
  mixed: { ...GOODS, item: 'item', table: 'What each item is worth to each agent: below 0, it is a chore' },
};

/** How a choice between the kinds is offered. */
export const KIND_CHOICES: Record<ItemKind, { readonly label: string; readonly detail: string }> = {
  goods: { label: 'Goods', detail: 'The numbers are values: more is better.' },
  chores: { label: 'Chores', detail: 'The numbers are costs: less is better.' },
  mixed: { label: 'Mixed items', detail: 'Values may be negative: one agent’s good can be another’s chore.' },
};

export function vocabularyOf({ kind = 'goods' }: { readonly kind?: ItemKind }): Vocabulary {
  return VOCABULARIES[kind];
}

/** "3 chores". */
export function countItems(instance: Instance, count = instance.goods.length): string {
  return countOf(count, vocabularyOf(instance).item);
}

/** "4 agents × 9 goods". */
export function sizeText(instance: Instance): string {
  return `${countOf(instance.agents.length, 'agent')} × ${countItems(instance)}`;
}

/** How to read the grid. */
export function gridCaption(instance: Instance): string {
  const { table } = vocabularyOf(instance);
  if (instance.combinations)
    return `${table}. A combination’s value is added only if she holds all its goods.`;
  if (instance.weights) return `${table}. An agent with twice the entitlement is due twice as much.`;
  return `${table}. A box marks who holds it.`;
}
