import {
  compareIntegers,
  indices,
  judgePair,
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

/** One question that a person may ask about her own bundle, with its answer. */
export interface Standing extends Evidence {
  readonly question: string;
  /** Whether the answer is the fair one. */
  readonly holds: Holds;
}

/** In a large group, only the bundles that she likes best are drawn. */
const MOST_OTHERS_DRAWN = 7;

function envyStanding(view: Viewpoint): Standing[] {
  const { say, allocation, agent, name } = view;
  const worth = (holder: number): bigint => view.worth(allocation[holder]);
  const others = without(indices(allocation.length), agent).sort((a, b) =>
    compareIntegers(worth(b), worth(a)),
  );
  const bundles = view.bundles([agent, ...others.slice(0, MOST_OTHERS_DRAWN)]);
  const pairs = (key: 'ef' | 'ef1'): PairEvidence[] =>
    others.map((other) => judgePair(key, say.valuations, allocation, agent, other));
  const envy = pairs('ef').find(({ holds }) => !holds);
  const text = envy
    ? pairSentence('ef', envy, view)
    : `By ${name}’s own points, no other bundle is better than ${name}’s.`;
  const first = { question: 'No envy', holds: !envy, text, picture: view.picture(bundles) };
  if (!envy) return [first];
  const worst = pairs('ef1').find(({ holds }) => !holds) ?? pairs('ef1')[0];
  const picture = view.picture(
    [agent, worst.other].map((holder) => view.bundle(holder, { setAside: worst.good })),
  );
  return [
    first,
    {
      question: `No envy, but for one ${say.words.item}`,
      holds: worst.holds,
      text: pairSentence('ef1', worst, view),
      picture,
    },
  ];
}

function shareStanding(
  view: Viewpoint,
  question: string,
  share: Share | undefined,
  allGoods: boolean,
): Standing[] {
  if (!share) return [];
  const holds = meetsShare(view.own, share);
  return [{ question, holds, ...splitEvidence(view, share, allGoods ? 'split' : 'group', allGoods) }];
}

/** Why the allocation is fair to her or is not, by her own values alone. A share shows once it has been checked. */
export function standingOf(view: Viewpoint, { mms, gmms }: Checks): Standing[] {
  return [
    ...envyStanding(view),
    ...shareStanding(view, 'No better split among everyone', mms?.shares[view.agent], true),
    ...shareStanding(view, 'No better split in any group', gmms?.shares[view.agent], false),
  ];
}
