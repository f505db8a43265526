import { efx } from '../efx/rule';
import { indices } from '../../engine';
import { bestSplit } from '../../explain/best-split';
import { Viewpoint } from '../../explain/viewpoint';
import { splitName, splitPiles, held, interestUnder, poolLeft, quantity } from '../common/proof-parts';
import type { Proof, ProofStep } from '../../explain/proof';

// GMMS speaks of every group, so each of these arrows only names one.

function inGroup(view: Viewpoint, group: readonly number[], opening: string, notion: string): ProofStep[] {
  const split = bestSplit(view, view.goodsOf(group), group.length);
  const poorest = quantity(view, 'poorest pile', split.poorest);
  const picture = view.picture(splitPiles(view, split.partition));
  return [
    { text: opening, picture: view.picture(view.bundles(group)) },
    split.poorest > view.own
      ? {
          text: `But here every pile of this split beats what ${view.name} holds. So this allocation is not GMMS, and ${notion} fails by the same split.`,
          picture,
          shows: [[poorest, '>', held(view)]],
          breaks: true,
        }
      : {
          text: `In this group it is: the poorest pile of ${splitName(view, split)} is no more than ${view.name} holds. ${notion} asks only about such groups, so it can hold even where GMMS fails in another.`,
          picture,
          shows: [[poorest, '≤', held(view)]],
        },
  ];
}

const gmmsPmms: Proof = {
  title: 'GMMS implies PMMS',
  about: 'pair',
  interest: interestUnder(efx),
  steps: ({ view, others: [other] }) =>
    inGroup(
      view,
      [view.agent, other],
      `GMMS asks that ${view.name}’s share be met in every group, and the pair with ${view.say.agent(other)} is a group.`,
      'PMMS',
    ),
};

const gmmsMms: Proof = {
  title: 'GMMS implies MMS',
  about: 'agent',
  interest: interestUnder(efx),
  steps({ view }) {
    const broken = poolLeft(view);
    const opening = `GMMS asks that ${view.name}’s share be met in every group. Everyone together is a group, and it holds all the goods.`;
    return broken ? [broken] : inGroup(view, indices(view.allocation.length), opening, 'MMS');
  },
};

export default { 'gmms-pmms': gmmsPmms, 'gmms-mms': gmmsMms };
