import { finish, indices, sharesByGroupSize } from '../../../engine';
import { Facts } from '../../examples/facts';
import { smallGroupsFamily } from '../../examples/families';
import type { Lesson, Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { cut, numbers, option, question } from '../tasks';

const NOTIONS = ['gmms', 'pmms', 'mms'] as const;

function pairs({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  const pooled = facts.goodsOf([0, 1]);
  const [large, medium] = facts.allocation[1].map((good) => facts.worth(0, [good]));
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      'Must we really check every [group]? Perhaps pairs, and everyone together, would do.',
      `Here k = ${k} agents hold goods, and the rest hold nothing. Agent 1 values each large good (L) at ${large}, each medium one (D) at ${medium}, and each small one (S) at ${facts.worth(0, facts.goods.slice(-1))}. She holds one L. The others value only what they hold, so none of them can complain.`,
    ],
    task: question(
      'She pools with Agent 2, who holds an L and a D. What can she make sure of?',
      numbers(facts.amount(0, facts.bestCut(0, pooled, 2).low), [
        [medium, 'She can do better than put both large goods in one pile.'],
        [
          facts.amount(0, facts.units(0, pooled), 2),
          'That is half the total, but three goods do not halve: one pile gets a single good.',
        ],
        [facts.worth(0, facts.allocation[1]), 'That is the richer pile, and Agent 2 chooses first.'],
      ]),
      { doc: facts.doc, view: { evidence: 'pmms', agent: 0 } },
    ),
    moral: [
      'One pile has a single good, so she gains nothing. No other pair helps either: this is [PMMS].',
      `It is [MMS] too. With ${facts.allocation.length} agents and ${facts.goods.length} goods, some pile is empty, so every maximin share is ${facts.share('mms', 0)}.`,
    ],
  };
}

function group({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  return {
    doc: facts.doc,
    notions: NOTIONS,
    text: [
      `Now she pools with all who hold anything: a group of k = ${k}. That brings in ${facts.agent(k - 1)}, whose small goods are worth only ${facts.worth(0, facts.allocation[k - 1])} to her. Can a *poorer* partner help?`,
    ],
    task: cut(facts, 0, `You are Agent 1. Make every pile worth more than ${facts.own(0)}.`, indices(k)),
    moral: [
      `Each L is topped up by an S, and the Ds make a pile of their own. Every pile is worth ${facts.share('gmms', 0)}, and she holds ${facts.own(0)}. So this is *not GMMS*.`,
    ],
  };
}

function sizes({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  const shares = finish(sharesByGroupSize(facts.valuations, facts.allocation, 0));
  const failing = shares.flatMap(({ low }, place) => (low > facts.units(0) ? [place + 1] : []));
  return {
    doc: facts.doc,
    notions: NOTIONS,
    sizes: shares,
    text: [
      `Take one size of group at a time. This allocation is [2-wise fair|k-wise]: everyone has her share in all groups of exactly 2. It is not ${k}-wise fair, as Agent 1’s cut showed.`,
    ],
    task: question('For which group sizes does it fail?', [
      option(
        `${k - 1} and ${k}`,
        failing.join() === `${k - 1},${k}`,
        `The cut used every good. The best group of ${k - 1} gives her ${facts.amount(0, shares[k - 2].low)}: no more than she holds.`,
      ),
      option(`Only ${k}`, failing.join() === `${k}`, 'Another size fails too.'),
      option(
        `${k} and all larger sizes`,
        failing.length === shares.length - k + 1,
        `The other agents bring no goods, only more piles to fill. With ${k + 1} her share drops to ${facts.amount(0, shares[k].low)}.`,
      ),
    ]),
    moral: [
      `On the chart of her share by group size, only the bar for ${k} rises above what she holds. Press a bar to see its cut, and move k to move the failure.`,
      '*No fixed limit on the size of groups is enough.* GMMS is strictly stronger than PMMS and MMS together.',
    ],
  };
}

export const smallGroups: Lesson = {
  title: 'Fair in every small group',
  summary: 'An allocation can pass in all pairs, all triples and the whole, and still not be GMMS.',
  source: 'Section 2.1',
  stages: [
    { title: 'No pair can complain', parameters: ['k'], write: pairs },
    { title: 'But one group can', parameters: ['k'], write: group },
    { title: 'Share by group size', parameters: ['k'], write: sizes },
  ],
};
