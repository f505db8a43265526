import { playOn } from '../../../document/edits';
import { viewerOf } from '../../../document/scene';
import { START_VIEW } from '../../../document/view';
import { EnvyGraph, indices } from '../../../engine';
import type { GraphPicture } from '../../../explain/picture';
import { sceneAt, type Scene } from '../../../explain/scene';
import { takenApart } from '../../../notions/common/proof-parts';
import { Facts } from '../../examples/facts';
import { householdDoc } from '../../examples/household';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import { again, digitRows, fresh } from '../fresh';
import {
  ADA,
  CHEN,
  script,
  type Judgement,
  type Lesson,
  type Option,
  type Screen,
  type Script,
} from '../lesson';
import { cycleLabel, numbers, option, proofScreens, question } from '../tasks';

function flatmates(): { facts: Facts; step: number; cycle: readonly number[] } {
  const facts = new Facts(PAPER_EXAMPLES.flatmates.doc);
  if (!facts.firstCycle) throw new Error('The flatmates’ run has no cycle');
  return { facts, ...facts.firstCycle };
}

function rule(): Script {
  const { facts, step } = flatmates();
  const doc = { ...facts.doc, mode: 'play' } as const;
  const at = (shown: number): GraphPicture =>
    facts.graph(shown, { viewer: viewerOf(sceneAt(facts.docRun, shown), START_VIEW) });
  const judge = ({ allocation, event }: Scene): Judgement => {
    if (allocation.every((bundle) => bundle.length > 0))
      return { met: true, remark: 'Everyone holds a good.' };
    const remark =
      event?.type === 'choose'
        ? `Now press ${facts.agent(event.agent)}’s favourite in the pool.`
        : 'Press someone whom nobody envies.';
    return { met: false, remark };
  };
  return script({ doc }, [
    {
      text: 'This course follows a paper by Barman and others. Its [Algorithm 1|algorithm] always finds an EFL allocation, by three rules. *Rule 1:* choose someone [unenvied], at whom no arrow points. A dashed ring marks them. Ada has just picked and is envied, so take Ben.',
      picture: at(3),
    },
    {
      text: '*Rule 2:* that person takes their favourite good in the pool. At Ben’s values, that is the sofa.',
      picture: at(4),
    },
    {
      text: 'Later in the run, the arrows close a ring, called a [cycle]. Each person on it wants the next one’s bundle.',
      picture: at(step),
    },
    {
      text: '*Rule 3:* whenever there is a cycle, they [swap] before anyone picks: each takes the wanted bundle. The rules repeat until the pool is empty.',
      picture: at(step + 1),
    },
    {
      text: 'Your turn. Try a wrong move too.',
      task: {
        kind: 'play',
        doc,
        prompt: 'Be the algorithm until everyone holds a good.',
        explanation:
          'Why choose someone unenvied? Nobody envied that bundle before its new good, so setting that good aside ends any envy. That keeps every step EF1.',
        judge,
        solution: playOn(doc, 2 * doc.instance.agents.length).choices,
      },
    },
  ]);
}

/** A supposed cycle as an answer, with the arrows that it lacks. */
function cycleOption(facts: Facts, envy: EnvyGraph, agents: readonly number[]): Option {
  const missing = agents
    .map((agent, place) => [agent, agents[(place + 1) % agents.length]])
    .filter(([agent, other]) => !envy.envies(agent, other))
    .map(([agent, other]) => `${facts.agent(agent)} does not envy ${facts.agent(other)}.`);
  return option(
    cycleLabel(facts, agents),
    envy.isCycle(agents),
    `${missing.at(0)} An arrow points away from the one who envies.`,
  );
}

/** Lemma 2 on the flatmates: the walk, and then the four steps from the cycle on. */
function lemma(facts: Facts): { walk: readonly Screen[]; after: readonly Screen[] } {
  const screens = proofScreens('swap', facts);
  return { walk: screens.slice(0, -4), after: screens.slice(-4) };
}

function stuck(): Script {
  const { facts, step, cycle } = flatmates();
  const { walk, after } = lemma(facts);
  const candidates = [[cycle[0], CHEN], cycle, [cycle[0], ...cycle.slice(1).reverse()]];
  return script(facts, [
    ...walk,
    {
      text: 'The numbers show our walk, which ran *against* the arrows.',
      picture: walk.at(-1)?.picture,
      task: question(
        'Read along the arrows: which cycle did it find?',
        candidates.map((agents) => cycleOption(facts, facts.envyAt(step), agents)),
        'If everyone is envied, the backward walk never stops, so it repeats someone and closes a cycle. *Whenever nobody may pick, a swap is possible.*',
        after[0].picture,
      ),
    },
  ]);
}

function swaps(): Script {
  const { facts, step } = flatmates();
  const [cycle, swapped, ...rest] = lemma(facts).after;
  const [before, after] = [step, step + 1].map((at) => facts.envyAt(at).pairs().length);
  return script(facts, [
    {
      text: 'In a swap, everyone on the cycle takes the bundle that their arrow points at. But one swap might lead to another. Could that go on for ever?',
      picture: cycle.picture,
      task: question(
        `There are ${before} arrows now. Will there be more after the swap, or fewer?`,
        [
          option(
            'More',
            after > before,
            'Who could start to envy a bundle? The bundles are the same, and nobody holds less.',
          ),
          option(
            'As many',
            after === before,
            'Each person on the cycle then holds a bundle that they envied. Those arrows are gone.',
          ),
          option('Fewer', after < before, 'Count them again.'),
        ],
        swapped.text,
        swapped.picture,
      ),
    },
    ...rest,
  ]);
}

function anyGood(): Script {
  const facts = new Facts(ENVY_EXAMPLES.smallFirst.doc);
  const [ef1, efl] = [facts.holds('ef1'), facts.holds('efl')];
  const complaint = facts.evidence('gmms', CHEN);
  const view = facts.seenBy(CHEN);
  return script(facts, [
    {
      text: 'Does the pick have to be a *favourite*? An older method, from 2004, hands the unenvied person any good: here, the next from the left. These three agree on the values.',
      picture: facts.piles(CHEN, 0),
    },
    {
      text: 'Each has been handed a trifle, and nobody envies. The piano goes to Ada, and then the sofa to Ben.',
      picture: facts.piles(CHEN, 6),
      task: question(
        'What will the result be?',
        [
          option(
            'EF1 and EFL',
            ef1 && efl,
            'Take Ada’s bundle apart: the piano alone will beat all that Chen has.',
          ),
          option('Only EF1', ef1 && !efl, 'Compare the bundles.'),
          option(
            'Neither',
            !ef1,
            'Each good goes to an unenvied bundle, so setting the last one aside ends any envy.',
          ),
        ],
        `Setting the piano aside ends Chen’s envy, but the piano itself beats Chen’s ${facts.own(CHEN)}. So this is *EF1 but not EFL*.`,
        view.picture([view.bundle(CHEN), ...takenApart(view, ADA, 3)], { pool: [] }),
      ),
    },
    {
      text: `That costs Chen dearly. ${complaint.text} So the [GMMS ratio|ratio] is only ${facts.ratio}.`,
      picture: complaint.picture,
    },
  ]);
}

function favourite(): Script {
  const careless = new Facts(ENVY_EXAMPLES.smallFirst.doc);
  const facts = careless.solvedBy('efl');
  const four = flatmates().facts;
  const view = four.seenBy(CHEN);
  return script(facts, [
    {
      text: 'The same goods by Algorithm 1, where each takes a favourite. Ada has taken the piano, and Ben the sofa.',
      picture: facts.piles(CHEN, 4),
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
        `Chen envies both others, and so picks three times running. The GMMS ratio rises from ${careless.ratio} to ${facts.ratio}.`,
        facts.piles(CHEN),
      ),
    },
    {
      text: 'That was no luck: *with favourites, the result is always EFL*. To see why, go back to the four flatmates at the end of their run, and look through Chen’s eyes at Ada.',
      picture: view.picture(view.bundles(undefined, [ADA]), { pool: [] }),
    },
    ...proofScreens('efl', four, { agent: CHEN, others: [ADA] }),
  ]);
}

function freshCycle(round: number): Script {
  const { facts, step, cycle, candidates } = fresh(round, (below) => {
    const run = new Facts(householdDoc(digitRows(below, 4, 7)));
    if (!run.firstCycle) return null;
    const [before, after] = [0, 1].map((later) => run.envyAt((run.firstCycle?.step ?? 0) + later));
    const [first, second] = run.firstCycle.cycle;
    const [third, fourth] = indices(4).filter((agent) => agent !== first && agent !== second);
    const others = [
      [second, first, third],
      [first, fourth],
      [second, third],
      [second, fourth, first],
    ].filter((agents) => !before.isCycle(agents));
    const suits =
      before.unenvied().length === 0 &&
      after.unenvied().length === 1 &&
      !after.findCycle() &&
      others.length >= 2;
    return suits && { facts: run, ...run.firstCycle, candidates: others.slice(0, 2) };
  });
  const envy = facts.envyAt(step + 1);
  const at = (shown: number, walk?: number[]): GraphPicture =>
    facts.graph(shown, { withoutPool: true, walk });
  const enviersOf = (agent: number): string =>
    facts.agents(indices(4).filter((other) => envy.envies(other, agent)));
  return script(facts, [
    {
      text: 'Other values, and again everyone is envied. Walk backwards from anyone.',
      picture: at(step, []),
      task: question(
        'Who can swap?',
        [cycle, ...candidates].map((agents) => cycleOption(facts, facts.envyAt(step), agents)),
        'When everyone is envied, a backward walk must repeat someone, so there is always a cycle.',
        at(step),
      ),
    },
    {
      text: 'They have swapped, and there are fewer arrows.',
      picture: at(step + 1, []),
      task: question(
        'Who may pick next?',
        indices(4).map((agent) =>
          option(
            facts.agent(agent),
            !envy.isEnvied(agent),
            `${facts.agent(agent)} is envied, by ${enviersOf(agent)}.`,
          ),
        ),
        'With no cycle left, a backward walk must stop, at someone whom nobody envies.',
        at(step + 1, envy.unenvied()),
      ),
    },
  ]);
}

export const algorithm: Lesson = {
  title: 'The algorithm',
  summary: 'Why someone can always pick, why swaps end, and why the pick must be a favourite.',
  source: 'Barman et al., Algorithm 1, Lemmas 1 and 2',
  stages: [
    { title: 'Three rules', write: rule },
    { title: 'When everyone is envied', write: stuck },
    { title: 'Why swaps end', write: swaps },
    { title: 'Would any good do?', write: anyGood },
    { title: 'Why the favourite matters', write: favourite },
    again(freshCycle),
  ],
};
