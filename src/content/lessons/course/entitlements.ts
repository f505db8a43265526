import { fromOwners, indices } from '../../../engine';
import { Facts } from '../../examples/facts';
import { settingDoc } from '../../examples/household';
import { SETTING_EXAMPLES } from '../../examples/settings';
import { again, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Question, type Script } from '../lesson';
import { numbers, option, question, reach } from '../tasks';

/** Both have this row of values. Ada holds the first good and the last, and Ben the two between. */
const agreed = (weights: readonly number[], row: readonly number[]): Facts =>
  new Facts(settingDoc({ weights }, [row, row], fromOwners([ADA, BEN, BEN, ADA], 2)));

function whoEnvies(facts: Facts): Question {
  const envy = facts.envyAt(Infinity);
  const per = (agent: number): string => `${facts.own(agent)} ÷ ${facts.instance.weights?.[agent]}`;
  const hint = `Compare Ada’s ${per(ADA)} with Ben’s ${per(BEN)}.`;
  const envier = [ADA, BEN].find((agent) => envy.envies(agent, 1 - agent));
  const outcome =
    envier === undefined
      ? 'They are level, so nobody envies.'
      : `${facts.agent(envier)} has less for each unit of entitlement, and so envies.`;
  return question(
    'Who envies?',
    [ADA, BEN, undefined].map((agent) =>
      option(agent === undefined ? 'Nobody' : facts.agent(agent), agent === envier, hint),
    ),
    `Ada has ${per(ADA)}, and Ben ${per(BEN)}. ${outcome}`,
    facts.bundles(ADA),
  );
}

function twiceAsMuch(): Script {
  const facts = agreed([2, 1], [8, 6, 4, 3]);
  return script(facts, [
    {
      text: 'Ada paid twice as much as Ben for these things, and is due twice as much: Ada’s [entitlement] is 2, and Ben’s 1. The boxes mark who holds what.',
      table: facts,
      task: whoEnvies(facts),
    },
    {
      text: 'So divide each bundle by its holder’s entitlement. Picture Ada’s goods spread over a base twice as wide: they stand half as high. Then *envy is again just a taller pile*.',
      picture: facts.bundles(ADA),
    },
    {
      text: 'A good raises Ada’s pile half as much as Ben’s.',
      task: reach('ef', facts, facts.with(fromOwners([ADA, ADA, BEN, BEN], 2)), {
        prompt: 'Move goods until the piles are level.',
        explanation: 'Ada holds exactly twice as much as Ben, so nobody envies.',
      }),
    },
  ]);
}

function weightedShare(): Script {
  const facts = agreed([2, 1], [9, 5, 4, 2]);
  const total = facts.units(ADA, facts.goods);
  return script(facts, [
    {
      text: 'For a [share], Ada now makes a wide pile for entitlement 2, and a narrow one for entitlement 1. Ada raises the *lower* of the two as high as possible, and is due a pile of that height.',
      picture: facts.bundles(ADA),
      task: question(
        'What is Ada’s share?',
        numbers(facts.share('mms', ADA), [
          [facts.amount(ADA, total, 2), 'That ignores the entitlements.'],
          [
            facts.amount(ADA, 2n * total, 3),
            'That is two thirds of the total, but whole goods cannot make it.',
          ],
          [
            facts.worth(ADA, [0, 1]),
            `That leaves ${facts.worth(ADA, [2, 3])} for the narrow pile, which then stands lower.`,
          ],
        ]),
        `The best split makes Ada’s pile ${facts.share('mms', ADA)}, with the narrow one a little higher. Ada holds only ${facts.own(ADA)}, so this is not MMS. For GMMS, every group splits like this.`,
        facts.evidence('mms', ADA).picture,
      ),
    },
  ]);
}

function turns(): Script {
  const facts = new Facts(SETTING_EXAMPLES.threeToOne.doc);
  const equal = facts.solvedBy('round-robin');
  const pickers = facts.run.events.flatMap((event) => (event.type === 'choose' ? event.agent : []));
  const view = facts.seenBy(ADA);
  const failure = equal.evidence('ef1');
  const order = pickers.map((agent) => facts.agent(agent)).join(', ');
  return script(facts, [
    {
      text: `Now Ada’s entitlement is 3, and Ben’s 1. Taking equal turns at picking gives each three goods. That is *not even EF1*: without its best good, Ben’s pile still stands higher.`,
      picture: failure.picture,
    },
    {
      text: 'Instead, let the turn go to whoever has the *fewest picks for each unit of entitlement*. So far Ada has picked twice, and Ben once.',
      picture: facts.piles(ADA, 6),
      task: question(
        'Who picks next?',
        [ADA, BEN].map((agent) =>
          option(facts.agent(agent), agent === pickers[3], 'Compare Ada’s 2 ÷ 3 with Ben’s 1 ÷ 1.'),
        ),
        `Ada has had 2 ÷ 3 picks a unit, and Ben 1 ÷ 1. With ties to Ada, the whole sequence is ${order}.`,
        facts.piles(ADA, 8),
      ),
    },
    {
      text: 'Each later pick of Ben’s comes after three of Ada’s, which Ada likes at least as much. So setting aside Ben’s first pick ends Ada’s envy. *This sequence always gives EF1.*',
      picture: view.picture([
        view.bundle(ADA),
        view.bundle(BEN, { setAside: facts.graph(4).scene.allocation[BEN][0] }),
      ]),
    },
  ]);
}

function freshEntitlements(round: number): Script {
  const facts = fresh(round, (below) => {
    const weights = [1 + below(4), 1 + below(4)];
    const row = indices(4)
      .map(() => 1 + below(12))
      .sort((a, b) => b - a);
    if (Math.abs(weights[0] - weights[1]) !== 1) return null;
    const drawn = agreed(weights, row);
    const [ada, ben] = [drawn.units(ADA), drawn.units(BEN)];
    // The one with the larger entitlement holds more, so the totals alone do not tell.
    return ada !== ben && ada > ben === weights[0] > weights[1] && drawn;
  });
  return script(facts, [
    {
      text: 'Other goods and entitlements. The boxes mark who holds what.',
      table: facts,
      task: whoEnvies(facts),
    },
  ]);
}

export const entitlements: Lesson = {
  title: 'Entitlements',
  summary: 'Envy and shares when one person is due more than another, and whose turn it is.',
  source: 'Chakraborty, Igarashi, Suksompong and Zick',
  stages: [
    { title: 'Due twice as much', write: twiceAsMuch },
    { title: 'A wide pile and a narrow one', write: weightedShare },
    { title: 'Whose turn?', write: turns },
    again(freshEntitlements),
  ],
};
