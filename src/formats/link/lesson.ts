import { LESSONS } from '../../content/lessons/course';
import type { Lesson } from '../../content/lessons/lesson';
import { PARAMETERS, type LessonSettings } from '../../content/lessons/parameters';
import { quote } from '../../engine';
import { readIndex } from '../parameter';
import { LAST_STEP } from './link';
import { Query, refuseUnknown, refuseWithout, toParams, type Params } from './query';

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

export function readLessonSettings(params: Partial<Params>): LessonSettings {
  const query = new Query(params);
  const settings = Object.entries(PARAMETERS).map(([name, each]) => {
    if ('min' in each) return [name, query.integer(name, each.min, each.max) ?? each.defaultValue];
    const keys = each.options.map(({ value }) => value);
    return [name, query.oneOf(name, keys) ?? each.defaultValue];
  });
  return Object.fromEntries(settings) as LessonSettings;
}

/** Null is the list of lessons. Throws InputError rather than show something else. */
export function readPlace(params: Params): Place | null {
  const query = new Query(params);
  const key = query.oneOf('lesson', LESSON_KEYS);
  if (!key) {
    refuseWithout('lesson', params);
    return null;
  }
  const lesson = LESSONS[key];
  const used = lesson.stages.flatMap(({ parameters = [] }) => parameters);
  refuseUnknown(params, ['lesson', 'stage', 'screen', ...used], `the lesson ${quote(key)}`);
  const stage = query.index('stage', lesson.stages.length) ?? 0;
  const screen =
    query.take('screen', (text) => (text === 'end' ? Infinity : readIndex(text, LAST_STEP))) ?? 0;
  return { key, lesson, stage, screen, settings: readLessonSettings(params), params };
}

export function paramsOfLesson(lesson: string, stage = 0, screen = 0): Params {
  return toParams({
    lesson,
    stage: stage + 1,
    screen: screen === Infinity ? 'end' : screen > 0 && screen + 1,
  });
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
