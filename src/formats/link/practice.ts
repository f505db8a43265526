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
import { readKey } from '../parameter';
import { Query, refuseUnknown, refuseWithout, toParams, type Params } from './query';

/** Fresh seeds are short enough to read out. */
const FRESH_SEEDS = 999_999;
const DEFAULT_SETTING = 'goods';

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

/** Throws InputError rather than show another exercise. */
export function readPractice(params: Params): PracticePlace {
  refuseUnknown(params, ['exercise', 'level', 'setting', 'seed', 'generator'], 'an exercise');
  const { setting: _, ...others } = params;
  if (!('exercise' in params)) refuseWithout('exercise', others);
  const query = new Query(params);
  const kind = query.oneOf('exercise', EXERCISE_KINDS);
  const level = LEVELS[query.index('level', LEVELS.length) ?? 0];
  const setting = query.take('setting', readExerciseSetting) ?? DEFAULT_SETTING;
  const seed = query.integer('seed', 0, MAX_SEED) ?? 1;
  // A link that names no generator means the first, in every release.
  const version = query.integer('generator', 1, GENERATOR_VERSION) ?? 1;
  return { setting, recipe: kind ? { kind, level, setting, seed, version } : null };
}

export function paramsOfList(setting: ExerciseSetting): Params {
  return toParams({ setting: setting !== DEFAULT_SETTING && settingKey(setting) });
}

/** A fresh exercise on the topic. */
export function paramsOfPractice({ kind, level, setting }: Topic): Params {
  const seed = 1 + Math.floor(Math.random() * FRESH_SEEDS);
  return toParams({ exercise: kind, level, ...paramsOfList(setting), seed, generator: GENERATOR_VERSION });
}
