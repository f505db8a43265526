// The notions and algorithms that exercises ask about. Only this file and the frozen generators name them.

import { weightedSequence } from '../../../algorithms';
import { indices, type ItemKind, type Model, type Valuations } from '../../../engine';
import type { Vocabulary } from '../../../explain/vocabulary';

/** Those in which each agent judges by her own row alone. */
export const EXERCISE_NOTIONS = [
  'ef',
  'prop',
  'prop1',
  'ef1',
  'efl',
  'efx',
  'efx0',
  'mms',
  'pmms',
  'gmms',
] as const;
export type ExerciseNotion = (typeof EXERCISE_NOTIONS)[number];

export const ENVY_FREE = 'ef';

/** For an exercise on the lecturer's own instance that names no notion. */
export const DEFAULT_NOTIONS = { judge: 'ef1', allocate: 'efx' } as const;

/** The words for each share's groups, in evidence and in a hint. */
export const SHARES = {
  mms: { rivals: 'other split', pool: 'them all' },
  pmms: { rivals: 'other pair', pool: 'with one of them' },
  gmms: { rivals: 'other group', pool: 'with some of them' },
} as const;
export type ExerciseShare = keyof typeof SHARES;

/** Why each direct implication holds: for goods, and for another kind of item if that differs. */
export const REASONS: Partial<
  Record<`${ExerciseNotion} ${ExerciseNotion}`, Partial<Record<ItemKind, string>>>
> = {
  'ef prop': {
    goods:
      'No bundle is better than her own, so her own is at least as good as their average, which is her proportional share.',
  },
  'ef efx': { goods: 'EFX asks something only of an agent who envies, and nobody does.' },
  'ef gmms': {
    goods:
      'In any group, her bundle is at least as good as the average of its bundles. However they are split again, the worst pile is no better than that average.',
  },
  'gmms mms': { goods: 'GMMS speaks of every group, and one of them is everyone.' },
  'gmms pmms': { goods: 'GMMS speaks of every group, and so of every pair.' },
  'prop mms': {
    goods:
      'However everything is split, the worst pile is no better than the average. Her proportional share is that average, and her bundle is at least as good.',
  },
  'prop prop1': {
    goods: 'PROP1 asks something only of an agent who misses her proportional share, and nobody does.',
  },
  'pmms efx': {
    goods:
      'Suppose that she still envied a bundle without some good that she values. Moving that good to her own bundle would leave two piles that are both better than hers, against PMMS.',
    chores:
      'Suppose that she still envied a bundle without some costly chore of her own. Moving that chore to the other bundle would leave two piles that both cost less than hers, against PMMS.',
  },
  'efx ef1': {
    goods: 'If setting aside any good that she values ends her envy, then setting aside the best one does.',
    chores: 'If setting aside any of her costly chores ends her envy, then setting aside the costliest does.',
  },
  'efx efl': {
    goods:
      'In a bundle with two goods that she values, set aside the one that she values least. By EFX the rest is worth no more than her own bundle, and that good is worth no more than the rest.',
  },
  'ef1 prop1': {
    goods:
      'Give her the best good that she lacks. By EF1 no bundle is then better than hers, so she has at least the average.',
    chores:
      'Take away her costliest chore. By EF1 no bundle then costs less than hers, so she bears at most the average.',
  },
};

export type TracedAlgorithm = 'round-robin' | 'picking' | 'efl' | 'top-trading';

interface Traced {
  /** Who picks at each turn. Absent if the envy graph decides that, and bundles may swap. */
  readonly turns?: (valuations: Valuations) => number[];
  readonly rule: (words: Vocabulary, inCosts: boolean) => string;
}

const pick = ({ favourite, item }: Vocabulary): string => `takes her ${favourite} ${item} in the pool`;

export const TRACED: Record<TracedAlgorithm, Traced> = {
  'round-robin': {
    turns: ({ goodCount, agentCount }) => indices(goodCount).map((turn) => turn % agentCount),
    rule: (words) => `The agents take turns in the order of the table, and each ${pick(words)}.`,
  },
  picking: {
    turns: weightedSequence,
    rule: (words, inCosts) =>
      `Next is whoever has the fewest picks per entitlement, or the first in the table if several tie.${inCosts ? ' List one turn for each chore in that way, and run the list backwards.' : ''} At her turn each ${pick(words)}.`,
  },
  efl: {
    rule: (words) =>
      `If some agents envy each other in a cycle, each of them takes the bundle that she envies. Otherwise an agent whom nobody envies ${pick(words)}.`,
  },
  'top-trading': {
    rule: () =>
      'An agent who envies nobody takes any chore in the pool. If everyone envies someone, a cycle swaps in which each gets the bundle that costs her least.',
  },
};

/** The algorithms that can be traced in a setting, its default first. */
export function tracedAlgorithms({ weighted, inCosts }: Model): TracedAlgorithm[] {
  return [weighted ? 'picking' : inCosts ? 'top-trading' : 'efl', 'round-robin'];
}
