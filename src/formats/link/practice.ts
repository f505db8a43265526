import {
  EXERCISE_KINDS,
  EXERCISE_SETTINGS,
  GENERATOR_VERSION,
  LEVELS,
  MAX_SEED,
  type ExerciseSetting,
  type Recipe,
  type Topic,
} from '../../content/exercises/model/exercise';
import { readIndex } from '../parameter';
import * as codec from './codecs';
import { ParameterTable, refuseUnknown, refuseWithout, type Params } from './parameter-table';

/** Fresh seeds are short enough to read out. */
const FRESH_SEEDS = 999_999;

type RecipeFields = Omit<Recipe, 'kind' | 'variant'> & { readonly kind: Recipe['kind'] | null };

export const RECIPE_PARAMETERS = new ParameterTable<RecipeFields>({
  kind: { name: 'exercise', ...codec.oneOf(EXERCISE_KINDS), default: null },
  level: { read: (text) => LEVELS[readIndex(text, LEVELS.length)], write: String, default: 1, always: true },
  setting: { ...codec.oneOf(EXERCISE_SETTINGS, (setting) => setting.replace(' ', '-')), default: 'goods' },
  seed: { ...codec.integer(0, MAX_SEED), default: 1, always: true },
  // A link that names no generator means the first, in every release.
  version: { name: 'generator', ...codec.integer(1, GENERATOR_VERSION), default: 1, always: true },
});

interface PracticePlace {
  readonly setting: ExerciseSetting;
  /** Null is the list of exercises. */
  readonly recipe: Recipe | null;
}

/** Throws InputError rather than show another exercise. */
export function readPractice(params: Params): PracticePlace {
  refuseUnknown(RECIPE_PARAMETERS.rest(params), 'an exercise');
  const { setting: _, ...others } = params;
  if (!('exercise' in params)) refuseWithout('exercise', others);
  const { kind, ...recipe } = RECIPE_PARAMETERS.read(params);
  return { setting: recipe.setting, recipe: kind && { kind, ...recipe } };
}

export function paramsOfList(setting: ExerciseSetting): Params {
  return RECIPE_PARAMETERS.write({ setting });
}

/** A fresh exercise on the topic. */
export function paramsOfPractice(topic: Topic): Params {
  const seed = 1 + Math.floor(Math.random() * FRESH_SEEDS);
  return RECIPE_PARAMETERS.write({ ...topic, seed, version: GENERATOR_VERSION });
}
