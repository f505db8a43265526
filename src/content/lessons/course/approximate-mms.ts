import { indices, without, type TraceEvent } from '../../../engine';
import { APPROXIMATION_EXAMPLES } from '../../examples/approximation';
import { Facts, runOf } from '../../examples/facts';
import type { Level } from '../../../explain/picture';
import { averageOf } from '../../../notions/common/proof-parts';
import { again, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Script } from '../lesson';
import { split, numbers, option, question } from '../tasks';

const PIANO = 0;

const ONE_LARGE = [
  [8, 5, 4, 4, 3, 3, 3],
  [7, 4, 4, 5, 3, 4, 3],
  [6, 3, 5, 4, 4, 4, 4],
];
const SORTED = [12, 7, 6, 5, 4, 4];

function stepsOf({ run }: Facts, type: TraceEvent['type']): number[] {
  return run.events.flatMap((event, index) => (event.type === type ? index + 1 : []));
}

/** Half of an average pile. */
function targetOf(facts: Facts, agent: number): string {
  return facts.amount(agent, facts.units(agent, facts.goods), 2 * facts.allocation.length);
}

function largeGood(): Script {
  const facts = runOf('bag-filling', ONE_LARGE);
  const [ada, ben] = [ADA, BEN].map((agent) => facts.with([]).seenBy(agent));
  const adas = ada.piles(facts.bestSplit(ADA).partition);
  const third = { ...averageOf(ada, adas), label: 'a third' };
  const { partition } = facts.bestSplit(BEN);
  const share = facts.shareLevel(BEN);
  const spoilt = partition.find((pile) => pile.includes(PIANO)) ?? [];
  const [first, second] = ben.piles(partition).filter(({ goods }) => !goods.includes(PIANO));
  return script(facts, [
    {
      text: `With three or more people, an [MMS] allocation may not exist. So aim at *half* of each share. No share is above a third of the total, so a sixth is enough: for Ada, a *target* of ${targetOf(facts, ADA)}.`,
      picture: ada.picture(adas, {
        levels: [third, { ...third, label: 'Ada’s target', kind: 'limit', divisor: 6n }],
      }),
    },
    {
      text: `The piano alone, worth ${facts.worth(ADA, [PIANO])}, meets that target. Ada takes it and leaves.`,
      picture: facts.piles(ADA, 1),
    },
    {
      text: 'This was Ben’s best split into three. Now one good and one person are gone.',
      picture: ben.picture(ben.piles(partition), { levels: [share], litGoods: [PIANO] }),
      task: question(
        'What can happen to Ben’s share?',
        [
          option('It cannot fall', true, ''),
          option(
            'It may fall by the piano’s value',
            false,
            'Ben now needs only two piles. How many held the piano?',
          ),
          option(
            'It always stays the same',
            false,
            'The rest of the piano’s pile is free to join the others.',
          ),
        ],
        'One good spoils only one pile, and the other two are still there. So the two who stay can start afresh, with shares at least as large.',
        ben.picture([{ ...first, goods: [...first.goods, ...without(spoilt, PIANO)] }, second], {
          levels: [share],
        }),
      ),
    },
  ]);
}

function bags(): Script {
  const facts = new Facts(APPROXIMATION_EXAMPLES.bags.doc);
  const [taken] = stepsOf(facts, 'receive');
  const bag = facts.allocation[ADA];
  const full = facts.piles(CHEN, taken);
  const twice = (full.levels ?? []).map((level): Level => ({
    ...level,
    label: 'two targets',
    kind: 'average',
    divisor: 3n,
  }));
  return script(facts, [
    {
      text: `Once no single good meets anyone’s target, goods go into a *bag*, in any order. So far it is worth ${facts.worth(ADA, [PIANO])} to Ada, whose target is ${targetOf(facts, ADA)}.`,
      picture: facts.piles(ADA, taken - 2),
    },
    {
      text: `With one more it is worth ${facts.own(ADA)}. As soon as the bag meets a target, that person takes it and leaves. On a tie, the first in the list does.`,
      picture: facts.piles(ADA, taken - 1),
    },
    {
      text: `Chen stays, and values the bag that Ada took at ${facts.worth(CHEN, bag)}.`,
      picture: full,
      task: question(
        'To someone who stays, a bag is always worth less than…',
        [
          option(
            'One target',
            false,
            `This bag is worth ${facts.worth(CHEN, bag)} to Chen, whose target is ${targetOf(facts, CHEN)}.`,
          ),
          option('Two targets', true, ''),
          option('There is no limit', false, 'What was the bag worth before its last good? And that good?'),
        ],
        'Before its last good the bag was below one target, and no single good reaches another. Two targets are a third of the total.',
        { ...full, levels: [...(full.levels ?? []), ...twice] },
      ),
    },
    {
      text: 'Each bag takes away less than a third, so enough is left for everyone, down to the last. This is *bag filling*, and it gives everyone *half* of a maximin share.',
      picture: facts.piles(CHEN),
    },
  ]);
}

function sortedRows(): Script {
  const facts = new Facts(APPROXIMATION_EXAMPLES.sortedRows.doc);
  const back = stepsOf(facts, 'take');
  return script(facts, [
    {
      text: 'Half is not much. To do better, first make the problem *harder*. Here each pile is one person’s row of values.',
      picture: facts.piles(null, 0),
    },
    {
      text: 'Sort each row, and forget the names. “Rank 1” is everyone’s best good, so now all want the same things. No share changes, since a share depends only on the numbers in the row.',
      picture: facts.piles(null, 1),
    },
    {
      text: 'Hand out the ranks, best first, each to someone whom nobody envies. That is [Algorithm 1|algorithm]. A rank is a ticket, to be traded for a real good.',
      picture: facts.piles(CHEN, back[0] - 1),
    },
    {
      text: 'In order of rank, each owner takes a favourite real good. Two are gone, and Chen holds rank 3.',
      picture: facts.piles(CHEN, back[1]),
      task: question(
        'What is Chen sure to get?',
        [
          option('The third best, or better', true, ''),
          option('Exactly the third best', false, 'The others may have taken goods that Chen likes less.'),
          option(
            'Perhaps only the fourth best',
            false,
            'Can two people have taken all of Chen’s best three?',
          ),
        ],
        'One of Chen’s best three must still be free. So *nobody loses on the way back*, and a promise for sorted rows holds for all rows.',
        facts.piles(CHEN, back[2]),
      ),
    },
  ]);
}

function twoThirds(): Script {
  const facts = runOf('ordered', [SORTED, SORTED, SORTED]);
  const view = facts.seenBy(BEN);
  const last = facts.allocation[CHEN].at(-1);
  const apart = view.bundles().with(CHEN, view.bundle(CHEN, { setAside: last, tone: 'lit' }));
  const limit: Level = { label: '3/2 of that', kind: 'limit', units: 3n * view.own, divisor: 2n };
  const levels = [view.ownLevel, limit];
  return script(facts, [
    {
      text: `What do sorted rows promise? Ben ends with ${facts.own(BEN)}. Nobody envied Chen’s bundle before its last good came, so without that good it is worth at most ${facts.own(BEN)} to Ben.`,
      picture: view.picture(apart),
    },
    {
      text: 'Goods came best first, so the last is the smallest. Here it lies on two others.',
      picture: view.picture(apart),
      task: question(
        'At most how much of what Ben holds can it be worth?',
        [
          option(
            'A third',
            false,
            'The two below it might each be half of what Ben holds, and it might equal them.',
          ),
          option('A half', true, ''),
          option(
            'All of it',
            false,
            'It is no larger than either of the two below, and they fit under the line together.',
          ),
        ],
        'The two below fit under the line together, so the last is at most half. A bundle of three or more goods is worth at most 3/2 of Ben’s.',
        view.picture(view.bundles(undefined, [CHEN]), { levels }),
      ),
    },
    {
      text: 'Then the average is below that line too, and no share beats the average. So Ben holds at least *two thirds* of a share. Bundles of one or two goods may pass the line; the full proof treats them apart.',
      picture: view.grouped([{ piles: view.bundles(), levelled: true }], { levels }),
    },
  ]);
}

function aGroupComplains(): Script {
  const facts = new Facts(APPROXIMATION_EXAMPLES.unfairToAPair.doc);
  const [bagged, picked] = [facts.solvedBy('bag-filling'), facts.solvedBy('efl')];
  const { group } = facts.verdict('gmms').shares[ADA];
  const view = facts.seenBy(ADA);
  return script(facts, [
    {
      text: `Sorted rows keep their promise here, with room to spare. Ada holds ${facts.own(ADA)} against a maximin share of ${facts.share('mms', ADA)}, and the others have theirs in full.`,
      picture: view.picture(view.bundles(), {
        levels: [{ ...facts.shareLevel(ADA), kind: 'average' }],
      }),
    },
    {
      text: 'But that share is low only because Ben’s goods are nearly worthless to Ada. Leave Ben out, and pool with Chen.',
      task: split(facts, ADA, group, {
        prompt: 'You are Ada. Make the poorer pile worth as much as you can.',
        explanation: `In this pair Ada could make sure of ${facts.share('gmms', ADA)}, and holds just ${facts.ratio} of that.`,
      }),
    },
    {
      text: `Bag filling keeps its promise too, and also leaves Ada ${bagged.ratio} of a group’s share. Both promises speak only of everyone together.`,
      picture: bagged.evidence('gmms', ADA).picture,
    },
    {
      text: `It was not necessary: this allocation of the same goods gives Ada ${picked.own(ADA)}, and is [GMMS]. That is the paper’s motive: ask for a share in *every* group.`,
      picture: picked.bundles(ADA),
    },
  ]);
}

function freshBag(round: number): Script {
  const facts = fresh(round, (below) => {
    const row = indices(9).map(() => 2 + below(7));
    const drawn = runOf('bag-filling', [row, row, row]);
    return drawn.run.events[0].type === 'target' && drawn.units(ADA, drawn.goods) % 6n === 0n && drawn;
  });
  const bag = facts.allocation[ADA];
  const [taken] = stepsOf(facts, 'receive');
  const task = question(
    'What is the first bag worth when it is taken?',
    numbers(facts.own(ADA), [
      [facts.average(ADA), 'That is a third of the total. The target is half as much.'],
      [facts.worth(ADA, indices(bag.length + 1)), 'The bag met the target one good earlier.'],
      [facts.worth(ADA, bag.slice(0, -1)), 'That is still short of a sixth of the total.'],
      [targetOf(facts, ADA), 'That is the target, but goods go in whole.'],
    ]),
    `The target is a sixth of the total, ${targetOf(facts, ADA)}. The bag first meets it at ${facts.own(ADA)}.`,
    facts.piles(ADA, taken - 1),
  );
  const text = `Three people agree on these values, which add up to ${facts.worth(ADA, facts.goods)}. The goods go into the bag in the order of the pool.`;
  return script(facts, [{ text, picture: { ...facts.piles(ADA, 0), levels: [] }, task }]);
}

export const approximateMms: Lesson = {
  title: 'Part of a share',
  summary:
    'Bags give everyone half of a maximin share, and sorted rows two thirds. A group can still complain.',
  source: 'Barman and Krishnamurthy',
  stages: [
    { title: 'A large good', write: largeGood },
    { title: 'Filling bags', write: bags },
    { title: 'Sorted rows, and the way back', write: sortedRows },
    { title: 'Why two thirds', write: twoThirds },
    { title: 'A group can still complain', write: aGroupComplains },
    again(freshBag),
  ],
};
