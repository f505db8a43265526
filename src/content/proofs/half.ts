import { countOf, judgePair, type Bundle, type PairEvidence } from '../../engine';
import type { Level, Pile, PileGroup, PilesPicture } from '../pictures/picture';
import { Viewpoint } from '../pictures/viewpoint';
import { listOf } from '../words';
import {
  averageOf,
  bundleQuantity,
  cutName,
  cutPiles,
  goodQuantity,
  held,
  interestUnder,
  levelQuantity,
  quantity,
  restQuantity,
  richest,
  takenApart,
} from './parts';
import type { Case, Proof, ProofStep } from './proof';

const loneGoodOf = (view: Viewpoint, holder: number): number[] => {
  const valued = view.valued(view.allocation[holder]);
  return valued.length === 1 ? valued : [];
};

/** Sends away one pile for each lone good, among them all that hold one. Their other goods join the piles that stay. */
function sendAway(
  view: Viewpoint,
  partition: readonly Bundle[],
  lone: Bundle,
): { stay: Bundle[]; spare: number[] } {
  const clean = partition.filter((pile) => !pile.some((good) => lone.includes(good)));
  const stay = clean.slice(0, partition.length - lone.length);
  const spare = partition
    .flatMap((pile) => (stay.includes(pile) ? [] : pile))
    .filter((good) => !lone.includes(good));
  return { stay: stay.with(-1, [...stay[stay.length - 1], ...spare]), spare: view.valued(spare) };
}

/** Why EFL keeps every bundle of several goods under the line of twice hers; or the bundle that is not EFL. */
function underTheLimit(view: Viewpoint, others: readonly number[], limit: Level): ProofStep[] {
  const { say, allocation, agent, name, own, amount } = view;
  const group = [agent, ...others];
  const several = others.filter((other) => view.valued(allocation[other]).length > 1);
  if (several.length === 0) return [];
  const judge = (other: number): PairEvidence => judgePair('efl', say.valuations, allocation, agent, other);
  const shown = several.find((other) => !judge(other).holds) ?? richest(view, several);
  const { holds, good } = judge(shown);
  const aside = good ?? view.valued(allocation[shown])[0];
  const parts = [goodQuantity(view, aside), restQuantity(view, shown, aside)];
  const apart = group.flatMap((member) =>
    member === shown ? takenApart(view, shown, aside) : view.bundle(member),
  );
  const picture = view.picture(apart, { levels: [view.ownLevel, limit] });
  const theirs = `${say.agent(shown)}’s bundle`;
  if (!holds) {
    const text = `The argument needs EFL, which fails here: ${theirs} does not come apart into one good and a rest that are each worth at most ${amount(own)}.`;
    const over = parts[view.worth([aside]) > own ? 0 : 1];
    return [{ text, picture, shows: [[over, '>', held(view)]], breaks: true }];
  }
  return [
    {
      text: `By EFL, a bundle of several goods comes apart into one good and the rest, and neither part beats what ${name} holds. Here is ${theirs}.`,
      picture,
      shows: parts.map((part) => [part, '≤', held(view)]),
    },
    {
      text: `Two parts of at most ${amount(own)} make at most ${amount(2n * own)}. So every bundle of several goods stays under the upper line.`,
      picture: view.picture(view.bundles(group, several), { levels: [view.ownLevel, limit] }),
      shows: [[bundleQuantity(view, shown), '≤', levelQuantity(view, limit)]],
    },
  ];
}

function steps({ view, others }: Case): ProofStep[] {
  const { say, agent, name, own, amount } = view;
  const group = [agent, ...others];
  const limit: Level = { label: `twice ${name}’s`, kind: 'limit', units: 2n * own };
  const levels = [view.ownLevel, limit];
  const proof: ProofStep[] = [
    {
      text: `${name} holds ${amount(own)}. The claim: if ${name} cuts these goods into ${countOf(group.length, 'pile')} and gets the poorest, it is worth at most twice that. So ${name} has at least half of that share.`,
      picture: view.picture(view.bundles(group), { levels }),
    },
    ...underTheLimit(view, others, limit),
  ];
  if (proof.some(({ breaks }) => breaks)) return proof;

  const leavers = others.filter((other) => loneGoodOf(view, other).length > 0);
  const lone = leavers.flatMap((other) => loneGoodOf(view, other));
  const stayers = group.filter((member) => !leavers.includes(member));
  const cut = view.cut(view.goodsOf(group), group.length);
  const { stay, spare } = sendAway(view, cut.partition, lone);
  const gone = lone.map((good, place): Pile => ({
    label: 'left out',
    holder: leavers[place],
    goods: [good],
    tone: 'faded',
  }));
  const beside = (group: PileGroup, lines: readonly Level[]): PilesPicture =>
    view.grouped(gone.length > 0 ? [group, { piles: gone }] : [group], { levels: lines });
  const bundles = view.bundles(stayers);
  const average = averageOf(view, bundles);
  const [mean, twice] = [average, limit].map((line) => levelQuantity(view, line));
  const poorest = quantity(view, 'poorest pile', cut.poorest);
  const left = view.poorestFirst(stay);
  const poorestLeft = quantity(view, 'poorest pile', view.worth(left[0]));
  const loneNames = listOf(lone.map((good) => say.good(good)));
  const [one, each] = lone.length === 1 ? [true, loneNames] : [false, 'each of them'];

  if (lone.length > 0) {
    proof.push(
      {
        text: `EFL puts no limit on a lone good, a bundle with just one good that ${name} values. Here that is ${loneNames}. Could ${one ? 'it' : 'they'} lift every pile above the line?`,
        picture: view.picture(view.bundles(group, leavers), { levels, litGoods: lone }),
      },
      {
        text: `No: goods cannot be sliced, so in any cut ${each} lifts only one pile. This is ${cutName(view, cut)}.`,
        picture: view.picture(view.piles(cut.partition), { levels: [limit], litGoods: lone }),
      },
      {
        text: `So leave out ${one ? loneNames : 'each lone good'}, with one pile and one person. ${spare.length > 0 ? `Any other good of ${one ? 'that pile' : 'those piles'} joins a pile that stays. ` : ''}The poorest pile gets no poorer.`,
        picture: beside({ piles: view.piles(left) }, [limit]),
        shows: [[{ ...poorest, label: 'poorest before' }, '≤', { ...poorestLeft, label: 'poorest now' }]],
      },
      {
        text: `What stays is just the goods of ${say.agents(stayers)}. Put them back into bundles: none is above the line.`,
        picture: beside({ piles: bundles }, [limit]),
        shows: [[bundleQuantity(view, richest(view, stayers)), '≤', twice]],
      },
    );
  }
  return [
    ...proof,
    {
      text: `Level these bundles, as if goods could be poured. None was above the line, so their average is not either.`,
      picture: beside({ piles: bundles, levelled: true }, [limit, average]),
      shows: [[mean, '≤', twice]],
    },
    {
      text: `Piles of the same goods cannot all beat the average. So in any cut the poorest is under the line too${lone.length > 0 ? '' : `, as in ${cutName(view, cut)}`}.`,
      picture: beside({ piles: cutPiles(view, left) }, [limit, average]),
      shows: [[poorestLeft, '≤', mean, '≤', twice]],
    },
    {
      text: `So no cut gives ${name} more than twice ${amount(own)}: ${name} holds at least half of the share. The same goes for everyone, in every group.`,
      picture: view.picture(cutPiles(view, cut.partition), { levels }),
      shows: [[poorest, '≤', twice]],
    },
  ];
}

export const half: Proof = {
  title: 'EFL gives half of every share',
  source: 'Lemma 3',
  about: 'group',
  next: 'swap',
  interest(view, other) {
    const interest = interestUnder('efl')(view, other);
    // An agent who also sees a lone good gets the whole argument.
    const whole = view.allocation.some(
      (_, holder) => holder !== view.agent && loneGoodOf(view, holder).length > 0,
    );
    return interest + (whole && interest > 0 ? 0.5 : 0);
  },
  steps,
};
