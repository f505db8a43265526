import { fromOwners } from '../../engine';
import type { Answer, Exercise } from '../exercises';
import { moveText } from '../exercises/kinds/trace';
import { allocationText, narratorOf } from '../exercises/model/wording';

/** What a student answered, finished or not. An example of her own is left to the table of her mark. */
export function answerText(exercise: Exercise, answer: Answer): string {
  const { moves = [], yes, agent, other, group = [], owners } = answer;
  const verdict = yes === undefined ? '' : yes ? 'Yes.' : 'No.';
  if (exercise.kind === 'construct' || exercise.kind === 'implies') return verdict;
  const { instance } = exercise;
  const say = narratorOf(instance);
  const bundles = owners && fromOwners(owners, instance.agents.length);
  const piles = bundles?.filter((pile) => pile.length > 0).map((pile) => say.goodList(pile, Infinity)) ?? [];
  const split = piles.length > 0 ? `Piles: ${piles.join('; ')}.` : '';
  switch (exercise.kind) {
    case 'trace':
      return moves.map((move) => `${moveText(instance, move)}.`).join(' ');
    case 'judge':
      if (yes || agent === undefined) return verdict;
      return `${verdict} ${say.agent(agent)} complains${other === undefined ? '' : ` about ${say.agent(other)}`}.`;
    case 'share':
      return split;
    case 'group':
      return group.length > 0
        ? `${say.agent(exercise.agent)} pools with ${say.agents(group)}. ${split}`.trim()
        : '';
    case 'allocate':
      return bundles ? allocationText({ instance, allocation: bundles }) : '';
  }
}
