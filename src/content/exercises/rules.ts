import { allocate } from './kinds/allocate';
import { construct } from './kinds/construct';
import { group } from './kinds/group';
import { implies } from './kinds/implies';
import { judge } from './kinds/judge';
import { share } from './kinds/share';
import { trace } from './kinds/trace';
import type {
  Answer,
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

function rulesOf<Kind extends ExerciseKind>({ kind }: ExerciseOf<Kind>): Rules<Kind> {
  return RULES[kind];
}

export function statementOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Statement {
  return rulesOf(exercise).statement(exercise);
}

/** An answer from outside must pass `readAnswer` first. */
export function mark<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>, answer: Answer): Mark {
  return rulesOf(exercise).mark(exercise, answer);
}

export function hintOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Explanation {
  return rulesOf(exercise).hint(exercise);
}

export function solutionOf<Kind extends ExerciseKind>(exercise: ExerciseOf<Kind>): Solution {
  return rulesOf(exercise).solution(exercise);
}
