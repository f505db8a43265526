import { array, dictionary, object, oneOf, recordStore, storedRecord, text } from './records';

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

function merge(earlier: LessonProgress, later: Partial<LessonProgress>): LessonProgress {
  return {
    ticks: { ...earlier.ticks, ...later.ticks },
    answers: { ...earlier.answers, ...later.answers },
    last: later.last ?? earlier.last,
  };
}

const ANSWER = object<Answer>({
  outcome: oneOf(['open', 'solved', 'shown'], 'open'),
  tried: array(String),
  arranged: text(null),
  revealed: oneOf([true, undefined], undefined),
});

const PROGRESS = object<LessonProgress>({
  ticks: dictionary(() => true as const),
  answers: dictionary(ANSWER),
  last: text(null),
});

export const lessonProgress = recordStore(storedRecord('lessons', PROGRESS), merge);

function save(change: Partial<LessonProgress>): void {
  lessonProgress.update((before) => merge(before, change));
}

export const saveAnswer = (id: string, answer: Answer): void => save({ answers: { [id]: answer } });
export const saveTick = (id: string): void => save({ ticks: { [id]: true } });
export const savePlace = (last: string): void => save({ last });
