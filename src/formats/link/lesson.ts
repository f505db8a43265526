import { LESSONS } from '../../content/lessons/course';
import type { Lesson } from '../../content/lessons/lesson';
import { PARAMETERS, type LessonSettings, type Parameter } from '../../content/lessons/parameters';
import { at, InputError, quote } from '../../engine';
import { checkParameters, readIndex, readInteger, readKey } from '../parameter';
import { LAST_STEP, type Route } from './link';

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
  readonly params: Route['params'];
}

/** Null is the list of lessons. Throws InputError rather than show something else. */
export function readPlace(params: Route['params']): Place | null {
  const { lesson: key, stage = '1', screen = '1', ...rest }: Partial<Route['params']> = params;
  if (key === undefined) {
    const stray = Object.keys(params).at(0);
    if (stray !== undefined) throw new InputError(`it has ${quote(stray)} but no “lesson”`);
    return null;
  }
  const lesson = LESSONS[at('in “lesson”', () => readKey(key, Object.keys(LESSONS)))];
  const known = lesson.stages.flatMap(({ parameters = [] }) => parameters);
  checkParameters(rest, known, `the lesson ${quote(key)}`);
  return {
    key,
    lesson,
    stage: at('in “stage”', () => readIndex(stage, lesson.stages.length)),
    screen: screen === 'end' ? Infinity : at('in “screen”', () => readIndex(screen, LAST_STEP)),
    settings: readLessonSettings(rest),
    params,
  };
}

export function paramsOfStage({ params }: Place, stage: number): Route['params'] {
  const kept = Object.entries(params).filter(([name]) => name !== 'screen');
  return { ...Object.fromEntries(kept), stage: `${stage + 1}` };
}

export function paramsOfScreen(place: Place, screen: number): Route['params'] {
  return { ...paramsOfStage(place, place.stage), ...(screen > 0 && { screen: `${screen + 1}` }) };
}

export function paramsOfLesson(key: string): Route['params'] {
  return { lesson: key, stage: '1' };
}

/** The stage after this one, which may open the next lesson; null at the end of the course. */
export function paramsAfter(place: Place): Route['params'] | null {
  if (place.stage + 1 < place.lesson.stages.length) return paramsOfStage(place, place.stage + 1);
  const keys = Object.keys(LESSONS);
  const next = keys.at(keys.indexOf(place.key) + 1);
  return next === undefined ? null : paramsOfLesson(next);
}

/** The last screen of the stage before this one; before the first comes the list of lessons. */
export function paramsBefore(place: Place): Route['params'] {
  if (place.stage > 0) return { ...paramsOfStage(place, place.stage - 1), screen: 'end' };
  const keys = Object.keys(LESSONS);
  const index = keys.indexOf(place.key);
  return index === 0
    ? {}
    : { lesson: keys[index - 1], stage: `${LESSONS[keys[index - 1]].stages.length}`, screen: 'end' };
}

/** A parameter that the link leaves out has its default value. */
export function readLessonSettings(params: Readonly<Partial<Record<string, string>>>): LessonSettings {
  const read = (key: string, parameter: Parameter): string | number => {
    const text = params[key];
    if (text === undefined) return parameter.defaultValue;
    return at(`in “${key}”`, () =>
      'min' in parameter
        ? readInteger(text, parameter.min, parameter.max)
        : readKey(
            text,
            parameter.options.map(({ value }) => value),
          ),
    );
  };
  return Object.fromEntries(
    Object.entries(PARAMETERS).map(([key, parameter]) => [key, read(key, parameter)]),
  ) as LessonSettings;
}
