import {
  compareIntegers,
  indices,
  judgePair,
  matchingAmount,
  meetsShare,
  without,
  type Checks,
  type Holds,
  type PairEvidence,
  type Share,
} from '../../engine';
import { splitEvidence, type Evidence } from './evidence';
import { pairSentence } from './evidence-sentences';
import type { Viewpoint } from './viewpoint';

/** How one notion judges her own bundle. */
export interface Standing extends Evidence {
  readonly notion: 'ef' | 'ef1' | 'mms' | 'gmms';
  /** The verdict in plain words. */
  readonly answer: string;
  readonly holds: Holds;
}

/** In a large group, only the bundles that she likes best are drawn. */
const MAX_OTHERS_DRAWN = 7;

function envyStanding(view: Viewpoint): Standing[] {
  const { say, allocation, agent, name } = view;
  const worth = (holder: number): bigint =>
    matchingAmount(say.valuations, agent, holder, view.worth(allocation[holder]));
  const others = without(indices(allocation.length), agent).sort((a, b) =>
    compareIntegers(worth(b), worth(a)),
  );
  const bundles = view.bundles([agent, ...others.slice(0, MAX_OTHERS_DRAWN)]);
  const pairs = (key: 'ef' | 'ef1'): PairEvidence[] =>
    others.map((other) => judgePair(key, say.valuations, allocation, agent, other));
  const envy = pairs('ef').find(({ holds }) => !holds);
  const scaled = say.valuations.weights ? ', per unit of entitlement' : '';
  const text = envy
    ? pairSentence('ef', envy, view)
    : `By ${name}’s own points, no other bundle is better than ${name}’s${scaled}.`;
  const first: Standing = {
    notion: 'ef',
    answer: envy ? 'Some envy' : 'No envy',
    holds: !envy,
    text,
    picture: view.picture(bundles),
  };
  if (!envy) return [first];
  const worst = pairs('ef1').find(({ holds }) => !holds) ?? pairs('ef1')[0];
  const picture = view.picture(
    [agent, worst.other].map((holder) => view.bundle(holder, { setAside: worst.good })),
  );
  return [
    first,
    {
      notion: 'ef1',
      answer: `${worst.holds ? 'No envy' : 'Envy'} beyond one ${say.words.item}`,
      holds: worst.holds,
      text: pairSentence('ef1', worst, view),
      picture,
    },
  ];
}

function shareStanding(view: Viewpoint, notion: 'mms' | 'gmms', share: Share | undefined): Standing[] {
  if (!share) return [];
  const holds = meetsShare(view.own, share);
  const allGoods = notion === 'mms';
  const where = allGoods ? 'among everyone' : `in ${holds ? 'any' : 'some'} group`;
  const answer = `${holds === null ? 'Perhaps a' : holds ? 'No' : 'A'} better split ${where}`;
  return [{ notion, answer, holds, ...splitEvidence(view, share, allGoods ? 'split' : 'group', allGoods) }];
}

/** Why the allocation is fair to her or is not, by her own values alone. A share shows once it has been checked. */
export function standingOf(view: Viewpoint, { mms, gmms }: Checks): Standing[] {
  return [
    ...envyStanding(view),
    ...shareStanding(view, 'mms', mms?.shares[view.agent]),
    ...shareStanding(view, 'gmms', gmms?.shares[view.agent]),
  ];
}
