import { toOwners } from '../../../engine';
import { countItems, vocabularyOf } from '../../../explain/vocabulary';
import { listOf } from '../../../explain/words';
import type { Rules } from '../model/exercise';
import { definitionsOf, entitlementsText, narratorOf, nothingHeld } from '../model/wording';
import { markOwners, oneAnswer, requestText } from './requests';

export const allocate: Rules<'allocate'> = {
  statement: ({ instance, setting, holds, fails }) => ({
    text: `Every ${vocabularyOf(instance).item} must go to someone.${entitlementsText(instance)}`,
    notes: definitionsOf([...holds, ...fails], setting),
    question: `Find an allocation that is ${requestText({ holds, fails })}.`,
    table: { instance, allocation: nothingHeld(instance) },
  }),

  mark: (exercise, { owners }) => markOwners(exercise.instance, exercise, owners),

  hint({ instance, witness }) {
    const say = narratorOf(instance);
    // With two agents a whole bundle would be the whole answer.
    const agent = witness.findIndex((bundle) => bundle.length > 0);
    const start = witness.length > 2 ? witness[agent] : witness[agent].slice(0, 1);
    const sizes = witness.map(
      (bundle, holder) => `${say.agent(holder)} gets ${countItems(instance, bundle.length)}`,
    );
    return {
      text: `One answer gives ${say.goodList(start, Infinity)} to ${say.agent(agent)}. In all, ${listOf(sizes)}.`,
      table: { instance, allocation: nothingHeld(instance).with(agent, start) },
    };
  },

  solution(exercise) {
    const table = { instance: exercise.instance, allocation: exercise.witness };
    return {
      answer: { owners: toOwners(table.allocation, table.instance.goods.length) },
      steps: oneAnswer(table, exercise),
    };
  },
};
