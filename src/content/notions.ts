import type { NotionKey } from '../engine';

interface NotionText {
  readonly name: string;
  readonly title: string;
  /** A few words that fit under the acronym. */
  readonly plainName: string;
  /** In plain words, for a student. */
  readonly definition: string;
}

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
