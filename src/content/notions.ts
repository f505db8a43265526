import {
  CORE_NOTIONS,
  IMPLICATIONS,
  implicationsOf,
  isOfKind,
  modelOf,
  notionsOf,
  type Implication,
  type NotionKey,
  type Setting,
} from '../engine';

interface NotionText {
  readonly name: string;
  readonly title: string;
  /** A few words that fit under the acronym. */
  readonly plainName: string;
  /** In plain words, for a student. */
  readonly definition: string;
}

/** As they are for goods. */
export const NOTIONS: Record<NotionKey, NotionText> = {
  ef: {
    name: 'EF',
    title: 'Envy-free',
    plainName: 'envy-free',
    definition: 'Nobody would rather have another agent’s bundle than her own.',
  },
  prop: {
    name: 'PROP',
    title: 'Proportional',
    plainName: 'proportional',
    definition: 'With n agents, each one holds at least 1/n of what all the goods together are worth to her.',
  },
  prop1: {
    name: 'PROP1',
    title: 'Proportional up to one good',
    plainName: 'nearly proportional',
    definition: 'Each agent holds her proportional share, or would with one more good that she lacks.',
  },
  ef1: {
    name: 'EF1',
    title: 'Envy-free up to one good',
    plainName: 'up to one good',
    definition: 'An agent may envy another, but setting aside the best good in that bundle ends her envy.',
  },
  efl: {
    name: 'EFL',
    title: 'Envy-free up to one less-preferred good',
    plainName: 'up to a lesser good',
    definition:
      'Any envy ends once one good is set aside, and that good is worth no more to the envious agent than her own bundle. A bundle with only one good that she values always passes.',
  },
  efx: {
    name: 'EFX',
    title: 'Envy-free up to any valued good',
    plainName: 'up to any good',
    definition:
      'An agent may envy another, but setting aside any one good of that bundle ends her envy. Goods that she values at 0 do not count.',
  },
  efx0: {
    name: 'EFX0',
    title: 'Envy-free up to any good at all',
    plainName: 'up to any good at all',
    definition:
      'An agent may envy another, but setting aside any one good of that bundle ends her envy, even a good that she values at 0.',
  },
  mms: {
    name: 'MMS',
    title: 'Maximin share',
    plainName: 'maximin share',
    definition:
      'Each agent imagines splitting all the goods into one pile per agent, as evenly as she can, and getting the poorest pile. She holds at least that much.',
  },
  pmms: {
    name: 'PMMS',
    title: 'Pairwise maximin share',
    plainName: 'a share in every pair',
    definition:
      'No agent could do better by pooling her bundle with one other agent’s, splitting those goods into two piles and taking the poorer one.',
  },
  gmms: {
    name: 'GMMS',
    title: 'Groupwise maximin share',
    plainName: 'a share in every group',
    definition:
      'No agent could do better by pooling her bundle with those of any group, splitting those goods into one pile per member and taking the poorest one.',
  },
  po: {
    name: 'PO',
    title: 'Pareto optimal',
    plainName: 'Pareto optimal',
    definition:
      'No other way to hand out the goods is better for one agent and at least as good for all the rest.',
  },
};

type Rewording = Partial<Record<NotionKey, Partial<NotionText>>>;

const shares = (items: string, worst: string, bound: string): Rewording => ({
  mms: {
    definition: `Each agent imagines splitting all the ${items} into one pile per agent, as evenly as she can, and getting the ${worst} pile. She ${bound} that much.`,
  },
  pmms: {
    definition: `No agent could do better by pooling her bundle with one other agent’s, splitting those ${items} into two piles and taking the worse one.`,
  },
  gmms: {
    definition: `No agent could do better by pooling her bundle with those of any group, splitting those ${items} into one pile per member and taking the ${worst} one.`,
  },
  po: {
    definition: `No other way to hand out the ${items} is better for one agent and at least as good for all the rest.`,
  },
});

const CHORES: Rewording = {
  ...shares('chores', 'costliest', 'bears at most'),
  prop: {
    definition: 'With n agents, each one bears at most 1/n of what all the chores together would cost her.',
  },
  prop1: {
    title: 'Proportional up to one chore',
    definition: 'Each agent bears no more than her proportional share, or would without one of her chores.',
  },
  ef1: {
    title: 'Envy-free up to one chore',
    plainName: 'up to one chore',
    definition: 'An agent may envy another, but setting aside the costliest of her own chores ends her envy.',
  },
  efx: {
    title: 'Envy-free up to any costly chore',
    plainName: 'up to any chore',
    definition:
      'An agent may envy another, but setting aside any one of her own chores ends her envy. Chores that cost her 0 do not count.',
  },
  efx0: {
    title: 'Envy-free up to any chore at all',
    plainName: 'up to any chore at all',
    definition:
      'An agent may envy another, but setting aside any one of her own chores ends her envy, even one that costs her 0.',
  },
};

const MIXED: Rewording = {
  ...shares('items', 'poorest', 'holds at least'),
  prop: {
    definition: 'With n agents, each one holds at least 1/n of what all the items together are worth to her.',
  },
  prop1: {
    title: 'Proportional up to one item',
    definition:
      'Each agent holds her proportional share, or would after gaining one item or dropping one of her own.',
  },
  ef1: {
    title: 'Envy-free up to one item',
    plainName: 'up to one item',
    definition:
      'An agent may envy another, but her envy ends once some one item is set aside: a good of the other’s, or a chore of her own.',
  },
  efx: {
    title: 'Envy-free up to any item',
    plainName: 'up to any item',
    definition:
      'An agent may envy another, but her envy ends whichever item is set aside: any good of the other’s, or any chore of her own. Items that she values at 0 do not count.',
  },
};

/** What entitlements add to a definition. */
function withEntitlements(key: NotionKey, definition: string): string {
  if (key === 'prop')
    return definition
      .replace('With n agents, each one', 'Each agent')
      .replace('1/n', 'her entitlement’s part');
  if (isOfKind(key, 'envy'))
    return `${definition} Bundles are compared per unit of their holders’ entitlements.`;
  return isOfKind(key, 'share')
    ? `${definition} Each pile is for one agent, and is compared per unit of that agent’s entitlement.`
    : definition;
}

export function notionText(key: NotionKey, setting: Setting): NotionText {
  const text = {
    ...NOTIONS[key],
    ...{ goods: null, chores: CHORES, mixed: MIXED }[modelOf(setting).kind]?.[key],
  };
  return modelOf(setting).weighted ? { ...text, definition: withEntitlements(key, text.definition) } : text;
}

/** For plain goods the scale leaves out PROP1, which is reached from PROP's evidence. */
export function notionsShown(setting: Setting): readonly NotionKey[] {
  return modelOf(setting).plainGoods ? CORE_NOTIONS : notionsOf(setting);
}

export function arrowsShown(setting: Setting): readonly Implication[] {
  return modelOf(setting).plainGoods ? IMPLICATIONS : implicationsOf(setting);
}
