import { splitOfGroup } from './kinds/group';
import type { Answer, Exercise } from './model/exercise';
import { mark } from './rules';

/**
 * What she has still to do; null if nothing. A group whose piles are still its bundles has not been split, though
 * `mark` counts that as wrong, as it did for hand-ins that are already marked.
 */
export function missingFrom(exercise: Exercise, answer: Answer): string | null {
  const { complete, text } = mark(exercise, answer);
  if (!complete) return text;
  if (exercise.kind !== 'group') return null;
  const { view, items } = splitOfGroup(exercise, answer.group);
  return items.every((item) => answer.owners?.[item] === view.owners[item])
    ? `The piles are still the bundles. Move some ${view.say.words.item}s.`
    : null;
}
