import { modelOf } from '../../../engine';
import type { ExerciseNotion, ExerciseSetting } from '../model/exercise';

/** Why each direct arrow holds: for goods, and for chores if that differs. */
const REASONS: Partial<Record<`${ExerciseNotion} ${ExerciseNotion}`, readonly [string, string?]>> = {
  'ef prop': [
    'No bundle is better than her own, so her own is at least as good as their average, which is her proportional share.',
  ],
  'ef efx': ['EFX asks something only of an agent who envies, and nobody does.'],
  'ef gmms': [
    'In any group, her bundle is at least as good as the average of its bundles. However they are split again, the worst pile is no better than that average.',
  ],
  'gmms mms': ['GMMS speaks of every group, and one of them is everyone.'],
  'gmms pmms': ['GMMS speaks of every group, and so of every pair.'],
  'prop mms': [
    'However everything is split, the worst pile is no better than the average. Her proportional share is that average, and her bundle is at least as good.',
  ],
  'prop prop1': ['PROP1 asks something only of an agent who misses her proportional share, and nobody does.'],
  'pmms efx': [
    'Suppose that she still envied a bundle without some good that she values. Moving that good to her own bundle would leave two piles that are both better than hers, against PMMS.',
    'Suppose that she still envied a bundle without some costly chore of her own. Moving that chore to the other bundle would leave two piles that both cost less than hers, against PMMS.',
  ],
  'efx ef1': [
    'If setting aside any good that she values ends her envy, then setting aside the best one does.',
    'If setting aside any of her costly chores ends her envy, then setting aside the costliest does.',
  ],
  'efx efl': [
    'In a bundle with two goods that she values, set aside the one that she values least. By EFX the rest is worth no more than her own bundle, and that good is worth no more than the rest.',
  ],
  'ef1 prop1': [
    'Give her the best good that she lacks. By EF1 no bundle is then better than hers, so she has at least the average.',
    'Take away her costliest chore. By EF1 no bundle then costs less than hers, so she bears at most the average.',
  ],
};

export function reasonFor(from: ExerciseNotion, to: ExerciseNotion, setting: ExerciseSetting): string {
  const reasons = REASONS[`${from} ${to}`];
  if (!reasons) throw new Error(`No reason is written for ${from} ⇒ ${to}.`);
  const [goods, chores = goods] = reasons;
  return `${modelOf(setting).inCosts ? chores : goods}${modelOf(setting).weighted ? ' All amounts are per unit of entitlement.' : ''}`;
}
