import { Facts, runOf } from '../../examples/facts';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import { again, digitRows, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Script } from '../lesson';
import { option, proofScreens, question } from '../tasks';

/** Her goods in the order in which she took them. */
const picksOf = (facts: Facts, agent: number): readonly number[] => facts.graph().scene.allocation[agent];

function takingTurns(): Script {
  const facts = new Facts(ENVY_EXAMPLES.turns.doc);
  const envy = facts.envyAt(Infinity);
  const [adaEnvies, benEnvies] = [envy.envies(ADA, BEN), envy.envies(BEN, ADA)];
  const first = 'In every round, Ada could have taken what Ben then took.';
  const got = (agent: number): string => facts.goodList(picksOf(facts, agent));
  return script(facts, [
    {
      text: 'The simplest way to divide things is to take turns, each picking a favourite from the pool. That is [round robin|round-robin]. Ada goes first, and takes the piano.',
      table: facts.with([[0], []]),
      picture: facts.piles(ADA, 2),
    },
    {
      text: 'Ben would have liked the piano too. At Ben’s values, the best that is left is the sofa. Then it is Ada’s turn again.',
      table: facts.with([[0], [1]]),
      picture: facts.piles(BEN, 4),
    },
    {
      text: `In the end Ada has ${got(ADA)}, and Ben has ${got(BEN)}.`,
      table: facts,
      task: question(
        'Who envies?',
        [
          option('Only Ada', adaEnvies && !benEnvies, first),
          option('Only Ben', benEnvies && !adaEnvies, 'Add up both bundles in each row.'),
          option('Both', adaEnvies && benEnvies, first),
          option('Nobody', !adaEnvies && !benEnvies, 'Add up both bundles in Ben’s row.'),
        ],
        'Going first is an advantage, so round robin is not envy-free. But the advantage is never more than one good.',
        facts.piles(BEN),
      ),
    },
  ]);
}

function whyEf1(): Script {
  const facts = new Facts(ENVY_EXAMPLES.turns.doc);
  const [start, aside, firstMatch, ...rest] = proofScreens('turns', facts, { agent: BEN, others: [ADA] });
  const ben = picksOf(facts, BEN);
  const second = picksOf(facts, ADA)[1];
  return script(facts, [
    start,
    aside,
    {
      text: `Ada’s second pick was ${facts.good(second)}. Each pile is stacked in the order of picking.`,
      picture: aside.picture,
      task: question(
        'Which good of Ben’s is sure to be as good, to Ben?',
        ben.map((good, place) =>
          option(
            facts.good(good),
            place === 0,
            `Ben picked that after ${facts.good(second)} had gone, so it may be worse.`,
          ),
        ),
        firstMatch.text,
        firstMatch.picture,
      ),
    },
    ...rest,
  ]);
}

function noMore(): Script {
  const facts = new Facts(ENVY_EXAMPLES.turns.doc);
  const back = proofScreens('turns', facts, { agent: ADA, others: [BEN] }).slice(-1);
  const failure = facts.evidence('efx');
  return script(facts, [
    ...back.map((screen) => ({
      ...screen,
      text: `From Ada’s side, nothing needs setting aside. ${screen.text}`,
    })),
    {
      text: 'With more people, any two still alternate, so *round robin is always EF1*. It promises no more than that: here it is not [EFX], since the envy outlasts the least good.',
      picture: failure.picture,
    },
  ]);
}

function freshMatch(round: number): Script {
  const { facts, place } = fresh(round, (below) => {
    const drawn = runOf('round-robin', digitRows(below, 2, 6));
    return drawn.envyAt(Infinity).envies(BEN, ADA) && { facts: drawn, place: below(2) };
  });
  const [ada, ben] = [ADA, BEN].map((agent) => picksOf(facts, agent));
  const order = ada.flatMap((good, turn) => [good, ben[turn]]).map((good) => facts.good(good));
  const mine = facts.good(ben[place]);
  const options = ada.map((good, turn) =>
    option(
      facts.good(good),
      turn === place + 1,
      turn <= place
        ? `That was gone before Ben took ${mine}.`
        : 'That one is matched with a later pick of Ben’s.',
    ),
  );
  const task = question(
    `In the proof of EF1, which good of Ada’s is matched with Ben’s ${mine}?`,
    options,
    `Ada took it just after Ben’s turn, so Ben had passed it over for ${mine}. Only Ada’s first pick has no match.`,
  );
  return script(facts, [
    { text: `Ada went first, and the picks were ${order.join(', ')}.`, table: facts, task },
  ]);
}

export const roundRobin: Lesson = {
  title: 'Taking turns',
  summary: 'Round robin, and why going first is worth at most one good.',
  source: 'Round robin',
  stages: [
    { title: 'Round robin', write: takingTurns },
    { title: 'Why it is EF1', write: whyEf1 },
    { title: 'And no more', write: noMore },
    again(freshMatch),
  ],
};
