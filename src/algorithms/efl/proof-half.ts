import { countOf, without, type Bundle } from '../../engine';
import { bestSplit } from '../../explain/best-split';
import type { Level, Pile, PileGroup, PilesPicture } from '../../explain/picture';
import type { Case, Proof, ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import type { PairEvidence } from '../../notions';
import {
  averageOf,
  bundleQuantity,
  goodQuantity,
  held,
  interestUnder,
  levelQuantity,
  pairUnder,
  quantity,
  restQuantity,
  richest,
  splitName,
  splitPiles,
  takenApart,
} from '../../notions/common/proof-parts';
import { notEfl } from '../../notions/efl/proofs';
import { efl } from '../../notions/efl/rule';

/** A bundle's only valued good, if it passes the line of twice hers. A smaller one needs no argument. */
const loneGoodOf = (view: Viewpoint, holder: number): number[] => {
  const valued = view.valued(view.allocation[holder]);
  return valued.length === 1 && view.worth(valued) > 2n * view.own ? valued : [];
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
  return { stay: stay.with(0, [...stay[0], ...spare]), spare: view.valued(spare) };
}

/** A split in which a lone good shares its pile, if there can be one, since that is the case that needs an argument. */
function withSpareGood(view: Viewpoint, partition: readonly Bundle[], lone: Bundle): readonly Bundle[] {
  const holdsLone = (pile: Bundle): boolean => pile.some((good) => lone.includes(good));
  const to = partition.findIndex(holdsLone);
  const from = partition.findIndex((pile) => !holdsLone(pile) && view.valued(pile).length > 1);
  if (to < 0 || from < 0 || sendAway(view, partition, lone).spare.length > 0) return partition;
  const [moved] = view.valued(partition[from]).slice(-1);
  return view.poorestFirst(
    partition.with(from, without(partition[from], moved)).with(to, [...partition[to], moved]),
  );
}

/** Why EFL keeps every bundle of several goods under the line of twice hers; or the bundle that is not EFL. */
function underTheLimit(view: Viewpoint, others: readonly number[], limit: Level): ProofStep[] {
  const { say, allocation, agent, name, own, amount } = view;
  const group = [agent, ...others];
  const several = others.filter((other) => view.valued(allocation[other]).length > 1);
  if (several.length === 0) return [];
  const judge = (other: number): PairEvidence => pairUnder(efl, view, other);
  const shown = several.find((other) => !judge(other).holds) ?? richest(view, several);
  const { holds, good } = judge(shown);
  const aside = good ?? view.valued(allocation[shown])[0];
  const parts = [goodQuantity(view, aside), restQuantity(view, shown, aside)];
  const apart = group.flatMap((member) =>
    member === shown ? takenApart(view, shown, aside) : view.bundle(member),
  );
  const picture = view.picture(apart, { levels: [view.ownLevel, limit] });
  const theirs = `${say.agent(shown)}’s bundle`;
  if (!holds) return [notEfl(view, shown, aside, picture)];
  return [
    {
      text: `By EFL, a bundle of several goods comes apart into one good and the rest, and neither part beats what ${name} holds. Here is ${theirs}.`,
      picture,
      shows: parts.map((part) => [part, '≤', held(view)]),
    },
    {
      text: `Two parts of at most ${amount(own)} make at most ${amount(2n * own)}. So no bundle of several goods passes the line of twice ${name}’s.`,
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
      text: `${name} holds ${amount(own)}. The claim: however the goods are split into ${countOf(group.length, 'pile')}, the poorest is worth at most ${amount(limit.units)}. Then ${name}’s share is at most ${amount(limit.units)}, and ${amount(own)} is at least half of it.`,
      picture: view.picture(view.bundles(group), { levels }),
    },
    ...underTheLimit(view, others, limit),
  ];
  if (proof.some(({ breaks }) => breaks)) return proof;

  const leavers = others.filter((other) => loneGoodOf(view, other).length > 0);
  const lone = leavers.flatMap((other) => loneGoodOf(view, other));
  const stayers = group.filter((member) => !leavers.includes(member));
  const split = bestSplit(view, view.goodsOf(group), group.length);
  const sample = withSpareGood(view, split.partition, lone);
  const { stay, spare } = sendAway(view, sample, lone);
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
  const poorest = quantity(view, 'poorest pile', split.poorest);
  const left = view.poorestFirst(stay);
  const poorestLeft = quantity(view, 'poorest pile', view.worth(left[0]));
  const loneNames = say.goodList(lone);
  const [one, each] = lone.length === 1 ? [true, loneNames] : [false, 'each of them'];

  if (lone.length > 0) {
    proof.push(
      {
        text: `EFL puts no limit on a lone good, a bundle with just one good that ${name} values. Here ${loneNames} ${one ? 'rises' : 'rise'} above ${twice.text}.`,
        picture: view.picture(view.bundles(group, leavers), { levels, litGoods: lone }),
      },
      {
        text: `But goods cannot be sliced. So in any split, like this one, ${each} lifts only one pile.`,
        picture: view.picture(view.piles(sample), { levels: [limit], litGoods: lone }),
      },
      {
        text: `So leave out ${say.agents(leavers)} with ${loneNames}, and ${one ? 'one pile' : 'one pile each'}. ${spare.length > 0 ? `What else lay there, ${say.goodList(spare)}, joins a pile that stays. ` : ''}No pile that stays loses anything, so the poorest gets no poorer.`,
        picture: beside({ piles: view.piles(left) }, [limit]),
        shows: [
          [
            quantity(view, 'poorest before', view.worth(sample[0])),
            '≤',
            { ...poorestLeft, label: 'poorest now' },
          ],
        ],
      },
      {
        text: `What stays is just the goods of ${say.agents(stayers)}. Put them back into bundles: none is above ${twice.text}.`,
        picture: beside({ piles: bundles }, [limit]),
        shows: [[bundleQuantity(view, richest(view, stayers)), '≤', twice]],
      },
    );
  }
  return [
    ...proof,
    {
      text: `Imagine pouring these bundles level: that height is their average. None was above ${twice.text}, so the average is not either.`,
      picture: beside({ piles: bundles.map((pile) => ({ ...pile, label: 'average' })), levelled: true }, [
        limit,
        average,
      ]),
      shows: [[mean, '≤', twice]],
    },
    {
      text: `${lone.length > 0 ? 'Back to the split' : 'Now take any split'}. Its piles hold the same goods, so they cannot all beat the average. So the poorest is at most ${twice.text}.`,
      picture: beside({ piles: splitPiles(view, left) }, [limit, average]),
      shows: [[poorestLeft, '≤', mean, '≤', twice]],
    },
    {
      text: `That holds for any split, even ${splitName(view, split)} here. So with ${amount(own)}, ${name} holds at least half of the share. Under EFL, that goes for everyone in every group.`,
      picture: view.picture(splitPiles(view, split.partition), { levels }),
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
    const interest = interestUnder(efl)(view, other);
    // An agent who also sees a lone good gets the whole argument.
    const whole = view.allocation.some(
      (_, holder) => holder !== view.agent && loneGoodOf(view, holder).length > 0,
    );
    return interest + (whole && interest > 0 ? 0.5 : 0);
  },
  steps,
};
