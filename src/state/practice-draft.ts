import { readAnswer, type Answer, type Exercise, type Recipe } from '../content/exercises';
import { attempt, InputError } from '../engine';
import { readStored, writeStored } from './storage';

// The answer so far to the exercise that this tab last worked on, so that a reload keeps it.

const KEY = 'practice-draft';

const idOf = ({ kind, level, setting, seed, version }: Recipe): string =>
  [kind, level, setting, seed, version].join();

/** One that cannot be read counts as none. */
export function readDraftAnswer(recipe: Recipe, exercise: Exercise): Answer {
  const stored = readStored(KEY, 'sessionStorage');
  const answer = stored?.id === idOf(recipe) ? attempt(() => readAnswer(exercise, stored.answer)) : {};
  return answer instanceof InputError ? {} : answer;
}

export function saveDraftAnswer(recipe: Recipe, answer: Answer): void {
  writeStored(KEY, { id: idOf(recipe), answer }, 'sessionStorage');
}
