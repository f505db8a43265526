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
import { at, InputError, modelOf, quote } from '../../engine';
import { checkParameters, readIndex, readInteger, readKey } from '../parameter';
import type { Route } from './link';

/** Fresh seeds are short enough to read out. */
const FRESH_SEEDS = 999_999;

export const settingKey = (setting: ExerciseSetting): string => setting.replace(' ', '-');

export function readExerciseSetting(text: string): ExerciseSetting {
  const keys = EXERCISE_SETTINGS.map(settingKey);
  return EXERCISE_SETTINGS[keys.indexOf(readKey(text, keys))];
}

interface PracticePlace {
  readonly setting: ExerciseSetting;
  /** Null is the list of exercises. */
  readonly recipe: Recipe | null;
}

/** Throws InputError rather than show another exercise. A link that names no generator always means the first. */
export function readPractice(params: Route['params']): PracticePlace {
  const { setting: key = 'goods', ...named }: Partial<Route['params']> = params;
  const setting = at('in “setting”', () => readExerciseSetting(key));
  const { exercise, level = '1', seed = '1', generator = '1', ...rest } = named;
  checkParameters(rest, [], 'an exercise');
  if (exercise === undefined) {
    const stray = Object.keys(named).at(0);
    if (stray !== undefined) throw new InputError(`it has ${quote(stray)} but no “exercise”`);
    return { setting, recipe: null };
  }
  const recipe = {
    kind: at('in “exercise”', () => readKey(exercise, EXERCISE_KINDS)),
    level: LEVELS[at('in “level”', () => readIndex(level, LEVELS.length))],
    setting,
    seed: at('in “seed”', () => readInteger(seed, 0, MAX_SEED)),
    version: at('in “generator”', () => readInteger(generator, 1, GENERATOR_VERSION)),
  };
  return { setting, recipe };
}

export function paramsOfList(setting: ExerciseSetting): Route['params'] {
  return modelOf(setting).plainGoods ? {} : { setting: settingKey(setting) };
}

/** A fresh exercise on the topic. */
export function paramsOfPractice({ kind, level, setting }: Topic): Route['params'] {
  const seed = 1 + Math.floor(Math.random() * FRESH_SEEDS);
  return {
    exercise: kind,
    level: `${level}`,
    ...paramsOfList(setting),
    seed: `${seed}`,
    generator: `${GENERATOR_VERSION}`,
  };
}
