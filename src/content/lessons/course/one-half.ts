import { compare, gmmsRatio, indices, rational, toFraction } from '../../../engine';
import { Facts } from '../../examples/facts';
import { tightFamily } from '../../examples/families';
import { SHARE_EXAMPLES } from '../../examples/teaching';
import type { Lesson, RatioPoint, Script } from '../lesson';
import { PARAMETERS, type LessonSettings } from '../parameters';
import { numbers, option, question } from '../tasks';

const [ADA, BEN, CHEN] = [0, 1, 2];
const NOTIONS = ['gmms', 'efl'] as const;
const HALF = rational(1n, 2n);

function twice(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twice.doc);
  const own = facts.own(ADA);
  const times = (factor: bigint): string => facts.amount(ADA, factor * facts.units(ADA));
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      '[Algorithm 1|algorithm] gives [EFL], which is weaker than [GMMS]. The paper’s main result is that it still gives everyone *at least half* of her groupwise [share]. The proof has two steps.',
      `This allocation is EFL, and Ada holds ${own}.`,
    ],
    task: question(
      'Under EFL, what is the most that a bundle with several goods that she values can be worth to her?',
      numbers(facts.worth(ADA, facts.allocation[CHEN]), [
        [own, 'That would be no envy at all. EFL lets one good be set aside first.'],
        [
          times(3n),
          `Then the good that is set aside, or the rest, would be worth more than ${own}. EFL allows neither.`,
        ],
        [
          facts.worth(ADA, facts.allocation[BEN]),
          'That is Ben’s piano, which passes only because it is alone. With several goods, the one set aside has a limit.',
        ],
      ]),
      { doc: facts.doc, view: { evidence: 'efl', agent: ADA } },
    ),
    moral: [
      `The good that is set aside is worth at most ${own}, and so is the rest. *Such a bundle is worth at most twice her own.* Chen’s reaches that limit, ${times(2n)}.`,
    ],
  };
}

function loneGoods(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twice.doc);
  const rest = facts.goodsOf([ADA, CHEN]);
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `If every bundle is worth at most twice hers, so is the average, and so is the poorest pile of any cut. But a lone good escapes the limit: Ben’s piano is worth ${facts.worth(ADA, facts.allocation[BEN])} to Ada, who holds ${facts.own(ADA)}.`,
    ],
    task: question(
      'Ada pools with both others and cuts three piles. What can she make sure of?',
      numbers(facts.share('mms', ADA), [
        [facts.average(ADA), 'That is the average, but the piano lifts only the one pile that it is in.'],
        [
          facts.amount(ADA, facts.units(ADA, rest), 2),
          'That is half of what is left beside the piano. Can those goods be halved exactly?',
        ],
        [facts.own(ADA), 'She can do better: leave the piano alone, and even out the other two piles.'],
      ]),
      { doc: facts.doc, view: { evidence: 'mms', agent: ADA } },
    ),
    moral: [
      'Ben brings one good and one more pile to fill. Leave out Ben and the piano: that spoils only one pile of her cut, and she needs one fewer, so her share is no smaller. Do that for all lone goods, and only bundles within the limit are left.',
      'So no share is more than twice what she holds: *EFL implies 1/2-GMMS* (Lemma 3). As Algorithm 1 is quick, such an allocation always exists and is easy to find (Theorem 1).',
    ],
  };
}

function trap({ n }: LessonSettings): Script {
  const facts = new Facts(tightFamily(n, 'corrected'));
  const [small, medium, large] = facts.allocation[1].map((good) => facts.worth(0, [good]));
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `Could a better proof promise more than half? Here is a trap for the algorithm. Agent 1 sees ${n} large goods (L) worth ${large} each, ${n - 1} medium ones (D) worth ${medium}, and ${n - 1} small ones (S) worth ${small}.`,
      'She takes L1 first. The others prize that good, and each envies her until holding an S, a D and an L. By then the pool is empty, so she never picks again.',
    ],
    task: question(
      `Agent 1 holds ${facts.own(0)}. If she cut all the goods into ${n} piles, what could she make sure of?`,
      numbers(facts.share('mms', 0), [
        [facts.own(0), `There are ${n} Ls, one for each pile, and the Ds and Ss are still to add.`],
        [
          facts.amount(0, facts.units(0, [0, 1])),
          `She can add more than one S to the poorest pile. Give ${n - 1} piles a D each: what is left for the last?`,
        ],
        [
          facts.worth(0, facts.allocation[1]),
          `The others’ bundles are worth that, but all the goods come to only ${facts.worth(0, facts.goods)}.`,
        ],
      ]),
      { doc: facts.doc, view: { evidence: 'gmms', agent: 0 } },
    ),
    moral: [
      `One pile is an L with every S, and each other pile is an L with a D. All are worth ${facts.share('gmms', 0)}, so the [GMMS ratio|ratio] is only ${facts.ratio}.`,
    ],
  };
}

function ratioAt(n: number): RatioPoint {
  const { valuations, allocation } = new Facts(tightFamily(n, 'corrected'));
  return { n, ratio: gmmsRatio(valuations, allocation) };
}

function limit({ n }: LessonSettings): Script {
  const { least, most } = PARAMETERS.n;
  const points = indices(most - least + 1).map((place) => ratioAt(least + place));
  const [first, last] = [points[0].ratio, points[points.length - 1].ratio];
  const falls = compare(last, first) < 0;
  const above = points.every(({ ratio }) => compare(ratio, HALF) > 0);
  const facts = new Facts(tightFamily(n, 'corrected'));
  return {
    doc: facts.doc,
    chart: { kind: 'ratios', points, current: n },
    text: [
      `The trap works for any number of agents. With n = ${n}, Agent 1 holds ${facts.own(0)} and her share is 2 − 1/n = ${facts.share('gmms', 0)}.`,
    ],
    task: question('What does the [GMMS ratio|ratio] do as n grows?', [
      option('It rises towards 1', !falls, `She still holds ${facts.own(0)}, while her share grows.`),
      option('It falls, but stays above 1/2', falls && above, 'Move n, and work out her share.'),
      option(
        'It falls below 1/2',
        !above,
        'The result is EFL, so Lemma 3 forbids that. Her share never reaches 2.',
      ),
    ]),
    moral: [
      `The ratio is n/(2n − 1): ${toFraction(first)} with ${least} agents, and ${toFraction(last)} with ${most}. Each point is a real run, checked exactly.`,
      'It comes as close to 1/2 as you like. So *no number above one half can be promised*, for this algorithm or for EFL.',
    ],
  };
}

function printed({ n, numbers: version }: LessonSettings): Script {
  const facts = new Facts(tightFamily(n, version));
  const swap = facts.firstCycle;
  const late = facts.worth(1, facts.goods.slice(-1));
  const prize = facts.worth(1, [0]);
  if (!swap) {
    return {
      doc: facts.doc,
      notions: NOTIONS,
      text: [
        `This lesson corrects the paper’s Appendix A in one place. Here each D, and each L but the first, is worth ${late} to the other agents.`,
        `So each of them ends with ${facts.own(1)}, just what L1 is worth to her. She stops envying Agent 1 at the very moment that Agent 1 starts to envy her. No cycle forms, and the ratio is ${facts.ratio}.`,
        'The paper prints 1/2 − 1/n for those goods. *Switch to the printed values* to see what goes wrong.',
      ],
    };
  }
  const envy = facts.envyAt(swap.step);
  const seen = (viewer: number, holder: number): string => facts.amount(viewer, envy.value(viewer, holder));
  return {
    doc: facts.doc,
    view: { step: swap.step },
    notions: NOTIONS,
    text: [
      `As printed, each D and each later L is worth 1/2 − 1/n = ${late} to the other agents.`,
      `With three goods, Agent 2 has only ${seen(1, 1)}, and still envies L1, worth ${prize}. Agent 1 values those three goods at ${seen(0, 1)} against her ${seen(0, 0)}. That is a [cycle], so *they swap*. Press Play under the graph to watch.`,
      `The trap fails, and the run ends with a ratio of ${facts.ratio}. The paper’s conclusion stands: the allocation that it aims at is EFL either way, but the algorithm ends there only with the corrected values.`,
    ],
  };
}

export const oneHalf: Lesson = {
  title: 'Why one half',
  summary: 'EFL gives everyone half of her groupwise share, and the algorithm can promise no more.',
  source: 'Lemma 3, Theorem 1, Appendix A',
  stages: [
    { title: 'How rich can a bundle be?', write: twice },
    { title: 'The lone good', write: loneGoods },
    { title: 'A trap', parameters: ['n'], write: trap },
    { title: 'Ever more agents', parameters: ['n'], write: limit },
    { title: 'A slip in the paper', parameters: ['numbers', 'n'], write: printed },
  ],
};
