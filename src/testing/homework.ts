import { EXERCISE_KINDS, solutionOf, type ExerciseSetting, type Level } from '../content/exercises';
import { exerciseFor, type Homework } from '../content/homework/homework';
import { writeHandIn } from '../formats/homework/hand-in';
import { homeworkParams } from '../formats/homework/link';

/** An exercise of each kind. */
export function everyKind(level: Level, setting: ExerciseSetting, seed = 7): Homework {
  return {
    title: 'Week 3',
    specs: EXERCISE_KINDS.map((kind) => ({ kind, level, setting, seed, version: 1 })),
  };
}

/** A hand-in with the first `solved` exercises right, and the rest unanswered. */
export function handInLine(homework: Homework, student: string, solved = Infinity, changedAt = 1): string {
  const answers = homework.specs.map((spec, index) =>
    index < solved ? solutionOf(exerciseFor(spec, student)).answer : {},
  );
  return writeHandIn(homeworkParams(homework).id, { student, changedAt, answers });
}
