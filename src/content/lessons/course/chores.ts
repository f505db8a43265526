import { fromOwners, indices, rotate, type Allocation, type EnvyGraph } from '../../../engine';
import { Facts } from '../../examples/facts';
import { settingDoc } from '../../examples/household';
import { SETTING_EXAMPLES } from '../../examples/settings';
import type { GraphPicture } from '../../../explain/picture';
import { again, digitRows, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Option, type Script } from '../lesson';
import { cycleLabel, option, question, reach } from '../tasks';

const IN_TURN = fromOwners([ADA, BEN, ADA, BEN], 2);

const withCosts = (costs: readonly (readonly number[])[], allocation: Allocation): Facts =>
  new Facts(settingDoc({ kind: 'chores' }, costs, allocation));

/** Without marks, which would give away who envies nobody. */
const bareGraph = (facts: Facts): GraphPicture =>
  facts.graph(Infinity, { walk: [], withoutPool: facts.complete });

function costs(): Script {
  const rows = [
    [6, 4, 2, 3],
    [3, 5, 4, 2],
  ];
  const facts = withCosts(rows, IN_TURN);
  const fair = facts.with(fromOwners([BEN, ADA, ADA, BEN], 2));
  return script(facts, [
    {
      text: 'In their new flat, Ada and Ben must share out the housework. A [chore] is something that nobody wants, but somebody must take. The table shows what each one *costs* each of them.',
      table: facts.with([]),
    },
    {
      text: `Stack the bundles at Ada’s costs. Now the *lower* pile is the better one. Ada bears ${facts.own(ADA)} and would bear ${facts.worth(ADA, facts.allocation[BEN])} with Ben’s chores, so Ada [envies|envy] Ben.`,
      table: facts,
      picture: facts.bundles(ADA),
    },
    {
      text: 'An arrow still leads from the one who envies.',
      table: facts.with([]),
      task: reach('ef', facts, fair, {
        prompt: 'Move chores until nobody envies. Drag one, or press it.',
        explanation: 'They mind different chores, so each can feel that the other got the worse deal.',
      }),
    },
  ]);
}

function ownChore(): Script {
  const row = [5, 4, 3, 2];
  const facts = withCosts([row, row], IN_TURN);
  const view = facts.seenBy(ADA);
  const bins = 2;
  const after = (holder: number, chore: number): bigint =>
    view.worth(facts.allocation[holder].filter((each) => each !== chore));
  const options = [1, bins, 3].map((chore) =>
    option(
      `${facts.agent(view.owners[chore])}’s ${facts.good(chore)}`,
      after(ADA, chore) >= after(BEN, chore),
      `Then Ben bears only ${view.amount(after(BEN, chore))}, and Ada envies all the more.`,
      facts.bundles(ADA, chore),
    ),
  );
  const share = facts.evidence('mms', ADA);
  return script(facts, [
    {
      text: 'Here they agree on the costs, and Ada envies. With goods, [EF1] forgave that if setting aside one good *of Ben’s* ended it.',
      picture: facts.bundles(ADA),
      task: question(
        'Which chore, set aside, ends Ada’s envy?',
        options,
        'Taking a chore from Ben only makes that bundle more enviable. So for chores, EF1 sets aside one of the envious person’s *own*.',
        facts.bundles(ADA, bins),
      ),
    },
    {
      text: `A [share] turns over too. Ada splits, expects the *costliest* pile, and makes it as light as can be: ${facts.share('mms', ADA)}. Ada bears ${facts.own(ADA)}, so the [ratio] is ${facts.ratio}. For chores, above 1 is bad.`,
      picture: share.picture,
    },
  ]);
}

function nextChore(): Script {
  const row = [5, 3, 2, 4];
  const facts = withCosts([row, row, row], [[0], [1], [2]]);
  const lawn = 3;
  const given = (agent: number): Facts =>
    facts.with(facts.allocation.with(agent, [...facts.allocation[agent], lawn]));
  const options = indices(3).map((agent) => {
    const { text, picture } = given(agent).evidence('ef1');
    return option(facts.agent(agent), given(agent).holds('ef1'), text, picture);
  });
  return script(facts, [
    {
      text: `Algorithm 1 gave each good to someone whom nobody envied. Here nobody envies Ada, and the lawn, at a cost of ${facts.worth(ADA, [lawn])}, is still to do.`,
      picture: bareGraph(facts),
      task: question(
        'Who can take it, and keep the allocation EF1?',
        options,
        'Chen *envied nobody*, so setting the new chore aside ends any envy again. For chores, choose someone from whom no arrow leads.',
        given(CHEN).bundles(CHEN, lawn),
      ),
    },
  ]);
}

function anyCycle(): Script {
  const { doc, credit } = SETTING_EXAMPLES.anyCycle;
  const facts = new Facts(doc);
  const swapped = facts.with(rotate(facts.allocation, [ADA, BEN]));
  const stillEf1 = swapped.holds('ef1');
  return script({ doc, credit }, [
    {
      text: 'This allocation is EF1, but everyone envies someone, so nobody could take another chore. With goods, we would swap along any [cycle].',
      picture: bareGraph(facts),
    },
    {
      text: `Look through Ben’s eyes. Ben bears one large chore, and would rather have Ada’s three small ones. Ada envies Ben too, so they swap, and both gain.`,
      picture: facts.bundles(BEN),
      task: question(
        'Is the result still EF1?',
        [
          option(
            'Yes',
            stillEf1,
            'Ben gains, but loses the large chore that could be set aside. Compare Ben with Chen.',
          ),
          option(
            'No, for Ada',
            swapped.verdict('ef1').witness?.agent === ADA && !stillEf1,
            'Ada would bear one chore, and setting it aside ends any envy.',
          ),
          option('No, for Ben', swapped.verdict('ef1').witness?.agent === BEN && !stillEf1, 'Look at Ada.'),
        ],
        `Before, setting aside Ben’s one chore left nothing. Now setting aside any one still leaves more than Chen’s ${swapped.worth(BEN, swapped.allocation[CHEN])}. *A swap that helps everyone on it can break EF1.*`,
        swapped.bundles(BEN, swapped.allocation[BEN][0]),
      ),
    },
  ]);
}

/** A swap as an answer. It is right if everyone on it gets a bundle of least cost. */
function swapOption(facts: Facts, envy: EnvyGraph, cycle: readonly number[]): Option {
  const denied = envy.firstDeniedTopChoice(cycle);
  if (denied === undefined) return option(cycleLabel(facts, cycle), true, '');
  const objection = `${facts.agent(denied)} would rather have ${facts.agent(envy.topChoice(denied))}’s bundle.`;
  return option(cycleLabel(facts, cycle), false, objection);
}

function topTrading(): Script {
  const facts = new Facts(SETTING_EXAMPLES.anyCycle.doc);
  const envy = facts.envyAt(Infinity);
  const swapped = facts.with(rotate(facts.allocation, envy.topTradingCycle()));
  const impossible = new Facts(SETTING_EXAMPLES.choresWithoutMms.doc);
  return script(facts, [
    {
      text: 'The cure is [top trading|top-trading]: each points only at the bundle that would cost them *least*. All point at someone else, so following them must close a cycle.',
      table: facts,
      task: question(
        'The boxes mark the bundles. Which cycle is it?',
        [
          [ADA, BEN],
          [BEN, CHEN],
          [ADA, CHEN, BEN],
        ].map((cycle) => swapOption(facts, envy, cycle)),
        `Ben and Chen would each bear only ${swapped.own(BEN)} with the other’s chore, and no bundle costs them less.`,
        facts.graph(Infinity, { walk: [BEN, CHEN, BEN], withoutPool: true }),
      ),
    },
    {
      text: 'They swap. Ben now has the lowest pile in sight, and so *envies nobody*. The same goes for everyone on the cycle.',
      picture: swapped.bundles(BEN),
    },
    {
      text: 'Ada was not on it, and sees the same piles as before. So EF1 is kept, and someone can take the next chore. *Top trading always gives EF1.*',
      picture: swapped.graph(Infinity, { withoutPool: true }),
    },
    {
      text: `Shares are another matter. For these costs, due to Feige, Sapir and Tauber, a complete search finds no MMS allocation. Even the best one, shown here, has a ratio of ${impossible.ratio}.`,
      picture: impossible.evidence('gmms').picture,
    },
  ]);
}

const CYCLES = [
  [ADA, BEN],
  [ADA, CHEN],
  [BEN, CHEN],
  [ADA, BEN, CHEN],
  [ADA, CHEN, BEN],
];

function freshSwap(round: number): Script {
  const { facts, options } = fresh(round, (below) => {
    const drawn = withCosts(digitRows(below, 3, 4), [[0, 3], [1], [2]]);
    const envy = drawn.envyAt(Infinity);
    const all = CYCLES.filter((cycle) => envy.isCycle(cycle)).map((cycle) => swapOption(drawn, envy, cycle));
    const suits =
      envy.unenvious().length === 0 && all.length >= 3 && all.filter(({ right }) => right).length === 1;
    return suits && { facts: drawn, options: all.toSorted((a, b) => +b.right - +a.right).slice(0, 3) };
  });
  const task = question(
    'Each of these is a cycle of envy. Which does top trading swap?',
    options,
    'Everyone on it gets a bundle of least cost, and so envies nobody afterwards.',
  );
  return script(facts, [
    { text: 'The boxes mark the bundles, and everyone envies someone.', table: facts, task },
  ]);
}

export const chores: Lesson = {
  title: 'Chores',
  summary: 'When less is better: whose chore is forgiven, and why only some swaps are safe.',
  source: 'Bhaskar, Sricharan and Vaish',
  stages: [
    { title: 'Lower is better', write: costs },
    { title: 'Whose chore is forgiven?', write: ownChore },
    { title: 'Who takes the next one?', write: nextChore },
    { title: 'Will any cycle do?', write: anyCycle },
    { title: 'Top trading', write: topTrading },
    again(freshSwap),
  ],
};
