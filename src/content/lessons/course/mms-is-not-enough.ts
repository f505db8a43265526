import { countOf, indices } from '../../../engine';
import { Facts } from '../../examples/facts';
import { crumbsFamily } from '../../examples/families';
import { PAPER_EXAMPLES } from '../../examples/paper';
import type { Lesson, Option, Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { numbers, option, question } from '../tasks';

const [ADA, BEN] = [0, 1];
const NOTIONS = ['gmms', 'pmms', 'mms', 'ef1'] as const;
const FAMILY = ['n', 'big', 'epsilon'] as const;

function fiveGoods(): Script {
  const facts = new Facts(PAPER_EXAMPLES.fiveGoods.doc);
  const [mms, ef1] = [facts.holds('mms'), facts.holds('ef1')];
  const tooFew = `Cut ${facts.goods.length} goods into ${facts.allocation.length} piles: the poorest gets only ${facts.share('mms', BEN)}. So everyone has her share.`;
  const envy = `Set aside one of Ada’s goods, and she still has ${facts.worth(BEN, facts.allocation[ADA].slice(1))} against Ben’s ${facts.own(BEN)}.`;
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `Three agents divide ${facts.goods.length} goods, each worth ${facts.worth(ADA, [0])} to everyone. Ada takes ${facts.own(ADA)}, and leaves ${facts.own(BEN)} each to Ben and Chen. Few would call that fair.`,
    ],
    task: question(
      'Which of [MMS] and [EF1] does it meet?',
      [
        option('Both', mms && ef1, envy),
        option('Only MMS', mms && !ef1, envy),
        option('Only EF1', !mms && ef1, `${envy} Now work out Ben’s share.`),
        option('Neither', !mms && !ef1, tooFew),
      ],
      { doc: facts.doc, view: { evidence: 'gmms', agent: BEN } },
    ),
    moral: [
      `${tooFew} *MMS says nothing about the leftovers*, so it does not even imply EF1.`,
      `[GMMS] objects: by pooling with Ada alone, Ben could make sure of ${facts.share('gmms', BEN)}.`,
    ],
  };
}

function crumbs({ n, big, epsilon }: LessonSettings): Script {
  const facts = new Facts(crumbsFamily(n, big, epsilon));
  const last = n - 1;
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `It can be far worse. Here ${facts.agent(last)} sees ${n - 1} large goods worth V = ${big}, two crumbs worth ε = ${epsilon}, and two goods worth nothing. She holds the crumbs. Each of the others holds ${facts.own(0)}, which is exactly her share.`,
    ],
    task: question(
      `What is ${facts.agent(last)}’s [maximin share|share]?`,
      numbers(facts.share('mms', last), [
        [0, 'One pile gets no large good, but it need not be empty.'],
        [epsilon, 'She is free to put both crumbs in the same pile.'],
        [big, `She must fill ${n} piles, and has only ${n - 1} large goods.`],
      ]),
      { doc: facts.doc, view: { evidence: 'mms', agent: last } },
    ),
    moral: [
      `One of her ${n} piles lacks a large good, and both crumbs bring it to ${facts.share('mms', last)}. That is just what she holds, so *this allocation is MMS*, however large you make V.`,
    ],
  };
}

function partner({ n, big, epsilon }: LessonSettings): Script {
  const facts = new Facts(crumbsFamily(n, big, epsilon));
  const last = n - 1;
  const pairShare = (other: number): bigint => facts.bestCut(last, facts.goodsOf([other, last]), 2).low;
  const pairWith = (other: number): Option =>
    option(
      facts.agent(other),
      pairShare(other) > facts.units(last),
      `That bundle has ${countOf(facts.allocation[other].filter((good) => facts.units(last, [good]) > 0n).length, 'good')} that she values. Two piles need a large good each; here the poorer is worth only ${facts.amount(last, pairShare(other))}.`,
    );
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `When everyone pools, ${facts.agent(last)} has one large good too few to put one in each pile. But [GMMS] lets her choose the [group]. Read her row, the last, to see the others’ bundles through her eyes.`,
    ],
    task: question(
      `With whom can she pool, cut two piles, and make sure of more than ${facts.own(last)}?`,
      indices(last).slice(-3).map(pairWith),
      { doc: facts.doc, view: { evidence: 'gmms', agent: last } },
    ),
    moral: [
      `${facts.agent(n - 3)} holds two of her large goods. One of them and a crumb in each pile make V + ε = ${facts.share('gmms', last)}. So the [GMMS ratio|ratio] is ${facts.ratio}, and it sinks towards 0 as V grows.`,
    ],
  };
}

function repair({ n, big, epsilon }: LessonSettings): Script {
  const before = new Facts(crumbsFamily(n, big, epsilon));
  const after = before.solvedBy('gmms');
  const last = n - 1;
  const losers = indices(n).filter((agent) => after.units(agent) < before.units(agent)).length;
  const floor = `A GMMS allocation is also MMS, and each of the others has a maximin share of ${before.share('mms', 0)}: all that she holds now.`;
  return {
    doc: before.doc,
    chart: { kind: 'gains', before, after },
    text: [
      `Now let the engine search for a [GMMS] allocation of the same goods. It must give ${before.agent(last)} a large good.`,
    ],
    task: question(
      'Who will pay for that?',
      [
        option('One of the others', losers === 1, floor),
        option('All the others, a little each', losers === last, floor),
        option('Nobody', losers === 0, 'Compare the two allocations.'),
      ],
      { doc: after.with(after.allocation).doc },
    ),
    moral: [
      `${before.agent(last)} rises from ${before.own(last)} to ${after.own(last)}, and nobody falls. Her two crumbs together are worth a full ${before.worth(0, before.allocation[last])} to the others.`,
      '*GMMS can be better than MMS by any factor*: here it gives everyone at least V, where MMS settles for 2ε.',
    ],
  };
}

export const mmsIsNotEnough: Lesson = {
  title: 'MMS is not enough',
  summary:
    'Allocations that give everyone her maximin share and are plainly unfair, and how GMMS rules them out.',
  source: 'Sections 3 and 4',
  stages: [
    { title: 'Five equal goods', write: fiveGoods },
    { title: 'A share of crumbs', parameters: FAMILY, write: crumbs },
    { title: 'The right partner', parameters: FAMILY, write: partner },
    { title: 'What GMMS gives instead', parameters: FAMILY, write: repair },
  ],
};
