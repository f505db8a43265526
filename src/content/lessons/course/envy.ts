import { without } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';
import { NOTIONS } from '../../../notions';
import { takenApart } from '../../../notions/common/proof-parts';
import { Facts } from '../../examples/facts';
import { ENVY_EXAMPLES } from '../../examples/teaching';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Script } from '../lesson';
import { numbers, option, question, reach } from '../tasks';

const PIANO = 0;

function apart(facts: Facts, good: number): PilesPicture {
  const view = facts.seenBy(ADA);
  return view.picture([view.bundle(ADA), ...takenApart(view, BEN, good)]);
}

/** Ben's bundle without one good, as Ada values it. */
function restWithout(facts: Facts, good: number): bigint {
  return facts.units(ADA, without(facts.allocation[BEN], good));
}

function tastes(): Script {
  const facts = new Facts(ENVY_EXAMPLES.tastes.doc);
  const [empty, unequal] = [facts.with([]), facts.with([[2], [0, 1]])];
  return script(empty, [
    {
      text: `Ada and Ben must divide three things, called [goods]. None can be cut or shared. The table shows what each is worth to each of them: the piano is worth ${facts.worth(ADA, [PIANO])} to Ada and ${facts.worth(BEN, [PIANO])} to Ben.`,
      table: empty,
    },
    {
      text: `The goods that one person holds are a [bundle], and their values add up. Stack both bundles at *Ada’s* values. Ben’s is taller, ${unequal.worth(ADA, unequal.allocation[BEN])} against ${unequal.own(ADA)}, so Ada [envies|envy] Ben.`,
      table: unequal,
      picture: unequal.bundles(ADA),
    },
    {
      text: 'The [envy graph|graph] draws that as an arrow from Ada to Ben. An [allocation], one bundle each, with no arrow at all is *envy-free*, or [EF].',
      table: unequal,
      picture: unequal.graph(Infinity, { viewer: ADA, withoutPool: true }),
    },
    {
      text: 'Now nobody holds the goods: they are in the [pool].',
      table: empty,
      task: reach('ef', empty, facts, {
        prompt: 'Give them all out so that nobody envies. Drag a good, or press it.',
        explanation: `Ada prefers ${facts.own(ADA)} to the piano’s ${facts.worth(ADA, [PIANO])}, and Ben prefers the piano’s ${facts.own(BEN)} to ${facts.worth(BEN, facts.allocation[ADA])}. Different tastes let both feel that they won.`,
      }),
    },
  ]);
}

function piano(): Script {
  const facts = new Facts(ENVY_EXAMPLES.piano.doc);
  const turned = facts.with(facts.allocation.toReversed());
  const envyOf = (viewer: number): string =>
    facts.amount(viewer, facts.units(viewer, [PIANO]) - facts.units(viewer, facts.allocation[ADA]));
  return script(facts, [
    {
      text: 'Now both of them love the piano. Give it to Ben, and give Ada everything else.',
      table: facts,
      picture: facts.graph(Infinity, { withoutPool: true }),
      task: question(
        'By how much does Ada envy Ben?',
        numbers(envyOf(ADA), [
          [envyOf(BEN), 'That reads Ben’s row. Ada’s envy is measured by Ada’s values alone.'],
          [
            facts.amount(BEN, facts.units(BEN) - facts.units(ADA)),
            'That compares Ben’s value with Ada’s. Read both bundles in Ada’s row.',
          ],
        ]),
        `To Ada the piano is worth ${facts.worth(ADA, [PIANO])}, and all the rest only ${facts.own(ADA)}. So Ada envies whenever Ben has the piano.`,
        facts.bundles(ADA),
      ),
    },
    {
      text: `Give Ada the piano instead, and Ben envies, even with all the rest. So none of the ${facts.count()} ways to give out these goods is envy-free. *With whole goods, EF can be impossible*, and we must forgive some envy.`,
      table: turned,
      picture: turned.bundles(BEN),
    },
  ]);
}

function upToOne(): Script {
  const facts = new Facts(ENVY_EXAMPLES.ef1.doc);
  const left = (good: number): string => facts.amount(ADA, restWithout(facts, good));
  return script(facts, [
    {
      text: 'Here the two agree on all values, and Ada envies. The mildest demand is *envy-free up to one good*, or [EF1]: the envy must end if we set aside one good of Ben’s. That is only imagined, and Ben keeps it.',
      picture: facts.bundles(ADA),
      task: question(
        'Which good, set aside, ends Ada’s envy?',
        facts.allocation[BEN].map((good) =>
          option(
            facts.good(good),
            restWithout(facts, good) <= facts.units(ADA),
            `That leaves ${left(good)}: still more than Ada’s ${facts.own(ADA)}.`,
            facts.bundles(ADA, good),
          ),
        ),
        `Without the piano, Ben has ${left(PIANO)} against Ada’s ${facts.own(ADA)}. So this is EF1, though Ben holds more than twice as much. EF1 forgives one good *however large it is*.`,
        facts.bundles(ADA, PIANO),
      ),
    },
  ]);
}

function lessPreferred(): Script {
  const facts = new Facts(ENVY_EXAMPLES.ef1.doc);
  const passing = new Facts(ENVY_EXAMPLES.efl.doc);
  const lone = facts.with([[1, 4], [PIANO]]);
  const own = facts.units(ADA);
  const yes = facts.allocation[BEN].map((good) => {
    const rest = restWithout(facts, good);
    const objection =
      rest > own
        ? `${facts.good(good)} is small enough, but the rest is above the line.`
        : `The rest is under the line, but ${facts.good(good)} itself is above it.`;
    return option(
      `Yes: ${facts.good(good)}`,
      rest <= own && facts.units(ADA, [good]) <= own,
      objection,
      apart(facts, good),
    );
  });
  return script(facts, [
    {
      text: 'Stricter is *envy-free up to one less-preferred good*, or [EFL]: the good that we set aside must itself be no better than Ada’s bundle. So for *some* good of Ben’s, neither it nor the rest beats Ada’s. Here is a new allocation, which passes.',
      picture: apart(passing, PIANO),
    },
    {
      text: 'There is one exception, since somebody has to get even a huge good. A bundle with *only one* good that Ada values always passes, however tall it is. Call that a lone good.',
      picture: lone.bundles(ADA),
    },
    {
      text: 'Back to the allocation that was EF1.',
      picture: facts.bundles(ADA),
      task: question(
        'Is it EFL? If so, which good do you set aside?',
        [...yes, option('No', !facts.holds('efl'), 'One of Ben’s goods meets both conditions.')],
        `Only the piano ends the envy, and at ${facts.worth(ADA, [PIANO])} it beats all that Ada has. This allocation is *EF1 but not EFL*.`,
        apart(facts, PIANO),
      ),
    },
  ]);
}

function upToAny(): Script {
  const facts = new Facts(ENVY_EXAMPLES.efl.doc);
  const mug = facts.goods.length - 1;
  return script(facts, [
    {
      text: `Stricter still is *envy-free up to any valued good*, or [EFX]: setting aside even the least good must end the envy. This allocation is EFL but not EFX, since without the mug Ben still has ${facts.amount(ADA, restWithout(facts, mug))}.`,
      picture: facts.bundles(ADA, mug),
    },
    {
      text: 'Under EFX, the richer bundle without its least good may not beat the poorer.',
      task: reach('efx', facts, new Facts(ENVY_EXAMPLES.efx.doc), {
        prompt: 'Make it EFX. One move is enough.',
        explanation: `The richer bundle without its least good no longer beats the poorer, so this is *EFX*. It is *not EF*: the values add up to ${facts.worth(ADA, facts.goods)}, so the bundles cannot tie.`,
      }),
    },
    {
      text: 'These four [notions] of fairness form a scale, the strictest at the top. Whatever meets one also meets all below it. You have seen that no step can be reversed.',
      picture: { kind: 'scale', notions: ENVY_NOTIONS, lit: [] },
    },
  ]);
}

const ENVY_NOTIONS = ['ef', 'efx', 'efl', 'ef1'] as const;

function strictest(round: number): Script {
  const strictestMet = (facts: Facts): number =>
    [...ENVY_NOTIONS.map((key) => facts.holds(key)), true].indexOf(true);
  // Each answer but EF is equally likely, which drawing alone would not give.
  const facts = fresh(round, (below) => {
    const rank = 1 + below(ENVY_NOTIONS.length);
    return fresh(below(2 ** 30), (inner) => {
      const drawn = agreedAtRandom(inner, [2, 3], 12);
      return drawn.units(ADA) < drawn.units(BEN) && strictestMet(drawn) === rank && drawn;
    });
  });
  const rank = strictestMet(facts);
  const { text, picture } = facts.evidence(ENVY_NOTIONS[rank - 1]);
  const options = [...ENVY_NOTIONS.slice(1).map((key) => NOTIONS[key].name), 'None'].map((label, place) => {
    if (place + 1 >= rank)
      return option(
        label,
        place + 1 === rank,
        'A stricter one holds too. Try setting aside each of Ben’s goods.',
      );
    const failure = facts.evidence(ENVY_NOTIONS[place + 1]);
    return option(label, false, failure.text, failure.picture);
  });
  const met =
    rank < ENVY_NOTIONS.length ? `It is ${NOTIONS[ENVY_NOTIONS[rank]].name}, but not` : 'It is not even';
  const task = question(
    'What is the strictest notion that this allocation meets?',
    options,
    `${met} ${NOTIONS[ENVY_NOTIONS[rank - 1]].name}. ${text}`,
    picture,
  );
  return script(facts, [{ text: 'Ada and Ben agree on these values.', picture: facts.bundles(ADA), task }]);
}

export const envy: Lesson = {
  title: 'Envy',
  summary: 'Why envy cannot always be avoided, and three ways to forgive a little.',
  source: 'Barman et al., Definitions 4 to 6',
  stages: [
    { title: 'Nobody wants to trade', write: tastes },
    { title: 'One piano', write: piano },
    { title: 'Forgive one good', write: upToOne },
    { title: 'But not a huge one', write: lessPreferred },
    { title: 'Even the least good', write: upToAny },
    again(strictest),
  ],
};
