import { GENERATOR_VERSION } from '../../content/exercises';
import {
  MAX_EXERCISES,
  MAX_TITLE_LENGTH,
  type Homework,
  type ExerciseSpec,
} from '../../content/homework/homework';
import { at, InputError, quote } from '../../engine';
import * as codec from '../link/codecs';
import { ParameterTable, refuseUnknown, type Params } from '../link/parameter-table';
import { RECIPE_PARAMETERS } from '../link/practice';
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

/** The id stands first, so that a link which is cut short still has it, and is refused. The specs follow, as `e1`, `e2`… */
const HEADER = new ParameterTable<{ id: string | null; title: string }>({
  id: { ...codec.string, default: null },
  title: { ...codec.string, default: '' },
});

function screenParameters(taskCount: number): ParameterTable<Pick<HomeworkPlace, 'stage' | 'exercise'>> {
  return new ParameterTable({
    stage: { ...codec.oneOf(STAGES), default: null },
    exercise: { ...codec.index(taskCount + 1), default: 0 },
  });
}

const OWN = 'own.';
const RECIPE = RECIPE_PARAMETERS.fields;

function writeSpec(spec: ExerciseSpec): string {
  if ('given' in spec) return OWN + writeOwnSpec(spec);
  const { kind, level, setting, seed, version } = spec;
  return [kind, level, RECIPE.setting.write(setting), seed, version].join('.');
}

function readSpec(text: string): ExerciseSpec {
  if (text.startsWith(OWN)) return readOwnSpec(text.slice(OWN.length));
  const parts = text.split('.');
  if (parts.length !== 5) throw new InputError(`${quote(text)} is not kind.level.setting.seed.version`);
  const [kind, level, setting, seed, version] = parts;
  if (Number(version) > GENERATOR_VERSION) throw new InputError('this exercise needs a newer Maximin Lab');
  return {
    kind: RECIPE.kind.read(kind),
    level: RECIPE.level.read(level),
    setting: RECIPE.setting.read(setting),
    seed: RECIPE.seed.read(seed),
    version: RECIPE.version.read(version),
  };
}

const idOf = (title: string, specs: readonly string[]): string => checksumOf([title, ...specs].join('\n'));

export function homeworkParams({ title, specs }: Homework): Params {
  const texts = specs.map(writeSpec);
  return {
    ...HEADER.write({ id: idOf(title, texts), title }),
    ...Object.fromEntries(texts.map((text, place) => [`e${place + 1}`, text])),
  };
}

/** Null is the list of homework on this device. Throws InputError rather than show other exercises. */
export function readHomeworkPlace(params: Params): HomeworkPlace | null {
  if (Object.keys(params).length === 0) return null;
  const { id, title } = HEADER.read(params);
  const rest = screenParameters(MAX_EXERCISES).rest(HEADER.rest(params));
  const keys = Object.keys(rest).map((_, place) => `e${place + 1}`);
  refuseUnknown(rest, 'this homework', keys);
  if (id === null) throw new InputError('it has no “id”');
  const texts = keys.map((key) => params[key]);
  if (id !== idOf(title, texts))
    throw new InputError(
      'the homework is cut short or altered: its “id” does not match its title and exercises',
    );
  if (title.length > MAX_TITLE_LENGTH)
    throw new InputError(`its “title” has over ${MAX_TITLE_LENGTH} characters`);
  if (keys.length > MAX_EXERCISES) throw new InputError(`it has over ${MAX_EXERCISES} exercises`);
  if (keys.length === 0 && params.stage !== 'choose') throw new InputError('the homework has no exercises');
  const homework = { title, specs: keys.map((key) => at(`in “${key}”`, () => readSpec(params[key]))) };
  // Otherwise the same homework would have two ids, and its hand-ins would count as another's.
  if (homeworkParams(homework).id !== id)
    throw new InputError('the homework is not as Maximin Lab writes it');
  return { homework, id, ...screenParameters(keys.length).read(params) };
}
