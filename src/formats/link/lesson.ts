import { LESSONS } from '../../content/lessons/course';
import type { Lesson } from '../../content/lessons/lesson';
import { PARAMETERS, type LessonSettings } from '../../content/lessons/parameters';
import { quote } from '../../engine';
import * as codec from './codecs';
import { LAST_STEP } from './link';
import { ParameterTable, refuseUnknown, refuseWithout, type Params } from './parameter-table';

/** Where in the course a link points. */
export interface Place {
  readonly key: string;
  readonly lesson: Lesson;
  /** From 0; links count from 1. */
  readonly stage: number;
  /** From 0; past the stage’s last screen is its last. */
  readonly screen: number;
  readonly settings: LessonSettings;
  /** The link's own parameters, which travel along within the lesson. */
  readonly params: Params;
}

const LESSON_KEYS = Object.keys(LESSONS);

const LESSON = new ParameterTable<{ key: string | null }>({
  key: { name: 'lesson', ...codec.oneOf(LESSON_KEYS), default: null },
});

function positionParameters({ stages }: Lesson): ParameterTable<Pick<Place, 'stage' | 'screen'>> {
  return new ParameterTable({
    stage: { ...codec.index(stages.length), default: 0, always: true },
    screen: { ...codec.orEnd(codec.index(LAST_STEP)), default: 0 },
  });
}

const SETTING_FIELDS = Object.entries(PARAMETERS).map(([name, each]) => {
  const spelling =
    'options' in each
      ? codec.oneOf(each.options.map(({ value }) => value))
      : codec.integer(each.min, each.max);
  return [name, { ...spelling, default: each.defaultValue }];
});
const SETTINGS = new ParameterTable<LessonSettings>(Object.fromEntries(SETTING_FIELDS));

export function readLessonSettings(params: Partial<Params>): LessonSettings {
  return SETTINGS.read(params);
}

/** Null is the list of lessons. Throws InputError rather than show something else. */
export function readPlace(params: Params): Place | null {
  const { key } = LESSON.read(params);
  if (key === null) {
    refuseWithout('lesson', params);
    return null;
  }
  const lesson = LESSONS[key];
  const position = positionParameters(lesson);
  const used = lesson.stages.flatMap(({ parameters = [] }) => parameters);
  refuseUnknown(position.rest(LESSON.rest(params)), `the lesson ${quote(key)}`, used);
  return { key, lesson, ...position.read(params), settings: readLessonSettings(params), params };
}

export function paramsOfLesson(key: string, stage = 0, screen = 0): Params {
  return { ...LESSON.write({ key }), ...positionParameters(LESSONS[key]).write({ stage, screen }) };
}

export function paramsOfStage({ key, params }: Place, stage: number, screen = 0): Params {
  const { screen: _, ...others } = params;
  return { ...others, ...paramsOfLesson(key, stage, screen) };
}

export function paramsOfScreen(place: Place, screen: number): Params {
  return paramsOfStage(place, place.stage, screen);
}

/** The stage after this one, which may open the next lesson; null at the end of the course. */
export function paramsAfter(place: Place): Params | null {
  if (place.stage + 1 < place.lesson.stages.length) return paramsOfStage(place, place.stage + 1);
  const next = LESSON_KEYS.at(LESSON_KEYS.indexOf(place.key) + 1);
  return next === undefined ? null : paramsOfLesson(next);
}

/** The last screen of the stage before this one; before the first comes the list of lessons. */
export function paramsBefore(place: Place): Params {
  if (place.stage > 0) return paramsOfStage(place, place.stage - 1, Infinity);
  const previous = LESSON_KEYS[LESSON_KEYS.indexOf(place.key) - 1];
  return previous ? paramsOfLesson(previous, LESSONS[previous].stages.length - 1, Infinity) : {};
}
