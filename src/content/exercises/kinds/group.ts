import { NOBODY, smallShare, toValuations, without } from '../../../engine';
import { splitEvidence } from '../../../notions/evidence';
import { Viewpoint } from '../../../explain/viewpoint';
import { listOf } from '../../../explain/words';
import { gainsInGroup, groupsOf } from '../model/complaints';
import type { ExerciseOf, Rules } from '../model/exercise';
import { definitionsOf, entitlementsText, marked, unfinished, unplaced } from '../model/wording';
import { splitPicture, ownersOf, pilesOf, pilesText, worstOf, worstText, type Split } from './splits';

type Group = ExerciseOf<'group'>;

export function splitOfGroup({ instance, allocation, agent }: Group, others: readonly number[] = []): Split {
  const view = new Viewpoint(instance, allocation, agent);
  const members = [agent, ...others].sort((a, b) => a - b);
  return { view, group: members, items: view.goodsOf(members) };
}

/** A smallest group in which she gains. */
function breakingSplit(exercise: Group): Split {
  const { instance, allocation, agent } = exercise;
  const members = groupsOf('gmms', allocation.length, agent).find((each) =>
    gainsInGroup(toValuations(instance), allocation, agent, each),
  );
  if (!members) throw new Error('The exercise has no group that breaks GMMS.');
  return splitOfGroup(exercise, without(members, agent));
}

export const group: Rules<'group'> = {
  statement(exercise) {
    const { instance, allocation, setting } = exercise;
    const { name, say } = splitOfGroup(exercise).view;
    return {
      text: `The boxes show who gets each ${say.words.item}. This allocation is not GMMS, and ${name} can show it.${entitlementsText(instance)}`,
      notes: definitionsOf(['gmms'], setting),
      question: `With whom should ${name} pool? Split the group’s ${say.words.item}s so that every pile is better than ${name}’s bundle.`,
      table: { instance, allocation },
    };
  },

  mark(exercise, { group: others = [], owners }) {
    const split = splitOfGroup(exercise, others);
    const { view } = split;
    if (others.length === 0) return unfinished(`Choose with whom ${view.name} pools.`);
    const placed = owners?.map((member) => (split.group.includes(member) ? member : NOBODY));
    const missing = unplaced(exercise.instance, split.items, placed);
    if (missing) return missing;
    const piles = pilesOf(split, owners);
    const right = worstOf(split, piles) > view.own;
    const verdict = right
      ? 'That is better, so GMMS fails.'
      : gainsInGroup(view.say.valuations, view.allocation, view.agent, split.group)
        ? 'That is no better, though another split in this group is.'
        : 'That is no better, and nor is any split in this group.';
    return marked(right, {
      text: `${view.name} ${view.say.words.holds} ${view.amount(view.own)}, and your ${worstText(split, piles)}. ${verdict}`,
      picture: splitPicture(split, piles, [view.ownLevel]),
    });
  },

  hint(exercise) {
    const { view, group: members } = breakingSplit(exercise);
    return {
      text: `A group can help only if its bundles are better than ${view.name}’s on average. Try pooling with ${view.say.agents(without(members, view.agent))}.`,
      picture: view.picture(view.bundles(undefined, members)),
    };
  },

  solution(exercise) {
    const split = breakingSplit(exercise);
    const { view, group: members, items } = split;
    const { say, name, agent } = view;
    const best = smallShare(say.valuations, agent, members, items);
    const { text, picture } = splitEvidence(view, best);
    const bundles = view.allocation.map(
      (bundle, holder) => `${say.scaled(agent, holder, view.worth(bundle))} for ${say.agent(holder)}`,
    );
    const smaller = members.length > 2 ? ` No smaller group helps ${name}.` : '';
    return {
      answer: { group: without(members, agent), owners: ownersOf(split, best.partition) },
      steps: [
        {
          text: `Only ${name}’s row matters. It puts the bundles at ${listOf(bundles)}. Pooling with ${say.agents(without(members, agent))} improves the average, and brings ${say.words.item}s that can be spread.${smaller}`,
          picture: view.picture(view.bundles(undefined, members)),
        },
        { text: `${text} ${pilesText(split, best.partition)}`, picture },
      ],
    };
  },
};
