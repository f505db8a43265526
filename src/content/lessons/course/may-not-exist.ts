import { without } from '../../../engine';
import { listOf } from '../../../explain/words';
import { NOTIONS } from '../../../notions';
import { gainers } from '../../../notions/evidence';
import { Facts } from '../../examples/facts';
import { householdDoc } from '../../examples/household';
import { LITERATURE } from '../../examples/literature';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { SHARE_EXAMPLES } from '../../examples/teaching';
import { countText } from '../../measures';
import { CORE_NOTIONS } from '../arrows';
import { again, digitRows, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Screen, type Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { plotOf } from '../plots';
import { emptied, numbers, option, proofScreens, question } from '../tasks';

function sharesOf(facts: Facts): string {
  return listOf(facts.allocation.map((_, agent) => facts.share('mms', agent)));
}

function noMms(): Script {
  const { doc, credit } = LITERATURE['no-mms-3x9'];
  const facts = new Facts(doc);
  const quick = facts.solvedBy('efl');
  const { partition } = facts.bestSplit(ADA);
  const empty = facts.with([]);
  const complaint = facts.evidence('gmms');
  return script({ doc: emptied(doc), credit }, [
    {
      text: `In general, even [MMS] can be out of reach. These three nearly agree, and their maximin shares are ${sharesOf(facts)}. This split gives Ada that much.`,
      table: empty,
      picture: empty.againstShare(ADA, partition),
    },
    {
      text: 'At Ben’s values the same piles are not even. Each of them needs a different split, and no allocation serves them all.',
      picture: empty.againstShare(BEN, partition),
      task: question(
        `Guess the best [GMMS ratio|ratio] among all ${countText(facts.count())} allocations.`,
        numbers(facts.ratio, [
          ['1/2', `That is only the guarantee. Algorithm 1 alone reaches ${quick.ratio} here.`],
          [quick.ratio, 'That is what Algorithm 1 reaches. A complete search does better.'],
          [
            1,
            `Then everyone would have their share. A complete search finds ${facts.count('mms')} such allocations.`,
          ],
        ]),
        'Even in the best allocation, shown here, someone falls short. So *a GMMS allocation need not exist*, and that is why the paper settles for a part of the share.',
        complaint.picture,
      ),
    },
  ]);
}

/** Asks for what GMMS implies, one notion at a time, until no allocation is left. */
function candidates(facts: Facts): Screen[] {
  const demands = ['ef1', 'efx', 'mms', 'pmms'] as const;
  const left = (asked: number): string => countText(facts.count(...demands.slice(0, asked)));
  return [
    `Try them all. Here are the ${left(0)} allocations, by what Ada and Ben hold. A GMMS allocation must meet every notion that GMMS implies, so ask for those one at a time.`,
    `It must be [EF1]. That leaves ${left(1)} candidates, in blue.`,
    `It must be [EFX] too. That leaves ${left(2)}.`,
    `It must give all three their maximin share. Only ${left(3)} are left.`,
    `And it must be [PMMS], which leaves ${left(4)}. So, of the MMS allocations, a complete search finds that ${facts.count('gmms')} of the ${facts.count('mms')} are GMMS. *MMS can be possible while GMMS is not.*`,
  ].map((text, asked) => ({ text, picture: plotOf(facts, { holds: demands.slice(0, asked) }) }));
}

function openQuestion(): Script {
  const { doc, credit } = LITERATURE['mms-without-gmms'];
  const facts = new Facts(doc);
  const fair = facts.allThatAre('mms');
  const [shown] = fair;
  const { worstAgent: agent, shares } = shown.verdict('pmms');
  const view = shown.seenBy(agent);
  const { group } = shares[agent];
  const total = view.worth(view.goodsOf(group));
  return script({ doc: shown.doc, credit }, [
    {
      text: `There, GMMS was out of reach because MMS was. The paper ends by asking whether MMS can be possible and GMMS not. These values, found later, allow ${fair.length} MMS allocations. The boxes mark one.`,
      table: shown,
    },
    {
      text: `In that allocation, ${view.name} looks at ${shown.agents(without(group, agent))}.`,
      table: shown,
      picture: view.picture(view.bundles(group)),
      task: question(
        `What can ${view.name} make sure of by splitting these in two?`,
        numbers(shown.share('pmms', agent), [
          [shown.own(agent), 'A better split exists. Move a good across, or exchange two.'],
          [view.amount(total / 2n + 1n), 'Both piles cannot be worth more than half the total.'],
          [view.amount(total - view.own), 'That is the richer pile, which the other will choose.'],
        ]),
        `So this one is MMS, but not GMMS. Could one of the other ${fair.length - 1} do better?`,
        shown.evidence('pmms', agent).picture,
      ),
    },
    ...candidates(facts),
  ]);
}

/** Follows improvements that harm nobody until none is left. */
function improved(facts: Facts): Facts {
  const { better } = facts.verdict('po');
  return better ? improved(facts.with(better)) : facts;
}

function price(): Script {
  const { doc, credit } = LITERATURE['efx-or-pareto'];
  const fair = new Facts(doc).allThatAre('gmms');
  const [shown] = fair;
  const better = improved(shown);
  const efficient = shown.count('gmms', 'po');
  const gaining = gainers(shown.seenBy(ADA), better.allocation);
  const [gainer] = gaining;
  const rise = better.units(gainer) - shown.units(gainer);
  const complaint = better.evidence('gmms');
  const goods = (facts: Facts): string => facts.goodList(facts.allocation[gainer]);
  return script({ doc: shown.doc, credit }, [
    {
      text: `Even where GMMS exists, it can have a price. These values allow ${fair.length} GMMS allocations, and the boxes mark one of them.`,
      table: shown,
    },
    {
      text: `This other allocation leaves nobody poorer. ${shown.agent(gainer)} gets ${goods(better)}, in place of ${goods(shown)}.`,
      table: better,
      task: question(
        `How much does ${shown.agent(gainer)} gain?`,
        numbers(`${rise}`, [
          [0, 'Add up both bundles in that row.'],
          [`${rise + 1n}`, 'Add up both bundles in that row, and take the old from the new.'],
          [better.own(gainer), 'That is the whole new bundle. Take off the old one.'],
        ]),
        'Someone gains and nobody loses, so the GMMS allocation was not [Pareto optimal|po]: it wasted value.',
      ),
    },
    {
      text: `But the gain gives ${complaint.picture.view.name} a complaint. A complete search finds that ${efficient} of the ${fair.length} GMMS allocations are Pareto optimal. Here one must *choose between fairness and efficiency*.`,
      picture: complaint.picture,
    },
  ]);
}

/** The algorithms that no lesson has taught. */
const RULES: Partial<Record<LessonSettings['example'], string>> = {
  'round-robin': 'In [round robin|round-robin], people take turns to pick a favourite.',
  'nash-not-efx': 'An allocation’s [Nash welfare|nash] is the product of what everyone holds.',
};

function gallery({ example }: LessonSettings): Script {
  const { doc, credit, shows } = LITERATURE[example];
  const facts = new Facts(doc);
  const failing = (['efx', 'gmms', 'po'] as const).find((key) => !facts.holds(key)) ?? 'gmms';
  const { text, picture } = facts.evidence(failing);
  const { view } = picture;
  return script({ doc, credit }, [
    {
      text: `Choose an example from other work. ${RULES[example] ?? ''} ${shows}`,
      picture: view.picture(view.bundles()),
      adjustable: ['example'],
    },
    { text: `This allocation fails [${NOTIONS[failing].name}]. ${text}`, picture },
  ]);
}

function recap(): Script {
  const facts = new Facts(PAPER_EXAMPLES.flatmates.doc);
  const found = facts.solvedBy('gmms');
  const impossible = new Facts(LITERATURE['no-mms-3x9'].doc);
  return script(facts, [
    {
      text: '*The notion.* [GMMS] gives everyone a [share] in every group. It is stronger than MMS and PMMS, and lies between EF and EFX.',
      picture: { kind: 'scale', notions: CORE_NOTIONS, lit: ['gmms'] },
    },
    {
      text: '*Existence.* It always exists for binary or identical values. But for some values, like these, every allocation leaves a complaint.',
      picture: impossible.evidence('gmms').picture,
    },
    {
      text: '*The guarantee.* Algorithm 1 quickly finds an EFL allocation. That gives everyone half of their groupwise share, and no more can be promised of it.',
      picture: proofScreens('half', new Facts(SHARE_EXAMPLES.twice.doc), { agent: ADA }).at(-2)?.picture,
    },
    {
      text: `*In practice* it does far better. For the four flatmates its GMMS ratio is ${facts.ratio}, and a search finds this allocation, with a ratio of ${found.ratio}. The Experiment page measures that on random values.`,
      picture: found.graph(Infinity, { withoutPool: true }),
    },
  ]);
}

function freshExchange(round: number): Script {
  const pairs = [0, 1].flatMap((hers) => [2, 3].map((his) => [hers, his]));
  const changes = (facts: Facts, [hers, his]: readonly number[]): bigint[] => [
    facts.units(ADA, [his]) - facts.units(ADA, [hers]),
    facts.units(BEN, [hers]) - facts.units(BEN, [his]),
  ];
  const helps = (facts: Facts, pair: readonly number[]): boolean =>
    changes(facts, pair).every((change) => change > 0n);
  const facts = fresh(round, (below) => {
    const drawn = new Facts(
      householdDoc(digitRows(below, 2, 4), [
        [0, 1],
        [2, 3],
      ]),
    );
    const clear = pairs.every(
      (pair) => helps(drawn, pair) || changes(drawn, pair).some((change) => change < 0n),
    );
    return clear && pairs.filter((pair) => helps(drawn, pair)).length === 1 && drawn.holds('gmms') && drawn;
  });
  const options = pairs.map((pair) => {
    const loser = Math.max(
      changes(facts, pair).findIndex((change) => change < 0n),
      0,
    );
    return option(
      pair.map((good) => facts.good(good)).join(' for '),
      helps(facts, pair),
      `${facts.agent(loser)} would lose by that.`,
    );
  });
  const task = question(
    'Which exchange shows that it is not Pareto optimal?',
    options,
    'Both gain by it. Being fair does not make an allocation efficient.',
  );
  return script(facts, [{ text: 'The boxes mark an allocation that is GMMS.', table: facts, task }]);
}

export const mayNotExist: Lesson = {
  title: 'When it does not',
  summary: 'Instances with no GMMS allocation, among them the answer to the paper’s open question.',
  source: 'Barman et al., Section 8, and later work',
  stages: [
    { title: 'Not even MMS', write: noMms },
    { title: 'The open question', write: openQuestion },
    { title: 'Fair or efficient', write: price },
    { title: 'More from the literature', parameters: ['example'], write: gallery },
    { title: 'The paper in four points', write: recap },
    again(freshExchange),
  ],
};
