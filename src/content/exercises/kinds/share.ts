import { indices, proportionalShare, smallShare, type Bundle, type Share } from '../../../engine';
import type { Level } from '../../../explain/picture';
import { Viewpoint } from '../../../explain/viewpoint';
import { capitalised } from '../../../explain/words';
import type { ExerciseOf, Rules } from '../model/exercise';
import { greedyCut } from '../model/greedy';
import { entitlementsText, marked, nothingHeld, unplaced } from '../model/wording';
import { ownersOf, pilesOf, pilesText, splitPicture, worstOf, worstText, type Split } from './splits';

export function splitOfShare({ instance, agent }: ExerciseOf<'share'>): Split {
  return {
    view: new Viewpoint(instance, nothingHeld(instance), agent),
    group: indices(instance.agents.length),
    items: indices(instance.goods.length),
  };
}

const shareOf = ({ view, group, items }: Split): Share =>
  smallShare(view.say.valuations, view.agent, group, items);

const shareLevel = (units: bigint): Level => ({ label: 'The share', kind: 'limit', units });

const worstLevel = (split: Split, piles: readonly Bundle[]): Level => ({
  label: capitalised(split.view.say.words.poorest),
  units: worstOf(split, piles),
});

export const share: Rules<'share'> = {
  statement(exercise) {
    const { instance, agent } = exercise;
    const { view, group } = splitOfShare(exercise);
    const { item, poorest } = view.say.words;
    const weighted = view.say.valuations.weights
      ? ' Each pile is for one agent, and is compared per unit of that agent’s entitlement.'
      : '';
    return {
      text: `${view.name} splits all the ${item}s into ${group.length} piles, and must expect the ${poorest}.${entitlementsText(instance)}`,
      notes: [`Her maximin share is the best that the ${poorest} pile can be.${weighted}`],
      question: `Find a split that reaches ${view.name}’s maximin share.`,
      table: { instance, allocation: view.allocation, agents: [agent] },
    };
  },

  mark(exercise, { owners }) {
    const split = splitOfShare(exercise);
    const missing = unplaced(exercise.instance, split.items, owners);
    if (missing) return missing;
    const piles = pilesOf(split, owners);
    const right = worstOf(split, piles) === shareOf(split).low;
    const verdict = right
      ? 'No split does better, so that is the maximin share.'
      : 'Another split does better.';
    return marked(right, {
      text: `Your ${worstText(split, piles)}. ${verdict}`,
      picture: splitPicture(split, piles, [worstLevel(split, piles)]),
    });
  },

  hint(exercise) {
    const split = splitOfShare(exercise);
    const { say, amount } = split.view;
    const { low, partition } = shareOf(split);
    const [largest] = split.view.sorted(split.items);
    const start = partition.map((pile) => (pile.includes(largest) ? pile : []));
    return {
      text: `The share is ${amount(low)}. One way starts with a pile of ${say.goodList(start.flat(), Infinity)}.`,
      picture: splitPicture(split, start, [shareLevel(low)]),
    };
  },

  solution(exercise) {
    const split = splitOfShare(exercise);
    const { say, amount, agent } = split.view;
    const { low, partition } = shareOf(split);
    const { total, due, divisor } = proportionalShare(say.valuations, agent);
    const greedy = greedyCut(say.valuations, agent);
    const average: Level = { label: 'Even split', kind: 'average', units: due, divisor };
    const proof =
      low * divisor === due
        ? 'That meets the even split'
        : 'Trying the other splits shows that none comes nearer to the even split';
    return {
      answer: { owners: ownersOf(split, partition) },
      steps: [
        {
          text: `All the ${say.words.item}s come to ${amount(total)}. If they could be sliced, an even split would give ${split.view.name} ${amount(due, divisor)}, and no split does better than that.`,
          picture: splitPicture(split, pilesOf(split), [average]),
        },
        {
          text: `A first try puts each ${say.words.item}, from the largest down, on the lowest pile. Its ${worstText(split, greedy)}.`,
          picture: splitPicture(split, greedy, [average]),
        },
        {
          text: `${pilesText(split, partition)} The ${worstText(split, partition)}. ${proof}, so the share is ${amount(low)}.`,
          picture: splitPicture(split, partition, [shareLevel(low)]),
        },
      ],
    };
  },
};
