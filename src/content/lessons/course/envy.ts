import { Facts } from '../../examples/facts';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import type { Lesson, Script } from '../lesson';
import { emptied, numbers, option, question, reach } from '../tasks';

const [ADA, BEN] = [0, 1];
const PIANO = 0;

/** Ben's bundle without one good, as Ada values it. */
function restWithout(facts: Facts, good: number): bigint {
  return facts.units(ADA, facts.allocation[BEN]) - facts.units(ADA, [good]);
}

function tastes(): Script {
  const facts = new Facts(ENVY_EXAMPLES.tastes.doc);
  return {
    doc: emptied(facts.doc),
    notions: ['ef'],
    text: [
      `Ada and Ben must divide some [goods] that cannot be cut or shared. The grid shows what each good is worth to each [agent]: the piano is worth ${facts.worth(ADA, [PIANO])} to Ada and ${facts.worth(BEN, [PIANO])} to Ben. The goods that she holds are her [bundle], and their values add up.`,
      'Ada [envies|envy] Ben if, *by her own values*, Ben’s bundle is worth more than hers. The graph draws that as an arrow from Ada to Ben. An [allocation], one bundle each, with no envy is [envy-free|ef], or EF.',
    ],
    task: reach(
      'ef',
      'The goods start in the [pool]. Give them all out so that nobody envies: drag one in the graph, or press it.',
      facts,
    ),
    moral: [
      `Ada prefers her ${facts.own(ADA)} to the piano, and Ben prefers the piano to the ${facts.worth(BEN, facts.allocation[ADA])} that Ada’s bundle would give. Different tastes let both feel that they won.`,
    ],
  };
}

function piano(): Script {
  const facts = new Facts(ENVY_EXAMPLES.piano.doc);
  const rest = facts.goods.filter((good) => good !== PIANO);
  const against = (agent: number): string =>
    `${facts.worth(agent, [PIANO])} against ${facts.worth(agent, rest)}`;
  return {
    doc: facts.doc,
    free: true,
    notions: ['ef'],
    text: [
      'Now both of them love the piano. Move the goods around, and watch the arrows of the [envy graph|graph].',
    ],
    task: question(
      `There are ${facts.allocationCount} ways to give out these goods. How many are envy-free?`,
      numbers(facts.allThatAre('ef').length, [
        [
          1,
          `Try to find it. If Ben has the piano, Ada envies even with all the rest: ${against(ADA)}. And if Ada has it?`,
        ],
        [
          2,
          'One for each owner of the piano? Give the other agent all the rest, and see whether the arrow goes.',
        ],
      ]),
    ),
    moral: [
      `To both, the piano is worth more than all the rest: ${against(ADA)} for Ada, and ${against(BEN)} for Ben. Whoever lacks it envies.`,
      '*With indivisible goods, EF can be impossible.* So we must forgive some envy. The next stages give three ways, each stricter than the last.',
    ],
  };
}

function upToOne(): Script {
  const facts = new Facts(ENVY_EXAMPLES.ef1.doc);
  const left = (good: number): string => facts.amount(ADA, restWithout(facts, good));
  return {
    doc: facts.doc,
    notions: ['ef', 'ef1'],
    text: [
      `Here the two agree on all values. Ada holds ${facts.own(ADA)} and Ben ${facts.own(BEN)}, so Ada envies.`,
      'The mildest demand is [EF1], envy-free up to one good: the envy must end if we set aside *one* good of the envied bundle, and we may choose which. That is only imagined: Ben keeps the good.',
    ],
    task: question(
      'Which of Ben’s goods, set aside, ends Ada’s envy?',
      facts.allocation[BEN].map((good) =>
        option(
          facts.good(good),
          restWithout(facts, good) <= facts.units(ADA),
          `Without ${facts.good(good)}, Ben’s bundle is worth ${left(good)}: still more than Ada’s ${facts.own(ADA)}.`,
        ),
      ),
      { doc: facts.doc, view: { evidence: 'ef1', agent: ADA } },
    ),
    moral: [
      `Without the piano, Ben has ${left(PIANO)} against Ada’s ${facts.own(ADA)}. So this is EF1, though Ben holds more than twice as much. EF1 forgives one good *however large it is*.`,
    ],
  };
}

function lessPreferred(): Script {
  const facts = new Facts(ENVY_EXAMPLES.ef1.doc);
  const own = facts.units(ADA);
  const yes = facts.allocation[BEN].map((good) => {
    const rest = restWithout(facts, good);
    return option(
      `Yes: set aside ${facts.good(good)}`,
      rest <= own && facts.units(ADA, [good]) <= own,
      rest > own
        ? `${facts.good(good)} is small enough, but it leaves ${facts.amount(ADA, rest)}, so Ada still envies.`
        : `That ends the envy, but ${facts.good(good)} alone is worth ${facts.worth(ADA, [good])}: more than Ada’s ${facts.own(ADA)}.`,
    );
  });
  return {
    doc: facts.doc,
    notions: ['ef', 'efl', 'ef1'],
    text: [
      'The paper adds a condition. Under [EFL], envy-free up to one *less-preferred* good, the good that is set aside may be worth no more to Ada than her own bundle.',
      'There is one exception, since somebody has to get even a huge good: a bundle passes if it has *only one* good that she values above 0.',
    ],
    task: question(
      `Ada still holds ${facts.own(ADA)}. Is this allocation EFL?`,
      [...yes, option('No', !facts.holds('efl'), 'One of Ben’s goods meets both conditions.')],
      { doc: facts.doc, view: { evidence: 'efl', agent: ADA } },
    ),
    moral: [
      `Only the piano ends the envy, and at ${facts.worth(ADA, [PIANO])} it beats all that Ada has. This allocation is *EF1 but not EFL*.`,
    ],
  };
}

function upToAny(): Script {
  const facts = new Facts(ENVY_EXAMPLES.efl.doc);
  const mug = facts.goods.length - 1;
  return {
    doc: facts.doc,
    notions: ['ef', 'efx', 'efl', 'ef1'],
    text: [
      'Strictest of the three is [EFX]: setting aside *any* good that she values, even the least, must end the envy.',
      `You start from an allocation that is *EFL but not EFX*. Ada’s ${facts.own(ADA)} matches the piano, but without the mug Ben still has ${facts.amount(ADA, restWithout(facts, mug))}.`,
    ],
    task: reach('efx', 'Make it EFX. One move is enough.', new Facts(ENVY_EXAMPLES.efx.doc)),
    moral: [
      `It is *EFX but not EF*: the values add up to ${facts.worth(ADA, facts.goods)}, so the bundles cannot tie.`,
      'Every EF allocation is EFX, every EFX one is EFL, and every EFL one is EF1; a later lesson shows why. You have seen that no step can be reversed.',
    ],
  };
}

export const envy: Lesson = {
  title: 'Envy',
  summary: 'Why envy cannot always be avoided, and three ways to forgive a little: EF1, EFL and EFX.',
  source: 'Definitions 4 to 6',
  stages: [
    { title: 'Nobody wants to trade', write: tastes },
    { title: 'One piano', write: piano },
    { title: 'EF1: forgive one good', write: upToOne },
    { title: 'EFL: but not a huge one', write: lessPreferred },
    { title: 'EFX: even the least good', write: upToAny },
  ],
};
