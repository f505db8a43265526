import { indices, toValuations } from '../../../engine';
import { Viewpoint } from '../../../explain/viewpoint';
import { vocabularyOf } from '../../../explain/vocabulary';
import { isOfKind } from '../../../notions';
import {
  complainer,
  complains,
  evidenceFor,
  finding,
  holdsIn,
  isPairwise,
  keyAgent,
} from '../model/complaints';
import type { Rules } from '../model/exercise';
import { ENVY_FREE, SHARES } from '../model/syllabus';
import { definitionsOf, entitlementsText, marked, nameOf, narratorOf, unfinished } from '../model/wording';

export const judge: Rules<'judge'> = {
  statement: ({ instance, allocation, notion, setting }) => ({
    text: `The boxes show who gets each ${vocabularyOf(instance).item}.${entitlementsText(instance)}`,
    notes: definitionsOf([notion], setting),
    question: `Is this allocation ${nameOf(notion)}? If not, who complains${isPairwise(notion) ? ', and about whom' : ''}?`,
    table: { instance, allocation },
  }),

  mark(exercise, { yes, agent, other }) {
    const { instance, allocation, notion } = exercise;
    const [say, name] = [narratorOf(instance), nameOf(notion)];
    if (yes === undefined) return unfinished('Choose yes or no.');
    if (yes) return marked(holdsIn(exercise, notion), finding(exercise, notion));
    if (agent === undefined) return unfinished('Say who complains.');
    const about = isPairwise(notion) ? other : undefined;
    if (isPairwise(notion) && about === undefined)
      return unfinished(`Say about whom ${say.agent(agent)} complains.`);
    const right = complains(notion, say.valuations, allocation, agent, about);
    const opening = right
      ? `It is not ${name}.`
      : `${say.agent(agent)} has no complaint${about === undefined ? '' : ` about ${say.agent(about)}`}.`;
    return marked(right, evidenceFor(notion, exercise, agent, about), opening);
  },

  hint({ instance, allocation, notion }) {
    const view = new Viewpoint(instance, allocation, keyAgent(notion, { instance, allocation }));
    const { name, say } = view;
    const next = isOfKind(notion, 'envy')
      ? `Which would ${name} rather have${notion === ENVY_FREE ? '' : `, and does that change once the right ${say.words.item} is set aside`}?`
      : isOfKind(notion, 'agent')
        ? `Add them all up, and work out ${name}’s part of the total.`
        : `Could ${name} pool ${SHARES[notion].pool} and split the lot so that every pile is better than what ${name} ${say.words.holds}?`;
    return {
      text: `Each agent judges by her own row alone. Here are the bundles at ${name}’s ${say.words.value}s. ${next}`,
      picture: view.picture(view.bundles()),
    };
  },

  solution(exercise) {
    const { instance, allocation, notion } = exercise;
    const [valuations, agents] = [toValuations(instance), indices(allocation.length)];
    const agent = complainer(notion, valuations, allocation);
    const checked = agents.slice(0, agent === undefined ? undefined : agent + 1);
    const verdict =
      agent === undefined
        ? `So nobody complains, and it is ${nameOf(notion)}.`
        : `So ${narratorOf(instance).agent(agent)} complains, and it is not ${nameOf(notion)}.`;
    const steps = checked.map((each) => {
      const { text, picture } = evidenceFor(notion, exercise, each);
      const others =
        isOfKind(notion, 'envy') && agents.length > 2 && each !== agent ? ' The other bundles pass too.' : '';
      return { text: `${text}${others}${each === checked.length - 1 ? ` ${verdict}` : ''}`, picture };
    });
    if (agent === undefined) return { answer: { yes: true }, steps };
    if (!isPairwise(notion)) return { answer: { yes: false, agent }, steps };
    const other = agents.find(
      (each) => each !== agent && complains(notion, valuations, allocation, agent, each),
    );
    return { answer: { yes: false, agent, other }, steps };
  },
};
