import { playOn } from '../../../document/edits';
import { countOf } from '../../../engine';
import { Facts } from '../../examples/facts';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import type { Judgement, Lesson, Option, Script } from '../lesson';
import { numbers, option, question } from '../tasks';

const CHEN = 2;
const NOTIONS = ['efl', 'ef1'] as const;

function flatmatesCycle(): { facts: Facts; step: number; cycle: readonly number[] } {
  const facts = new Facts(PAPER_EXAMPLES.flatmates.doc);
  if (!facts.firstCycle) throw new Error('The flatmates’ run has no cycle');
  return { facts, ...facts.firstCycle };
}

function rule(): Script {
  const doc = { ...PAPER_EXAMPLES.flatmates.doc, mode: 'play' } as const;
  const judge = (attempt: Facts): Judgement => {
    const waiting = attempt.allocation.flatMap((bundle, agent) => (bundle.length === 0 ? [agent] : []));
    return waiting.length === 0
      ? { met: true, remark: 'Everyone holds a good.' }
      : { met: false, remark: `Still empty-handed: ${attempt.agents(waiting)}.` };
  };
  return {
    doc,
    notions: NOTIONS,
    text: [
      'An [EFL] allocation always exists, and the paper’s [Algorithm 1|algorithm] finds one. While the [pool] has goods, it repeats:',
      '*1.* Choose an [unenvied] agent: no arrow points at her.',
      '*2.* She takes her favourite good in the pool.',
      '*3.* While some agents envy each other in a [cycle], they [swap]: each takes the bundle that she envies.',
    ],
    task: {
      kind: 'goal',
      prompt:
        'Be the algorithm until everyone holds a good. Press an agent, then her favourite. Try a wrong move too.',
      judge,
      solution: playOn(doc, 2 * doc.instance.agents.length),
    },
    moral: [
      'Why an unenvied agent? Nobody envied her before her new good, so setting that good aside ends any envy. That keeps every step [EF1].',
    ],
  };
}

function stuck(): Script {
  const { facts, step, cycle } = flatmatesCycle();
  const envy = facts.envyAt(step);
  const ring = (agents: readonly number[]): Option => {
    const arrows = agents.map((agent, place) => [agent, agents[(place + 1) % agents.length]]);
    const missing = arrows
      .filter(([agent, other]) => !envy.envies(agent, other))
      .map(([agent, other]) => `${facts.agent(agent)} does not envy ${facts.agent(other)}.`);
    const label = [...agents, agents[0]].map((agent) => facts.agent(agent)).join(' → ');
    return option(
      label,
      envy.isCycle(agents),
      `${missing.join(' ')} An arrow points from the agent who envies.`,
    );
  };
  return {
    doc: facts.doc,
    view: { step: step - 1 },
    notions: NOTIONS,
    text: [
      'Later in the run, an arrow points at every agent, so nobody may pick. Is the algorithm stuck?',
      'Start at anyone, and walk *backwards* along an arrow to an agent who envies her. Then do it again, and again.',
    ],
    task: question(
      'Which of these is a [cycle]? Read each arrow as “envies”.',
      [[cycle[0], CHEN], cycle, [cycle[0], ...cycle.slice(1).reverse()]].map(ring),
      { doc: facts.doc, view: { step } },
    ),
    moral: [
      `If everyone is envied, the walk can always go on. With only ${countOf(facts.allocation.length, 'agent')} it must come back to one, and that closes a [cycle].`,
      'Turn that around: *where there is no cycle, someone is unenvied.* So the algorithm only needs to get rid of cycles.',
    ],
  };
}

function swaps(): Script {
  const { facts, step, cycle } = flatmatesCycle();
  const [before, after] = [step, step + 1].map((at) => facts.envyAt(at).pairs().length);
  return {
    doc: facts.doc,
    view: { step },
    notions: NOTIONS,
    text: [
      `In a [swap], each of ${facts.agents(cycle)} takes the bundle that she envies. All of them gain, and no bundle is broken up.`,
      'But a swap might leave another cycle, and then another. Could that go on for ever? Count the arrows.',
    ],
    task: question(
      `There are ${before} arrows now. How many will there be after the swap?`,
      numbers(after, [
        [
          before,
          'The bundles only change hands, but each agent on the cycle now holds one that she envied. Those arrows are gone.',
        ],
        [
          before + 1,
          'Who could start to envy a bundle? The bundles are the same as before, and nobody holds less than she did.',
        ],
        [
          0,
          'A swap need not end all envy. An agent who envied some other bundle may envy it still, whoever holds it.',
        ],
      ]),
      { doc: facts.doc, view: { step: step + 1 } },
    ),
    moral: [
      'The bundles stay the same and nobody loses, so nobody envies more bundles than before. Each agent on the cycle envies at least one fewer.',
      '*Every swap removes arrows, so swaps must end.* That is Lemma 2. Press Play to see the rest of the run.',
    ],
  };
}

function anyGood(): Script {
  const facts = new Facts(ENVY_EXAMPLES.smallFirst.doc);
  const [ef1, efl] = [facts.holds('ef1'), facts.holds('efl')];
  return {
    doc: facts.doc,
    view: { step: 0 },
    notions: NOTIONS,
    text: [
      'Does it matter that she takes her *favourite*? An older procedure, by Lipton and others, gives the unenvied agent any good: here, the next from the left.',
      'These three agree on the values, and the small goods come first.',
    ],
    task: question(
      'What will the result be?',
      [
        option(
          'Both EF1 and EFL',
          ef1 && efl,
          'Play it. Chen ends with one small good. Is the good that Chen must set aside from Ada’s bundle worth no more than that?',
        ),
        option('EF1, but not EFL', ef1 && !efl, 'Play it, and compare the bundles.'),
        option(
          'Neither',
          !ef1,
          'Each good still goes to an unenvied agent, so setting aside a bundle’s last good ends any envy of it.',
        ),
      ],
      { doc: facts.doc, view: { evidence: 'efl', agent: CHEN } },
    ),
    moral: [
      `Each gets a trifle first, and then the large goods land on top. Only setting aside a large good ends Chen’s envy, and it is worth more than all that Chen has: *EF1, but not EFL*.`,
      `Chen holds ${facts.own(CHEN)} against a [share] of ${facts.share('gmms', CHEN)}: a [GMMS ratio|ratio] of only ${facts.ratio}.`,
    ],
  };
}

function favourite(): Script {
  const careless = new Facts(ENVY_EXAMPLES.smallFirst.doc);
  const facts = careless.solvedBy('efl');
  return {
    doc: facts.doc,
    view: { step: 0 },
    notions: NOTIONS,
    text: [
      'The same goods, but now by Algorithm 1: the unenvied agent takes her favourite. Ada picks first, then Ben, then Chen.',
    ],
    task: question(
      'What will Chen’s bundle be worth in the end?',
      numbers(facts.own(CHEN), [
        [
          careless.own(CHEN),
          'That is the first pick. But then Chen envies both others, so neither may pick. Who may?',
        ],
        [
          facts.amount(CHEN, 2n * careless.units(CHEN)),
          'After two picks Chen still envies both others, and a good is left.',
        ],
      ]),
      { doc: facts.doc },
    ),
    moral: [
      'While an agent has nothing, she envies every bundle with a good that she values, so none of those can grow. A bundle with two such goods thus got its last good *after her first pick*, when she passed that good over.',
      `So that last good is worth no more than what she holds, and setting it aside ends her envy. *The result is always EFL*: Lemma 1. Here the GMMS ratio rises from ${careless.ratio} to ${facts.ratio}.`,
    ],
  };
}

export const algorithm: Lesson = {
  title: 'The algorithm',
  summary: 'Why someone can always pick, why swaps end, and why she must take her favourite.',
  source: 'Algorithm 1, Lemmas 1 and 2',
  stages: [
    { title: 'Three rules', write: rule },
    { title: 'When everyone is envied', write: stuck },
    { title: 'Why swaps end', write: swaps },
    { title: 'Would any good do?', write: anyGood },
    { title: 'Why the favourite matters', write: favourite },
  ],
};
