import type { Bundle } from '../../../engine';
import { Facts, runOf } from '../../examples/facts';
import { householdDoc } from '../../examples/household';
import type { PilesPicture } from '../../../explain/picture';
import { averageOf, splitPiles } from '../../../notions/common/proof-parts';
import { again, digitRows, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Script } from '../lesson';
import { numbers, option, question } from '../tasks';

const [CUT, WEIGHED, CHOSEN] = [1, 2, 3];

const PAIR = [
  [8, 7, 5, 4, 3],
  [3, 9, 2, 8, 4],
];
const TRIO = [
  [8, 7, 5, 4, 3],
  [3, 9, 2, 2, 8],
  [2, 8, 3, 3, 8],
];

function cutAndChoose(): Script {
  const facts = runOf('cut-and-choose', PAIR);
  const [left, chosen] = facts.allocation;
  return script(facts, [
    {
      text: 'So far the split was only imagined. With two people it can really be done: Ada cuts, and Ben chooses. Neither needs to know the other’s values.',
      table: facts.with([]),
      picture: facts.piles(ADA, 0),
    },
    {
      text: `Ada makes the poorer pile as good as it can be: ${facts.share('mms', ADA)}. Whichever pile Ben leaves, Ada has that [maximin share|share].`,
      picture: facts.piles(ADA, CUT),
    },
    {
      text: `To Ben the same piles look very different: ${facts.worth(BEN, left)} and ${facts.worth(BEN, chosen)}.`,
      picture: facts.piles(BEN, WEIGHED),
      task: question(
        'However Ada cuts, what is Ben sure of?',
        [
          option('At least half', true, ''),
          option('More than half', false, 'The two piles might look equal to Ben.'),
          option('Nothing at all', false, 'Can both piles be below the dotted line?'),
        ],
        `Two piles cannot both be worth less than half. Ben takes the better, worth ${facts.own(BEN)}, and Ada the other.`,
        facts.piles(BEN),
      ),
    },
  ]);
}

function whyGmms(): Script {
  const facts = runOf('cut-and-choose', PAIR);
  const [ada, ben] = [facts.seenBy(ADA), facts.seenBy(BEN)];
  const piles = splitPiles(ben, facts.bestSplit(BEN).partition);
  return script(facts, [
    {
      text: `Would Ben have done better as the cutter? The poorer of two piles is never above half, ${facts.average(BEN)}. So Ben, with ${facts.own(BEN)}, has a maximin share too.`,
      picture: ben.picture(piles, {
        levels: [ben.ownLevel, { ...averageOf(ben, piles), label: 'half the total' }],
      }),
    },
    {
      text: 'Both have their shares, so the allocation is [MMS]. [GMMS] asks for the same in every [group].',
      picture: ada.picture(ada.bundles()),
      task: question(
        'What more is there to check?',
        [
          option('Nothing', true, ''),
          option('Each one alone', false, 'Alone, Ada makes one bundle one pile, and gains nothing.'),
          option('That nobody envies', false, 'GMMS asks for shares, and allows some envy.'),
        ],
        'The only group with anything to share out is the two together. So *with two agents, a GMMS allocation always exists*.',
      ),
    },
    {
      text: `It need not be free of envy. Ada holds ${facts.own(ADA)}, and values Ben’s pile at ${facts.worth(ADA, facts.allocation[BEN])}. The chooser never envies, so it is better to choose than to cut.`,
      picture: ada.picture(ada.bundles(undefined, [BEN])),
    },
  ]);
}

function three(): Script {
  const facts = new Facts(householdDoc(TRIO, []));
  const { partition, poorest } = facts.bestSplit(ADA);
  const meets = (agent: number, pile: Bundle): boolean =>
    facts.units(agent, pile) >= facts.verdict('mms').shares[agent].low;
  const seenBy = (agent: number): PilesPicture => {
    const view = facts.seenBy(agent);
    return view.picture(
      view.piles(partition).map((pile) => ({ ...pile, tone: meets(agent, pile.goods) ? 'lit' : undefined })),
      { levels: [facts.shareLevel(agent)] },
    );
  };
  return script(facts, [
    {
      text: `Chen joins them, and Ada cuts three piles. Each is worth at least ${facts.amount(ADA, poorest)} to Ada, who will be content with any.`,
      picture: seenBy(ADA),
    },
    {
      text: `To Ben, only one of these piles is worth a share, ${facts.share('mms', BEN)}.`,
      picture: seenBy(BEN),
    },
    {
      text: 'Chen needs the very same pile, and they cannot both have it. With three people, one cut and a choice are no longer enough.',
      picture: seenBy(CHEN),
    },
  ]);
}

function freshChoice(round: number): Script {
  const facts = fresh(round, (below) => {
    const drawn = runOf('cut-and-choose', digitRows(below, 2, 5));
    const [left, chosen] = drawn.allocation;
    // Going by Ada's values must lead to the wrong pile.
    return (
      drawn.units(BEN, chosen) > drawn.units(BEN, left) &&
      drawn.units(ADA, left) > drawn.units(ADA, chosen) &&
      drawn
    );
  });
  const [left, chosen] = facts.allocation;
  const task = question(
    'What is the pile that Ben takes worth to Ben?',
    numbers(facts.own(BEN), [
      [facts.worth(BEN, facts.goods), 'That is both piles together.'],
      [facts.worth(ADA, left), 'That is Ada’s value of a pile. Ben goes by the second row.'],
      [facts.worth(BEN, left), 'The other pile is worth more to Ben.'],
    ]),
    `Ben takes ${facts.worth(BEN, chosen)} and leaves ${facts.worth(BEN, left)}. Ada gets at least a share either way, so it is GMMS.`,
    facts.piles(BEN, CHOSEN),
  );
  return script(facts, [
    { text: 'Ada has cut, and Ben chooses.', table: facts.with([]), picture: facts.piles(ADA, CUT), task },
  ]);
}

export const twoAgents: Lesson = {
  title: 'Two agents',
  summary: 'One cuts and the other chooses, so with two agents GMMS always exists.',
  source: 'Cut and choose',
  stages: [
    { title: 'The cut and the choice', write: cutAndChoose },
    { title: 'Why it is GMMS', write: whyGmms },
    { title: 'Three is harder', write: three },
    again(freshChoice),
  ],
};
