import { allocate } from './kinds/allocate';
import { construct } from './kinds/construct';
import { group, splitOfGroup } from './kinds/group';
import { implies } from './kinds/implies';
import { judge } from './kinds/judge';
import { share } from './kinds/share';
import { trace } from './kinds/trace';
import type {
  Answer,
  Exercise,
  ExerciseKind,
  ExerciseOf,
  Explanation,
  Mark,
  Rules,
  Solution,
  Statement,
} from './model/exercise';

const RULES: { [Kind in ExerciseKind]: Rules<Kind> } = {
  trace,
  judge,
  share,
  group,
  allocate,
  construct,
  implies,
};

export function statementOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Statement {
  return RULES[exercise.kind].statement(exercise);
}

/** An answer from outside must pass `readAnswer` first. */
export function mark<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>, answer: Answer): Mark {
  return RULES[exercise.kind].mark(exercise, answer);
}

/**
 * What the answer still lacks; null if nothing. A group whose piles are still its bundles is unfinished here. `mark`
 * counts it as wrong, and must go on doing so, or the marks of old hand-ins would change.
 */
export function missingFrom(exercise: Exercise, answer: Answer): string | null {
  const { complete, text } = mark(exercise, answer);
  if (!complete) return text;
  if (exercise.kind !== 'group') return null;
  const { view, items } = splitOfGroup(exercise, answer.group);
  return items.every((item) => answer.owners?.[item] === view.owners[item])
    ? `The piles are still the bundles. Move some ${view.say.words.item}s.`
    : null;
}

export function hintOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Explanation {
  return RULES[exercise.kind].hint(exercise);
}

export function solutionOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Solution {
  return RULES[exercise.kind].solution(exercise);
}
