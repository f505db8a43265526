import { modelOf } from '../../../engine';
import { sizeText, vocabularyOf } from '../../../explain/vocabulary';
import { evidenceOn } from '../model/complaints';
import type { ExerciseOf, ExerciseSetting, Request, Rules } from '../model/exercise';
import { REASONS, type ExerciseNotion } from '../model/syllabus';
import {
  allocationText,
  definitionsOf,
  entitlementsText,
  marked,
  nameOf,
  unfinished,
} from '../model/wording';
import { shapeOf } from './construct';
import { answerWith, findings, markExample, requestText } from './requests';

const separation = ({ premise, conclusion }: ExerciseOf<'implies'>): Request => ({
  holds: [premise],
  fails: [conclusion],
});

function reasonFor(from: ExerciseNotion, to: ExerciseNotion, setting: ExerciseSetting): string {
  const { kind, weighted } = modelOf(setting);
  const reasons = REASONS[`${from} ${to}`];
  if (!reasons) throw new Error(`No reason is written for ${from} ⇒ ${to}.`);
  return `${reasons[kind] ?? reasons.goods}${weighted ? ' All amounts are per unit of entitlement.' : ''}`;
}

export const implies: Rules<'implies'> = {
  statement({ premise, conclusion, setting }) {
    const model = modelOf(setting);
    const { item, value } = vocabularyOf(model);
    return {
      text: `Every ${item} goes to someone, and ${value}s add up.${model.weighted ? ' Entitlements may differ.' : ''}`,
      notes: definitionsOf([premise, conclusion], setting),
      question: `Is every ${nameOf(premise)} allocation of ${item}s also ${nameOf(conclusion)}? If not, give a counterexample.`,
    };
  },

  mark(exercise, answer) {
    const { premise, conclusion, reason, setting } = exercise;
    if (answer.yes === undefined) return unfinished('Choose yes or no.');
    if (!answer.yes) return markExample(setting, separation(exercise), answer);
    if ('way' in reason) {
      const why =
        reason.way.length > 2
          ? `${reason.way.map(nameOf).join(' implies ')}.`
          : reasonFor(premise, conclusion, setting);
      return marked(
        true,
        { text: why, picture: evidenceOn(conclusion, reason.example).picture },
        'Yes, always.',
      );
    }
    const opening = `Here is one agent’s view of an allocation that is ${requestText(separation(exercise))}.`;
    return marked(false, evidenceOn(conclusion, reason.counterexample), opening);
  },

  hint(exercise) {
    const { premise, conclusion, reason } = exercise;
    if ('counterexample' in reason) {
      const { instance } = reason.counterexample;
      return {
        text: `There is a counterexample of ${sizeText(instance)}.${entitlementsText(instance)} ${shapeOf(reason.counterexample, separation(exercise)).text}`,
      };
    }
    return {
      text:
        reason.way.length > 2
          ? `Go by way of ${nameOf(reason.way[1])}. Does ${nameOf(premise)} imply it? Does it imply ${nameOf(conclusion)}?`
          : `Suppose that some agent has a complaint under ${nameOf(conclusion)}. Can you turn it into one under ${nameOf(premise)}?`,
    };
  },

  solution(exercise) {
    const { reason, setting } = exercise;
    if ('way' in reason) {
      const steps = reason.way.slice(1).map((to, index) => {
        const from = reason.way[index];
        return {
          text: `${index === 0 ? 'Yes. ' : ''}${nameOf(from)} implies ${nameOf(to)}. Take any agent. ${reasonFor(from, to, setting)} The picture is one example.`,
          picture: evidenceOn(to, reason.example).picture,
        };
      });
      return { answer: { yes: true }, steps };
    }
    const example = reason.counterexample;
    const weights = example.instance.weights?.map(Number);
    return {
      answer: { yes: false, ...answerWith(example), ...(weights && { weights }) },
      steps: [
        {
          text: `No. Here is a counterexample.${entitlementsText(example.instance)} ${allocationText(example)}`,
          table: example,
        },
        ...findings(example, separation(exercise)),
      ],
    };
  },
};
