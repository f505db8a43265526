import { InputError } from '../../engine';
import { GENERATOR_VERSION, type Exercise, type Recipe } from './model/exercise';
import { generateVersion1 } from './version1';

export function generateExercise(recipe: Recipe): Exercise {
  if (recipe.version === 1) return generateVersion1(recipe);
  throw new InputError(
    `it needs generator ${recipe.version}, and the newest that this app has is ${GENERATOR_VERSION}`,
  );
}
