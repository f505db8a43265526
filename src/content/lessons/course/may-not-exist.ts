import { countParetoOptimal } from '../../../engine';
import { Facts } from '../../examples/facts';
import { LITERATURE } from '../../examples/literature';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { listOf } from '../../words';
import type { Lesson, Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { emptied, numbers, question } from '../tasks';

function sharesOf(facts: Facts): string {
  return listOf(facts.allocation.map((_, agent) => facts.share('mms', agent)));
}

function noMms(): Script {
  const { doc, credit } = LITERATURE['no-mms-3x9'];
  const facts = new Facts(doc);
  const quick = facts.solvedBy('efl');
  return {
    doc: emptied(doc),
    credit,
    free: true,
    notions: ['gmms', 'mms'],
    text: [
      `In general, even [MMS] can be out of reach. These three agents nearly agree, and their maximin shares are ${sharesOf(facts)}. But each needs a different cut to get there.`,
      'Try for a moment to give all three their shares.',
    ],
    task: question(
      `Now guess: what is the best [GMMS ratio|ratio] among all ${facts.allocationCount.toLocaleString('en')} allocations?`,
      numbers(facts.ratio, [
        ['1/2', `That is only the guarantee. Algorithm 1 alone reaches ${quick.ratio} here.`],
        [quick.ratio, 'That is what Algorithm 1 reaches. A complete search does better.'],
        [
          1,
          `Then everyone would have her maximin share. The engine has looked, and found ${facts.allThatAre('mms').length} such allocations.`,
        ],
      ]),
      { doc },
    ),
    moral: [
      'Someone always falls short. GMMS implies MMS, so *a GMMS allocation need not exist*. That is why the paper settles for a part of the share.',
    ],
  };
}

function openQuestion(): Script {
  const { doc, credit } = LITERATURE['mms-without-gmms'];
  const facts = new Facts(doc);
  const fair = facts.allThatAre('mms');
  return {
    doc: fair[0].doc,
    credit,
    notions: ['gmms', 'mms'],
    text: [
      'In the last instance, GMMS was out of reach because MMS was. The paper ends by asking whether an instance can have an [MMS] allocation but no [GMMS] allocation.',
      `In this instance, found after the paper appeared, the maximin shares are ${sharesOf(facts)}. The engine finds ${fair.length} MMS allocations, and you start from one.`,
    ],
    task: question(
      `How many of the ${fair.length} are GMMS?`,
      numbers(fair.filter((each) => each.holds('gmms')).length, [
        [
          1,
          'The engine has checked each one. In every one, some pair of agents holds goods that one of the two could cut better.',
        ],
        [
          fair.length,
          `MMS does not imply GMMS. The one that you start from has a ratio of ${fair[0].ratio}.`,
        ],
      ]),
      { doc, view: { evidence: 'gmms' } },
    ),
    moral: [
      `*So the answer to the open question is yes.* A complete search finds no ratio better than ${facts.ratio}, and the evidence shows the complaint that is left.`,
    ],
  };
}

function price(): Script {
  const { doc, credit } = LITERATURE['efx-or-pareto'];
  const fair = new Facts(doc).allThatAre('gmms');
  return {
    doc: fair[0].doc,
    credit,
    text: [
      'Even where GMMS exists, it can have a price. An allocation is [Pareto optimal|po] if no other is better for someone and worse for nobody: it wastes nothing.',
      `This instance has ${fair.length} GMMS allocations, and you start from one.`,
    ],
    task: question(
      'How many of them are Pareto optimal?',
      numbers(
        countParetoOptimal(
          fair[0].valuations,
          fair.map(({ allocation }) => allocation),
        ),
        [
          [
            1,
            'One would hope so, but a change that harms nobody can still give someone a new complaint: another’s bundle has grown.',
          ],
          [fair.length, 'Fair is not the same as efficient. The scale has no arrow to PO.'],
        ],
      ),
      { doc: fair[0].doc, view: { evidence: 'po' } },
    ),
    moral: [
      'Each of them can be improved at nobody’s cost. So with these values, one must *choose between fairness and efficiency*.',
    ],
  };
}

/** The algorithms that no lesson has taught. */
const RULES: Partial<Record<LessonSettings['example'], string>> = {
  'round-robin': 'In [round robin|round-robin], the agents take turns to pick their favourite good.',
  'nash-not-efx': 'An allocation’s [Nash welfare|nash] is the product of what the agents hold.',
};

function gallery({ example }: LessonSettings): Script {
  const { doc, credit, shows } = LITERATURE[example];
  const rule = RULES[example];
  return {
    doc,
    credit,
    text: [
      rule ? `${rule} ${shows}` : shows,
      'The engine works each instance out afresh. Choose a notion on the scale to see its [evidence], or open the instance in Explore and change a value.',
    ],
  };
}

function recap(): Script {
  const facts = new Facts(PAPER_EXAMPLES.flatmates.doc);
  return {
    doc: facts.doc,
    text: [
      '*The notion.* [GMMS] gives each agent her [share] in every group. It is stronger than [MMS] and [PMMS], and lies between [EF] and [EFX].',
      '*Existence.* It always exists for binary or identical values, but not in general.',
      '*The guarantee.* Algorithm 1 quickly finds an [EFL] allocation. That gives everyone half of her groupwise share, and no more can be promised of it.',
      `*In practice* it does far better. For the four flatmates its [GMMS ratio|ratio] is ${facts.ratio}, and a search finds an allocation with a ratio of ${facts.solvedBy('gmms').ratio}. The Experiment page measures this on random instances, as the paper’s section 7 does.`,
    ],
  };
}

export const mayNotExist: Lesson = {
  title: 'When it does not',
  summary: 'Instances with no GMMS allocation, among them the answer to the paper’s open question.',
  source: 'Section 8, and later work',
  stages: [
    { title: 'Not even MMS', write: noMms },
    { title: 'The open question', write: openQuestion },
    { title: 'Fair or efficient', write: price },
    { title: 'More from the literature', parameters: ['example'], write: gallery },
    { title: 'The paper in four points', write: recap },
  ],
};
