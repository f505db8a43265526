import { indices, judgeProportionFor, smallShare, type Bundle, type Share } from '../../../engine';
import type { Level } from '../../pictures/picture';
import { Viewpoint } from '../../pictures/viewpoint';
import type { ExerciseOf, Rules } from '../model/exercise';
import { greedyCut } from '../model/greedy';
import { entitlementsText, itemsText, marked, nothingHeld, unplaced } from '../model/wording';
import { cutPicture, ownersOf, pilesOf, pilesText, worstOf, worstText, type Cut } from './cuts';

export function cutOfShare({ instance, agent }: ExerciseOf<'share'>): Cut {
  return {
    view: new Viewpoint(instance, nothingHeld(instance), agent),
    group: indices(instance.agents.length),
    items: indices(instance.goods.length),
  };
}

const shareOf = ({ view, group, items }: Cut): Share =>
  smallShare(view.say.valuations, view.agent, group, items);

const shareLevel = (units: bigint): Level => ({ label: 'The share', kind: 'limit', units });

const worstLevel = (cut: Cut, piles: readonly Bundle[]): Level => ({
  label: 'Worst pile',
  units: worstOf(cut, piles),
});

export const share: Rules<'share'> = {
  statement(exercise) {
    const { instance, agent } = exercise;
    const { view, group } = cutOfShare(exercise);
    const { item, poorest } = view.say.words;
    const weighted = view.say.valuations.weights
      ? ' Each pile is for one agent, and is compared per unit of that agent’s entitlement.'
      : '';
    return {
      text: `${view.name} cuts all the ${item}s into ${group.length} piles, and must expect the ${poorest}.${entitlementsText(instance)}`,
      notes: [`Her maximin share is the best that the ${poorest} pile can be.${weighted}`],
      question: `Find a cut that reaches ${view.name}’s maximin share.`,
      table: { instance, allocation: view.allocation, agents: [agent] },
    };
  },

  mark(exercise, { owners }) {
    const cut = cutOfShare(exercise);
    const missing = unplaced(exercise.instance, cut.items, owners);
    if (missing) return missing;
    const piles = pilesOf(cut, owners);
    const right = worstOf(cut, piles) === shareOf(cut).low;
    const verdict = right ? 'No cut does better, so that is the maximin share.' : 'Another cut does better.';
    return marked(right, {
      text: `Your ${worstText(cut, piles)}. ${verdict}`,
      picture: cutPicture(cut, piles, [worstLevel(cut, piles)]),
    });
  },

  hint(exercise) {
    const cut = cutOfShare(exercise);
    const { say, amount } = cut.view;
    const { low, partition } = shareOf(cut);
    const [largest] = cut.view.sorted(cut.items);
    const start = partition.map((pile) => (pile.includes(largest) ? pile : []));
    return {
      text: `The share is ${amount(low)}. One way starts with a pile of ${itemsText(say, start.flat())}.`,
      picture: cutPicture(cut, start, [shareLevel(low)]),
    };
  },

  solution(exercise) {
    const cut = cutOfShare(exercise);
    const { say, amount, agent, allocation } = cut.view;
    const { low, partition } = shareOf(cut);
    const { total, due, divisor } = judgeProportionFor('prop', say.valuations, allocation, agent);
    const greedy = greedyCut(say.valuations, agent);
    const average: Level = { label: 'Even cut', kind: 'average', units: due, divisor };
    const proof =
      low * divisor === due
        ? 'That meets the even cut'
        : 'Trying the other cuts shows that none comes nearer to the even cut';
    return {
      answer: { owners: ownersOf(cut, partition) },
      steps: [
        {
          text: `All the ${say.words.item}s come to ${amount(total)}. If they could be sliced, an even cut would give ${cut.view.name} ${amount(due, divisor)}, and no cut does better than that.`,
          picture: cutPicture(cut, pilesOf(cut), [average]),
        },
        {
          text: `A first try puts each ${say.words.item}, from the largest down, on the lowest pile. Its ${worstText(cut, greedy)}.`,
          picture: cutPicture(cut, greedy, [average]),
        },
        {
          text: `${pilesText(cut, partition)} The ${worstText(cut, partition)}. ${proof}, so the share is ${amount(low)}.`,
          picture: cutPicture(cut, partition, [shareLevel(low)]),
        },
      ],
    };
  },
};
