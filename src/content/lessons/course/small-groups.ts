import { finish, indices, sharesByGroupSize } from '../../../engine';
import { Facts } from '../../examples/facts';
import { smallGroupsFamily } from '../../examples/families';
import type { PilesPicture } from '../../../explain/picture';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { numbers, option, pooled, question, split } from '../tasks';

function holders(facts: Facts, k: number, lit: readonly number[] = []): PilesPicture {
  const view = facts.seenBy(ADA);
  return view.picture(view.bundles(indices(k), lit));
}

function pairs({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  const { poorest, picture } = pooled(facts, ADA, [ADA, BEN]);

  return script(facts, [
    {
      text: `Must we really check every [group]? Perhaps pairs, and everyone together, would do. Here ${k} people hold goods, and ${facts.allocation.length - k} more hold nothing. The others value only what they hold, so only Ada might complain.`,
      picture: holders(facts, k),
    },
    {
      text: 'Try a pair first.',
      picture: holders(facts, k, [ADA, BEN]),
      task: question(
        'Ada pools with Ben, for two piles. What can Ada make sure of?',
        numbers(facts.amount(ADA, poorest), [
          [
            facts.amount(ADA, facts.units(ADA, facts.seenBy(ADA).goodsOf([ADA, BEN])), 2),
            'That is half the total, but three goods do not halve: one pile gets a single good.',
          ],
          [facts.worth(ADA, facts.allocation[BEN]), 'That is the richer pile, and Ben chooses first.'],
        ]),
        `One pile has a single good, so Ada gains nothing. No other pair helps either: this is [PMMS]. It is [MMS] too, since ${facts.goods.length} goods cannot fill ${facts.allocation.length} piles.`,
        picture,
      ),
    },
  ]);
}

function group({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  const task = split(facts, ADA, indices(k), {
    prompt: `Make every pile worth more than ${facts.own(ADA)}.`,
    explanation: `A small good tops up each large one, and the medium ones make a pile of their own. Every pile is worth ${facts.share('gmms', ADA)}, so this is *not GMMS*. Even a poorer partner can help.`,
  });
  return script(facts, [{ text: `Now Ada pools with all ${k - 1} who hold anything.`, task }]);
}

function sizes({ k }: LessonSettings): Script {
  const facts = new Facts(smallGroupsFamily(k));
  const shares = finish(sharesByGroupSize(facts.valuations, facts.allocation, ADA));
  const failing = shares.flatMap(({ low }, place) => (low > facts.units(ADA) ? [place + 1] : []));
  const chart = { kind: 'sizes', view: facts.seenBy(ADA), shares } as const;
  return script(facts, [
    {
      text: `Groups of 2 gave Ada nothing, and the group of ${k} did. A larger group would bring in people with no goods.`,
      picture: holders(facts, k),
      task: question(
        'Which group sizes give Ada a better split?',
        [
          option(
            `${k - 1} and ${k}`,
            failing.join() === `${k - 1},${k}`,
            `That took every good. The best group of ${k - 1} gives only ${facts.amount(ADA, shares[k - 2].low)}.`,
          ),
          option(`Only ${k}`, failing.join() === `${k}`, 'Another size does too.'),
          option(
            `${k} and more`,
            failing.length === shares.length - k + 1,
            `More people are only more piles to fill. With ${k + 1}, the share drops to ${facts.amount(ADA, shares[k].low)}.`,
          ),
        ],
        `Only the bar for ${k} rises above what Ada holds. The allocation is [k-wise fair|k-wise], fair in all groups of exactly k, for every k but that one.`,
        chart,
      ),
    },
    {
      text: 'The slider builds such an instance for another size, and moves the failure there. So *no fixed limit on the size of groups is enough*.',
      picture: chart,
      adjustable: ['k'],
    },
  ]);
}

const GROUPS = [
  [ADA, BEN],
  [ADA, CHEN],
  [ADA, BEN, CHEN],
];

function freshGroup(round: number): Script {
  const facts = fresh(round, (below) => {
    // Two rounds in five need the group of three, which drawing alone would rarely give.
    const wanted = [0, 1, 2, 2, below(2)][below(5)];
    return fresh(below(2 ** 30), (inner) => {
      const drawn = agreedAtRandom(inner, [1, 2 + inner(2), 2 + inner(2)], 9);
      const helps = GROUPS.map((members) => drawn.bestSplit(ADA, members).poorest > drawn.units(ADA));
      return helps.every((helped, place) => helped === (place === wanted)) && drawn;
    });
  });
  const options = GROUPS.map((members) => {
    const { poorest, picture } = pooled(facts, ADA, members);
    return option(
      facts.agents(members.slice(1)),
      poorest > facts.units(ADA),
      `There the poorest pile is worth at most ${facts.amount(ADA, poorest)}.`,
      picture,
    );
  });
  const explanation = 'A complaint can hide in a group of any size, so GMMS checks them all.';
  const task = question('With whom must Ada pool?', options, explanation);
  return script(facts, [
    {
      text: `In just one group, Ada can make piles all above ${facts.own(ADA)}.`,
      picture: holders(facts, 3),
      task,
    },
  ]);
}

export const smallGroups: Lesson = {
  title: 'Fair in every small group',
  summary: 'An allocation can pass in all pairs, all triples and the whole, and still not be GMMS.',
  source: 'Barman et al., Section 2.1',
  stages: [
    { title: 'No pair can complain', parameters: ['k'], write: pairs },
    { title: 'But one group can', parameters: ['k'], write: group },
    { title: 'Share by group size', parameters: ['k'], write: sizes },
    again(freshGroup),
  ],
};
