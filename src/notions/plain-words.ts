// Fairness for people who know no notion by name.

import { compareIntegers, indices, matchingAmount, meetsShare, without, type Share } from '../engine';
import type { Evidence } from '../explain/picture';
import type { Viewpoint } from '../explain/viewpoint';
import type { Checks } from './checks';
import type { Holds, PairEvidence } from './common/verdict';
import { pairSentence, shareEvidence } from './evidence';
import { judgePair } from './judge';

/** The notions that these words speak of. */
export const PLAIN_NOTIONS = ['ef', 'ef1', 'mms', 'gmms'] as const;

/** How one notion judges her own bundle. */
export interface Standing extends Evidence {
  readonly notion: (typeof PLAIN_NOTIONS)[number];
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
  const where = notion === 'mms' ? 'among everyone' : `in ${holds ? 'any' : 'some'} group`;
  const answer = `${holds === null ? 'Perhaps a' : holds ? 'No' : 'A'} better split ${where}`;
  return [{ notion, answer, holds, ...shareEvidence(view, notion, share) }];
}

/** Why the allocation is fair to her or is not, by her own values alone. A share shows once it has been checked. */
export function standingOf(view: Viewpoint, { mms, gmms }: Checks): Standing[] {
  return [
    ...envyStanding(view),
    ...shareStanding(view, 'mms', mms?.shares[view.agent]),
    ...shareStanding(view, 'gmms', gmms?.shares[view.agent]),
  ];
}

/** Why a division is fair or is not. Empty while nothing is decided. */
export function fairnessInWords({ ef, ef1, mms, gmms }: Checks, weighted: boolean): string {
  const afresh = 'by splitting all the things afresh, and letting the others choose first';
  const shares = gmms?.holds
    ? 'Nobody could do better by splitting things afresh with any of the others, and letting them choose first.'
    : mms?.holds
      ? `Nobody could do better ${afresh}.`
      : mms?.holds === false && `Someone could do better ${afresh}.`;
  const envy = ef1?.holds
    ? 'Some envy is left, but it ends once a single thing is set aside.'
    : ef1?.holds === false && 'Some envy is left.';
  const sentences = ef?.holds ? ['Nobody prefers another’s things to their own.'] : [shares, ef && envy];
  const text = sentences.filter(Boolean).join(' ');
  return text && weighted ? `${text} This allows for the entitlements.` : text;
}
