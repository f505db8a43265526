import { IMPLICATIONS, type NotionKey } from '../../../engine';
import { Facts } from '../../examples/facts';
import { SCALE_EXAMPLES } from '../../examples/teaching';
import { NOTIONS } from '../../notions';
import type { Lesson, Option, Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { option, question } from '../tasks';
import { REASONS, specimen, wayBetween } from './arrows';

const [ADA, BEN] = [0, 1];

const term = (key: NotionKey): string => `[${NOTIONS[key].name}]`;

/** The scale has three notions that no earlier lesson teaches. */
function introductions(...keys: NotionKey[]): string[] {
  return (['prop', 'efx0', 'po'] as const)
    .filter((key) => keys.includes(key))
    .map((key) => `*${NOTIONS[key].name}* is new here. ${NOTIONS[key].definition}`);
}

function fromEnvyFree(): Script {
  const facts = new Facts(SCALE_EXAMPLES.envyFree.doc);
  const { group } = facts.verdict('gmms').shares[ADA];
  const seen = facts.allocation.map((bundle) => facts.worth(ADA, bundle));
  const average = (agents: readonly number[]): string =>
    `Those goods are worth ${facts.worth(ADA, facts.goodsOf(agents))} to her. ${agents.length} piles that each beat ${facts.own(ADA)} would need more than ${facts.amount(ADA, facts.units(ADA) * BigInt(agents.length))}.`;
  const gains = (agents: readonly number[]): boolean =>
    facts.bestCut(ADA, facts.goodsOf(agents), agents.length).low > facts.units(ADA);
  return {
    doc: facts.doc,
    text: [
      'You have met two families of [notions]: one about envy, one about shares. The paper’s Proposition 1 puts them on *one scale*, where an arrow means “implies”.',
      `This allocation is [envy-free|ef]. Ada holds ${seen[0]}, and values the other bundles at ${seen[1]} and ${seen[2]}.`,
    ],
    task: question(
      'With whom could Ada pool and cut, to make sure of more?',
      [
        ...[[1], [2], [1, 2]].map((others) =>
          option(facts.agents(others), gains([ADA, ...others]), average([ADA, ...others])),
        ),
        option('With nobody', !gains(group), 'Some group does give her more.'),
      ],
      { doc: facts.doc, view: { evidence: 'gmms', agent: ADA } },
    ),
    moral: [`${REASONS['ef-gmms']} So *EF implies GMMS*.`],
  };
}

function toEfx(): Script {
  const facts = new Facts(SCALE_EXAMPLES.oneMove.doc);
  const own = facts.units(ADA);
  const move = (good: number): Option => {
    const value = facts.units(ADA, [good]);
    const rest = facts.units(ADA, facts.allocation[BEN]) - value;
    return option(
      facts.good(good),
      value > 0n && rest > own,
      `The piles would be worth ${facts.amount(ADA, own + value)} and ${facts.amount(ADA, rest)}. Ada gets the poorer, which is no gain on ${facts.own(ADA)}.`,
    );
  };
  return {
    doc: facts.doc,
    text: [
      `Next, from shares back to envy. This allocation fails [EFX]: Ada holds ${facts.own(ADA)} and Ben ${facts.own(BEN)}, and some good of Ben’s can be set aside without ending her envy.`,
    ],
    task: question(
      `Ada pools with Ben, and cuts by moving one good to her side. Which makes both piles beat ${facts.own(ADA)}?`,
      facts.allocation[BEN].map(move),
      { doc: facts.doc, view: { evidence: 'efx', agent: ADA } },
    ),
    moral: [
      'The good that breaks EFX is the one that gives a better cut: her pile grows, and the other still beats what she held.',
      'So whatever fails EFX fails [PMMS], and with it GMMS. In other words, *GMMS implies EFX*, and so EFL and EF1. MMS implies none of them.',
    ],
  };
}

function eachArrow({ arrow }: LessonSettings): Script {
  const [from, to] = IMPLICATIONS.find((pair) => pair.join('-') === arrow) ?? IMPLICATIONS[0];
  const { doc, credit } = specimen(from);
  return {
    doc,
    credit,
    free: true,
    text: [
      `Every allocation that is ${term(from)} is also ${term(to)}, as long as all goods are given out.`,
      ...introductions(from, to),
      REASONS[arrow],
      `Try to break it: move the goods, and look for a tick on ${NOTIONS[from].name} with a cross on ${NOTIONS[to].name}. Then choose another arrow.`,
    ],
  };
}

function missingArrow({ from, to }: LessonSettings): Script {
  const way = wayBetween(from, to);
  const { doc, credit, name, shows } = specimen(from, way ? undefined : to);
  const again =
    'Choose any other two notions. Wherever no chain of arrows leads from one to the other, there is a counterexample.';
  if (!way) {
    const verdict = `*No.* This allocation is ${term(from)} but not ${term(to)}, and the [evidence] shows why.`;
    // One example serves many pairs, but its line is about the pair that it is named for.
    const line = name === `${NOTIONS[from].name} but not ${NOTIONS[to].name}` ? [shows] : [];
    return {
      doc,
      credit,
      view: { evidence: to },
      text: [verdict, ...line, ...introductions(from, to), again],
    };
  }
  const reason =
    way.length === 1
      ? '*Yes*, as every notion implies itself.'
      : `*Yes.* Follow the arrows: ${way.map(term).join(' → ')}. The stage before this one gives the reason for each.`;
  return { doc, credit, free: true, text: [reason, ...introductions(from, to), again] };
}

export const scale: Lesson = {
  title: 'The scale of fairness',
  summary:
    'Which notion implies which: a reason for every arrow, and a counterexample for every missing one.',
  source: 'Proposition 1',
  stages: [
    { title: 'From envy to shares', write: fromEnvyFree },
    { title: 'From shares to envy', write: toEfx },
    { title: 'Every arrow has a reason', parameters: ['arrow'], write: eachArrow },
    { title: 'The missing arrows', parameters: ['from', 'to'], write: missingArrow },
  ],
};
