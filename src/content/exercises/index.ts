// Exercises as plain data: making one, reading and marking an answer, and all that is said about it.

import { InputError } from '../../engine';
import { GENERATOR_VERSION, type Exercise, type Recipe } from './model/exercise';
import { generateVersion1 } from './version1';

export { exerciseFrom, GIVEN_KINDS, type Given } from './given';
export * from './model/exercise';
export { DEFAULT_NOTIONS, EXERCISE_NOTIONS, tracedAlgorithms } from './model/syllabus';
export { KIND_TEXTS, LEVEL_NAMES } from './names';
export { readAnswer } from './read-answer';
export { hintOf, mark, missingFrom, solutionOf, statementOf } from './rules';

export function generateExercise(recipe: Recipe): Exercise {
  if (recipe.version === 1) return generateVersion1(recipe);
  throw new InputError(
    `it needs generator ${recipe.version}, and the newest that this app has is ${GENERATOR_VERSION}`,
  );
}
