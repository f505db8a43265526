import { EXERCISE_KINDS, LEVELS, type ExerciseSetting, type Topic } from './model/exercise';

/** The seeds that she tried. One that is in both lists was solved only after a miss, a hint or the solution. */
export interface Tries {
  readonly solved: readonly number[];
  readonly helped: readonly number[];
}

/** By `topicId`. */
export type PracticeRecord = Readonly<Partial<Record<string, Tries>>>;

/** How many exercises must be right at the first try to master a topic. */
export const MASTERY = 3;

export const topicId = ({ kind, level, setting }: Topic): string => `${kind} ${level} ${setting}`;

export interface Standing {
  readonly unaided: number;
  readonly tried: number;
  readonly mastered: boolean;
}

export function standingOn(record: PracticeRecord, topic: Topic): Standing {
  const { solved = [], helped = [] } = record[topicId(topic)] ?? {};
  const unaided = solved.filter((seed) => !helped.includes(seed)).length;
  return { unaided, tried: unaided + helped.length, mastered: unaided >= MASTERY };
}

/**
 * Of the levels above each kind's highest mastered one: the lowest that she has begun, or else the lowest of all.
 * Undefined once the top level of every kind is mastered.
 */
export function nextTopic(record: PracticeRecord, setting: ExerciseSetting): Topic | undefined {
  const open = LEVELS.flatMap((level) => EXERCISE_KINDS.map((kind) => ({ kind, level, setting }))).filter(
    (topic) =>
      !LEVELS.some((level) => level >= topic.level && standingOn(record, { ...topic, level }).mastered),
  );
  return open.find((topic) => standingOn(record, topic).tried > 0) ?? open.at(0);
}
