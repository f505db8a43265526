import { seededRandom, settingName } from '../../engine';
import {
  exerciseFrom,
  generateExercise,
  KIND_TEXTS,
  LEVEL_NAMES,
  type Exercise,
  type Given,
  type Recipe,
} from '../exercises';
import { requestText } from '../exercises/kinds/requests';
import { nameOf } from '../exercises/model/wording';
import { hashOf } from '../hash';
import { studentKey } from './student';
import { varied } from './variation';

export const MAX_EXERCISES = 12;
export const MAX_TITLE_LENGTH = 80;

export const NOT_AN_EXAMINATION =
  'Maximin Lab can solve these exercises, and anyone can type any name. So this is homework, not an examination.';

/** An exercise on the lecturer's own instance. */
export interface OwnSpec {
  readonly given: Given;
  /** Whether each student gets it shuffled and rescaled. */
  readonly varies: boolean;
}

/** An exercise of a homework, before it has any student's numbers. */
export type ExerciseSpec = Recipe | OwnSpec;

export interface Homework {
  readonly title: string;
  readonly specs: readonly ExerciseSpec[];
}

const cache = new Map<string, Exercise>();

/** Making one can take a search of a second, so the most recently used are cached. Throws InputError. */
export function givenExercise(given: Given): Exercise {
  const key = JSON.stringify(given);
  const exercise = cache.get(key) ?? exerciseFrom(given);
  cache.delete(key);
  cache.set(key, exercise);
  if (cache.size > 2 * MAX_EXERCISES) cache.delete([...cache.keys()][0]);
  return exercise;
}

/** The same question for every student, with numbers that depend on her name alone. */
export function exerciseFor(spec: ExerciseSpec, student: string): Exercise {
  const variant = hashOf(studentKey(student));
  if (!('given' in spec)) return generateExercise({ ...spec, variant });
  const exercise = givenExercise(spec.given);
  return spec.varies ? varied(exercise, seededRandom(variant, hashOf(spec.given.kind))) : exercise;
}

export function titleOf({ title }: Pick<Homework, 'title'>): string {
  return title.trim() || 'Homework';
}

export function specTitle(spec: ExerciseSpec): string {
  return KIND_TEXTS[('given' in spec ? spec.given : spec).kind].title;
}

/** The notions that every student is asked about; null if the seed does not choose any. */
function subjectOf(recipe: Recipe): string | null {
  if (recipe.kind !== 'judge' && recipe.kind !== 'allocate' && recipe.kind !== 'construct') return null;
  const exercise = generateExercise(recipe);
  if (exercise.kind === 'judge') return nameOf(exercise.notion);
  return 'holds' in exercise ? requestText(exercise) : null;
}

export function specDetail(spec: ExerciseSpec): string {
  if ('given' in spec) return 'Your own instance';
  const subject = subjectOf(spec);
  return `${LEVEL_NAMES[spec.level]}, ${settingName(spec.setting)}${subject ? `: ${subject}` : ''}`;
}

const MAX_DRAWS = 20;

/** The same kind of exercise from another seed, about other notions if it can be. */
export function redrawn(recipe: Recipe, newSeed: () => number): Recipe {
  const subject = subjectOf(recipe);
  for (let draws = 1; ; draws++) {
    const next = { ...recipe, seed: newSeed() };
    if (subject === null || draws === MAX_DRAWS || subjectOf(next) !== subject) return next;
  }
}

/** A file name without its extension, made of these parts' words. */
export function fileStem(...parts: readonly string[]): string {
  const words = parts.join(' ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join('-').toLowerCase()).slice(0, 60).join('') || 'homework';
}
