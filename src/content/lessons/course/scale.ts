import { proofOfArrow } from '../../../document/view';
import { without } from '../../../engine';
import { NOTIONS, type NotionKey } from '../../../notions';
import { richest } from '../../../notions/common/proof-parts';
import { Facts } from '../../examples/facts';
import { ENVY_EXAMPLES, SCALE_EXAMPLES } from '../../examples/teaching';
import { CORE_NOTIONS, IMPLICATIONS, exampleWhere, wayBetween } from '../arrows';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Question, type Screen, type Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { numbers, option, proofScreens, question } from '../tasks';

/** What earlier lessons teach. */
const KNOWN: readonly NotionKey[] = ['ef', 'gmms', 'pmms', 'mms', 'efx', 'efl', 'ef1'];
const WITH_ARROWS: readonly NotionKey[] = [...KNOWN, 'prop', 'efx0'];

const term = (key: NotionKey): string => `[${NOTIONS[key].name}]`;

function fromEnvyFree(): Script {
  const facts = new Facts(SCALE_EXAMPLES.envyFree.doc);
  const [start, levelled, ...rest] = proofScreens('ef-gmms', facts, { agent: ADA });
  const view = facts.seenBy(ADA);
  const part = facts.evidence('prop', ADA);
  const richer = facts.worth(ADA, facts.allocation[richest(view, [1, 2])]);
  return script(facts, [
    {
      text: 'You have met notions about envy and notions about shares. They fit on *one scale*, where an arrow means “implies”. Start at the top: why does no envy mean no complaint in any group?',
      picture: { kind: 'scale', notions: KNOWN, lit: ['ef', 'gmms'] },
    },
    {
      ...start,
      task: question(
        'If goods could be poured until the three were level, how high would they stand?',
        numbers(facts.average(ADA), [
          [facts.own(ADA), 'That is the tallest. Pouring takes from it, and gives to the others.'],
          [richer, 'That is one of the bundles. Add all three, and share out the sum.'],
          [facts.amount(ADA, view.own + 1n), 'Pouring cannot lift all three above the tallest.'],
        ]),
        levelled.text,
        levelled.picture,
      ),
    },
    ...rest,
    {
      text: `That average over everyone has a notion of its own. An allocation is *proportional*, or [PROP], if each of n people holds 1/n of what all the goods are worth to them. So EF implies PROP too.`,
      picture: part.picture,
    },
  ]);
}

/** Asks which of Ben's goods gives Ada a better split by crossing over. Exactly one must. */
function moveQuestion(facts: Facts, explanation: string): Question {
  const view = facts.seenBy(ADA);
  const options = facts.allocation[BEN].map((good) => {
    const piles = [[...facts.allocation[ADA], good], without(facts.allocation[BEN], good)];
    const rest = view.worth(piles[1]);
    return option(
      facts.good(good),
      rest > view.own,
      `That leaves only ${view.amount(rest)} in the other pile: no gain on ${facts.own(ADA)}.`,
      view.picture(view.piles(piles), { litGoods: [good] }),
    );
  });
  const prompt = `Ada moves one of Ben’s goods across. Which makes both piles beat ${facts.own(ADA)}?`;
  return question(prompt, options, explanation);
}

function toEfx(): Script {
  const facts = new Facts(SCALE_EXAMPLES.oneMove.doc);
  const worthless = new Facts(SCALE_EXAMPLES.worthless.doc);
  const fair = new Facts(ENVY_EXAMPLES.efx.doc);
  return script(facts, [
    {
      text: 'Next, from shares back to envy. This allocation fails [EFX]: without one of Ben’s goods, Ada still envies.',
      picture: facts.bundles(ADA),
      task: moveQuestion(
        facts,
        'The good that breaks EFX also gives a better split: Ada’s pile grows, and the other stays above the line. So whatever fails EFX fails [PMMS], and with it GMMS.',
      ),
    },
    {
      text: 'Now turn that around, on an allocation that *is* GMMS. Ada envies Ben a little. Why must setting aside any good end that?',
      picture: fair.bundles(ADA),
    },
    ...proofScreens('pmms-efx', fair, { agent: ADA }),
    {
      text: 'So *GMMS implies EFX*, and with it EFL and EF1. MMS implies none of them.',
      picture: { kind: 'scale', notions: KNOWN, lit: ['gmms', 'pmms', 'efx', 'efl', 'ef1'] },
    },
    {
      text: 'The argument needed a good worth more than 0. [EFX0], *envy-free up to any good at all*, lets even a worthless good be the one set aside. This allocation is GMMS and EFX, but not EFX0: without the mug, Ada still envies.',
      table: worthless,
      picture: worthless.graph(Infinity, { withoutPool: true }),
    },
  ]);
}

function eachArrow({ arrow }: LessonSettings): Script {
  const pair = IMPLICATIONS.find((each) => each.join('-') === arrow) ?? IMPLICATIONS[0];
  const [from, to] = pair;
  const key = proofOfArrow(pair);
  const { doc, credit } = exampleWhere(from);
  const waste = new Facts(SCALE_EXAMPLES.wasteful.doc);
  return script({ doc, credit }, [
    {
      text: `Choose any arrow, and go on to see its reason. Every allocation that is ${term(from)} is also ${term(to)}, as long as all goods are given out.`,
      picture: { kind: 'scale', notions: WITH_ARROWS, lit: pair },
      adjustable: ['arrow'],
    },
    ...(key ? proofScreens(key, new Facts(doc)) : []),
    {
      text: 'One last notion has no arrow at all, as it is about waste. An allocation is *Pareto optimal*, or [PO], if no change helps someone and hurts nobody. This one is envy-free but not PO: exchanging the sofa for the bike helps both.',
      table: waste,
      picture: waste.graph(Infinity, { withoutPool: true }),
    },
  ]);
}

function missingArrow({ from, to }: LessonSettings): Script {
  const way = wayBetween(from, to);
  const { doc, credit } = exampleWhere(from, way ? undefined : to);
  const answer = !way
    ? `*No:* no chain of arrows leads from ${term(from)} to ${term(to)}. Go on for a counterexample.`
    : way.length === 1
      ? '*Yes*, as every notion implies itself.'
      : `*Yes.* Follow the arrows: ${way.map(term).join(' → ')}.`;
  const choice: Screen = {
    text: `Choose any two notions. ${answer}`,
    picture: { kind: 'scale', notions: CORE_NOTIONS, lit: way ?? [from, to] },
    adjustable: ['from', 'to'],
  };
  if (way) return script({ doc, credit }, [choice]);
  const { text, picture } = new Facts(doc).evidence(to);
  const counterexample = { text: `This allocation is ${term(from)} but not ${term(to)}. ${text}`, picture };
  return script({ doc, credit }, [choice, counterexample]);
}

function freshMove(round: number): Script {
  const facts = fresh(round, (below) => {
    const drawn = agreedAtRandom(below, [2, 4], 12);
    return (
      drawn.allocation[BEN].filter(
        (good) => drawn.units(ADA, without(drawn.allocation[BEN], good)) > drawn.units(ADA),
      ).length === 1 && drawn
    );
  });
  const task = moveQuestion(
    facts,
    'The good that breaks EFX gives the pair a better split. So GMMS implies EFX.',
  );
  return script(facts, [
    {
      text: 'This allocation is not EFX, so it cannot be GMMS. Show that.',
      picture: facts.bundles(ADA),
      task,
    },
  ]);
}

export const scale: Lesson = {
  title: 'The scale of fairness',
  summary:
    'Which notion implies which: a reason for every arrow, and a counterexample for every missing one.',
  source: 'Barman et al., Proposition 1',
  stages: [
    { title: 'From envy to shares', write: fromEnvyFree },
    { title: 'From shares to envy', write: toEfx },
    { title: 'Every arrow has a reason', parameters: ['arrow'], write: eachArrow },
    { title: 'The missing arrows', parameters: ['from', 'to'], write: missingArrow },
    again(freshMove),
  ],
};
