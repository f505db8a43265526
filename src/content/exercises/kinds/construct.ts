import { countOf, toValuations } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { complainer } from '../model/complaints';
import {
  MAX_VALUE,
  type Allocated,
  type Answer,
  type ExerciseOf,
  type Explanation,
  type Request,
  type Rules,
} from '../model/exercise';
import {
  allocationText,
  definitionsOf,
  entitlementsText,
  nameOf,
  narratorOf,
  nothingHeld,
} from '../model/wording';
import { answerWith, markExample, oneAnswer, requestText } from './requests';

/** The given cells, with the others empty. */
export function givenValues({ witness, fixed }: ExerciseOf<'construct'>): (number | null)[][] {
  return witness.instance.values.map((row, agent) =>
    row.map((value, good) => (fixed.some(([a, g]) => a === agent && g === good) ? Number(value) : null)),
  );
}

/** The student's values, with the given ones in their cells. */
export function filledValues(exercise: ExerciseOf<'construct'>, { values }: Answer): (number | null)[][] {
  return givenValues(exercise).map((row, agent) =>
    row.map((given, good) => given ?? values?.[agent][good] ?? null),
  );
}

/** The shape of an example, without its values. */
export function shapeOf({ instance, allocation }: Allocated, { fails }: Request): Explanation {
  const say = narratorOf(instance);
  const agent = complainer(fails[0], toValuations(instance), allocation) ?? 0;
  return {
    text: `Each agent judges by her own row, so one row can break ${nameOf(fails[0])} while the others are content. Try this: ${allocationText({ instance, allocation })} Then choose ${say.agent(agent)}’s row so that it only just fails.`,
  };
}

export const construct: Rules<'construct'> = {
  statement(exercise) {
    const { setting, holds, fails, witness } = exercise;
    const { instance } = witness;
    const { item, value } = vocabularyOf(instance);
    const values = givenValues(exercise).map((row) => row.map((cell) => `${cell ?? ''}`));
    return {
      text: `There are ${countOf(instance.agents.length, 'agent')} and ${countOf(instance.goods.length, item)}, and a few ${value}s are given.${entitlementsText(instance)}`,
      notes: definitionsOf([...holds, ...fails], setting),
      question: `Fill in the other ${value}s, from 0 to ${MAX_VALUE}, and hand out the ${item}s so that the allocation is ${requestText(exercise)}.`,
      table: { instance: { ...instance, values }, allocation: nothingHeld(instance) },
    };
  },

  mark(exercise, answer) {
    const weights = exercise.witness.instance.weights?.map(Number);
    return markExample(exercise.setting, exercise, {
      values: filledValues(exercise, answer),
      owners: answer.owners,
      weights,
    });
  },

  hint: (exercise) => shapeOf(exercise.witness, exercise),

  solution: (exercise) => ({
    answer: answerWith(exercise.witness),
    steps: oneAnswer(exercise.witness, exercise),
  }),
};
