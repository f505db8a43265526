import { Facts } from '../../examples/facts';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { SHARE_EXAMPLES } from '../../examples/teaching';
import type { Lesson, Script } from '../lesson';
import { cut, emptied, numbers, question } from '../tasks';

const [ADA, BEN, CHEN] = [0, 1, 2];
const PIANO = 0;

function twoPiles(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twoPiles.doc);
  return {
    doc: emptied(facts.doc),
    notions: [],
    text: [
      'Envy compares an agent with the others. A second idea asks what she could *make sure of by herself*.',
      'Two children share a cake by “I cut, you choose”. Let Ada cut the goods into two [piles], and let Ben choose first. She cannot count on Ben’s tastes, so she expects the pile that she likes less.',
    ],
    task: cut(facts, ADA, 'You are Ada. Make the poorer pile worth as much as you can.'),
    moral: [
      `Whatever Ben chooses, Ada gets ${facts.share('mms', ADA)}. That is her [maximin share|share]: the *max*imum, over all cuts, of the *min*imum pile.`,
    ],
  };
}

function threePiles(): Script {
  const facts = new Facts(SHARE_EXAMPLES.threePiles.doc);
  return {
    doc: emptied(facts.doc),
    notions: [],
    text: [
      'Chen joins them. Ada now cuts one [pile] for each of the three, and both others choose before her.',
      `All the goods together are worth ${facts.worth(ADA, facts.goods)} to her.`,
    ],
    task: cut(facts, ADA, 'Make the poorest of the three piles worth as much as you can.'),
    moral: [
      `Ada’s maximin share is ${facts.share('mms', ADA)}, just short of a third, ${facts.average(ADA)}. The poorest pile can never beat the average, and whole goods may keep it lower.`,
    ],
  };
}

function lumpy(): Script {
  const facts = new Facts(SHARE_EXAMPLES.threePiles.doc);
  const rest = facts.goods.filter((good) => good !== PIANO);
  return {
    doc: emptied(facts.doc),
    notions: ['mms'],
    text: [
      'Each agent has her own share, from her own row of the grid. An allocation is [MMS] if every agent holds at least her maximin share. The cutting is only imagined: it sets the bar.',
      `To Ben the piano is worth ${facts.worth(BEN, [PIANO])}, and all the rest together ${facts.worth(BEN, rest)}.`,
    ],
    task: question(
      'Ben cuts three piles. What is Ben’s maximin share?',
      numbers(facts.share('mms', BEN), [
        [
          facts.average(BEN),
          'That is a third of the total, but the piano cannot be cut. It fills one pile. What is left for the other two?',
        ],
        [facts.worth(BEN, [PIANO]), 'Ben chooses last, and must expect the piano’s pile to be gone.'],
        [
          facts.worth(BEN, rest.slice(-1)),
          'Ben can do better than leave the least good in a pile alone. Spread the small goods evenly.',
        ],
      ]),
      { doc: facts.doc, view: { evidence: 'mms', agent: BEN } },
    ),
    moral: [
      `The piano fills one pile, and the rest make two piles of ${facts.share('mms', BEN)}. So the share bends to what whole goods allow, where a [proportional|prop] third, ${facts.average(BEN)}, does not.`,
      'The allocation that now shows is MMS.',
    ],
  };
}

function inGroups(): Script {
  const result = new Facts(PAPER_EXAMPLES.flatmates.doc);
  const facts = result.with(result.allocation);
  const { group } = facts.verdict('gmms').shares[CHEN];
  return {
    doc: facts.doc,
    notions: ['gmms', 'pmms', 'mms'],
    text: [
      `Four flatmates have divided their things, and it is MMS: Chen holds ${facts.own(CHEN)}, against a share of ${facts.share('mms', CHEN)}.`,
      `But then Chen looks at ${facts.agents(group.filter((agent) => agent !== CHEN))}: “Suppose that just we three pooled our bundles, and I cut again.”`,
    ],
    task: cut(facts, CHEN, `You are Chen. Make every pile worth more than ${facts.own(CHEN)}.`, group),
    moral: [
      'The paper’s notion, [GMMS], allows no such complaint: each agent must hold her share in *every* [group] that she is in. The largest of those shares is her *groupwise share*. [PMMS] looks only at pairs, and MMS only at everyone together.',
      `Chen holds ${facts.own(CHEN)} of a groupwise share of ${facts.share('gmms', CHEN)}, and nobody holds a smaller part of hers. That least part, ${facts.ratio}, is the [GMMS ratio|ratio].`,
    ],
  };
}

export const maximinShare: Lesson = {
  title: 'I cut, you choose',
  summary: 'Split the goods yourself to find a maximin share, and meet the paper’s notion, GMMS.',
  source: 'Definitions 1 to 3',
  stages: [
    { title: 'Two piles', write: twoPiles },
    { title: 'Three piles', write: threePiles },
    { title: 'MMS: a share for everyone', write: lumpy },
    { title: 'GMMS: a share in every group', write: inGroups },
  ],
};
