import { createStore } from 'zustand/vanilla';
import { fieldsOf } from '../formats/record';
import { isStorageAllowed, readStored, writeStored } from './storage';

/** How a task stands. Only one that the reader solved herself counts towards a tick. */
export interface Answer {
  readonly outcome: 'open' | 'solved' | 'shown';
  /** The labels of the wrong options that she chose. */
  readonly tried: readonly string[];
  /** Her arrangement, as "0,2;1;": the goods of each place. */
  readonly arranged: string | null;
  /** Whether she was shown the answer before this try. */
  readonly revealed?: boolean;
}

export const NO_ANSWER: Answer = { outcome: 'open', tried: [], arranged: null };

export interface LessonProgress {
  /** By `stageId`. */
  readonly ticks: Readonly<Partial<Record<string, true>>>;
  readonly answers: Readonly<Partial<Record<string, Answer>>>;
  /** The link parameters of the screen that she saw last. */
  readonly last: string | null;
}

const KEY = 'lessons';

export function stageId(lesson: string, stage: number): string {
  return `${lesson} ${stage + 1}`;
}

/** The mark of a stage that was solved only after Show me. */
export const afterReveal = (id: string): string => `${id} revealed`;

/** A stage solved only after Show me gets its tick once the lesson's last stage, on fresh numbers, has one. */
export function hasTick(
  ticks: LessonProgress['ticks'],
  lesson: string,
  stage: number,
  stageCount: number,
): boolean {
  const id = stageId(lesson, stage);
  return !!(ticks[id] ?? (ticks[afterReveal(id)] && ticks[stageId(lesson, stageCount - 1)]));
}

/** She pressed Show me; she solved it only after that; or she missed the last stage's first try. */
export type TickWithheld = 'shown' | 'revealed' | 'missed';

/** Null for a stage that has its tick, or that she has yet to finish. */
export function whyNoTick(
  { ticks, answers }: LessonProgress,
  lesson: string,
  stage: number,
  stageCount: number,
): TickWithheld | null {
  if (hasTick(ticks, lesson, stage, stageCount)) return null;
  const id = stageId(lesson, stage);
  if (ticks[afterReveal(id)]) return 'revealed';
  const given = Object.entries(answers).flatMap(
    ([key, answer]) => (key.startsWith(`${id} `) && answer) || [],
  );
  const shown = given.some(({ outcome }) => outcome === 'shown');
  if (stage < stageCount - 1) return shown ? 'shown' : null;
  return shown || given.some(({ tried }) => tried.length > 0) ? 'missed' : null;
}

function readAnswer(stored: unknown): Answer {
  const { outcome, tried, arranged, revealed } = fieldsOf(stored);
  return {
    outcome: outcome === 'solved' || outcome === 'shown' ? outcome : 'open',
    tried: Array.isArray(tried) ? tried.map(String) : [],
    arranged: typeof arranged === 'string' ? arranged : null,
    ...(revealed === true && { revealed }),
  };
}

function read(): LessonProgress {
  const { ticks, answers, last } = fieldsOf(readStored(KEY));
  return {
    ticks: Object.fromEntries(Object.keys(fieldsOf(ticks)).map((id) => [id, true])),
    answers: Object.fromEntries(
      Object.entries(fieldsOf(answers)).map(([id, answer]) => [id, readAnswer(answer)]),
    ),
    last: typeof last === 'string' ? last : null,
  };
}

export const lessonProgress = createStore<LessonProgress>(read);

/** Takes in what another tab, or a restored file, has stored. */
export function refreshLessonProgress(): void {
  record({});
}

/** Storage has the newest of every tab's changes, but an embedded lesson has only its memory. */
function record(change: Partial<LessonProgress>): void {
  const [here, stored] = [lessonProgress.getState(), isStorageAllowed() ? read() : null];
  const next = {
    ticks: { ...here.ticks, ...stored?.ticks, ...change.ticks },
    answers: { ...here.answers, ...stored?.answers, ...change.answers },
    last: change.last ?? stored?.last ?? here.last,
  };
  lessonProgress.setState(next);
  if (Object.keys(change).length > 0) writeStored(KEY, next);
}

export const saveAnswer = (id: string, answer: Answer): void => record({ answers: { [id]: answer } });
export const saveTick = (id: string): void => record({ ticks: { [id]: true } });
export const savePlace = (last: string): void => record({ last });
