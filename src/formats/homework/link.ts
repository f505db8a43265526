import { EXERCISE_KINDS, GENERATOR_VERSION, LEVELS, MAX_SEED } from '../../content/exercises';
import {
  MAX_EXERCISES,
  MAX_TITLE_LENGTH,
  type Homework,
  type ExerciseSpec,
} from '../../content/homework/homework';
import { at, InputError, quote } from '../../engine';
import { readExerciseSetting, settingKey } from '../link/practice';
import { Query, refuseUnknown, toParams, type Params } from '../link/query';
import { readIndex, readInteger, readKey } from '../parameter';
import { checksumOf } from './codes';
import { readOwnSpec, writeOwnSpec } from './own-spec';

/** The lecturer's screens. A student's link names none. */
export const STAGES = ['choose', 'share', 'mark', 'print'] as const;
export type Stage = (typeof STAGES)[number];

export interface HomeworkPlace {
  readonly homework: Homework;
  readonly id: string;
  readonly stage: Stage | null;
  /** From 0. One past the last is where the student hands in. */
  readonly exercise: number;
}

const OWN = 'own.';

function writeSpec(spec: ExerciseSpec): string {
  if ('given' in spec) return OWN + writeOwnSpec(spec);
  const { kind, level, setting, seed, version } = spec;
  return [kind, level, settingKey(setting), seed, version].join('.');
}

function readSpec(text: string): ExerciseSpec {
  if (text.startsWith(OWN)) return readOwnSpec(text.slice(OWN.length));
  const parts = text.split('.');
  if (parts.length !== 5) throw new InputError(`${quote(text)} is not kind.level.setting.seed.version`);
  const [kind, level, setting, seed, version] = parts;
  if (Number(version) > GENERATOR_VERSION) throw new InputError('this exercise needs a newer Maximin Lab');
  return {
    kind: readKey(kind, EXERCISE_KINDS),
    level: LEVELS[readIndex(level, LEVELS.length)],
    setting: readExerciseSetting(setting),
    seed: readInteger(seed, 0, MAX_SEED),
    version: readInteger(version, 1, GENERATOR_VERSION),
  };
}

const idOf = (title: string, specs: readonly string[]): string => checksumOf([title, ...specs].join('\n'));

/** The id stands first, so that a link which is cut short still has it, and is refused. The specs follow, as `e1`, `e2`… */
export function homeworkParams({ title, specs }: Homework): Params {
  const texts = specs.map(writeSpec);
  const numbered = Object.fromEntries(texts.map((text, place) => [`e${place + 1}`, text]));
  return toParams({ id: idOf(title, texts), title: title || null, ...numbered });
}

/** Null is the list of homework on this device. Throws InputError rather than show other exercises. */
export function readHomeworkPlace(params: Params): HomeworkPlace | null {
  if (Object.keys(params).length === 0) return null;
  const { id, title = '', stage, exercise, ...rest }: Partial<Params> = params;
  const keys = Object.keys(rest).map((_, place) => `e${place + 1}`);
  refuseUnknown(rest, keys, 'this homework');
  if (id === undefined) throw new InputError('it has no “id”');
  const texts = keys.map((key) => params[key]);
  if (id !== idOf(title, texts))
    throw new InputError(
      'the homework is cut short or altered: its “id” does not match its title and exercises',
    );
  if (title.length > MAX_TITLE_LENGTH)
    throw new InputError(`its “title” has over ${MAX_TITLE_LENGTH} characters`);
  if (keys.length > MAX_EXERCISES) throw new InputError(`it has over ${MAX_EXERCISES} exercises`);
  if (keys.length === 0 && stage !== 'choose') throw new InputError('the homework has no exercises');
  const homework = { title, specs: keys.map((key) => at(`in “${key}”`, () => readSpec(params[key]))) };
  // Otherwise the same homework would have two ids, and its hand-ins would count as another's.
  if (homeworkParams(homework).id !== id)
    throw new InputError('the homework is not as Maximin Lab writes it');
  const screen = new Query({ stage, exercise });
  const place = { homework, id, stage: screen.oneOf('stage', STAGES) ?? null };
  return { ...place, exercise: screen.index('exercise', keys.length + 1) ?? 0 };
}
