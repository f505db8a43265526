import { compareIntegers, indices, listAllocations, type Allocation } from '../../../engine';
import { Facts } from '../../examples/facts';
import { binaryFamily, identicalFamily } from '../../examples/families';
import { LITERATURE } from '../../examples/literature';
import type { Lesson, Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { emptied, numbers, option, question, reach } from '../tasks';

const NOTIONS = ['gmms', 'ef1'] as const;
const PLACES = ['least', 'second least', 'largest'];

function binary({ seed }: LessonSettings): Script {
  const facts = new Facts(binaryFamily(seed));
  return {
    doc: emptied(facts.doc),
    notions: NOTIONS,
    text: [
      'Half of the share can always be had. For two kinds of values, the whole of it can.',
      'The first is [binary values|binary]: an agent wants a good or does not, so her value just counts the goods that she wants.',
    ],
    task: reach('ef1', 'Give out the goods in any way that is [EF1]. Pay no heed to shares.', facts),
    moral: [
      'Now look at the verdicts: your allocation is [GMMS] too. Was that luck? Try another allocation, or move the slider for another [instance].',
    ],
  };
}

function census({ seed }: LessonSettings): Script {
  const facts = new Facts(binaryFamily(seed));
  const fair = facts.allThatAre('ef1');
  const hint =
    'Under EF1, no bundle beats hers by more than one good that she wants. Are there enough goods for every pile to beat hers?';
  return {
    doc: facts.with(facts.allocation).doc,
    free: true,
    notions: NOTIONS,
    text: [
      `The engine has just tried all ${facts.allocationCount} allocations of these goods, and found ${fair.length} that are [EF1].`,
    ],
    task: question(
      'How many of those fail [GMMS]?',
      numbers(fair.filter((each) => !each.holds('gmms')).length, [
        [1, `Not even one. ${hint}`],
        [Math.ceil(fair.length / 2), `With other values that could happen. ${hint}`],
      ]),
    ),
    moral: [
      'Say she holds h. Under EF1 every other bundle is worth at most h + 1 to her, so any group’s average is *below* h + 1. The poorest pile is a whole number, and at most that average: so at most h.',
      '*With binary values, EF1 implies GMMS* (Theorem 2). So Algorithm 1 always finds a GMMS allocation.',
    ],
  };
}

function sortedValues(facts: Facts, allocation: Allocation): bigint[] {
  return allocation.map((bundle, agent) => facts.units(agent, bundle)).sort(compareIntegers);
}

function levelling(): Script {
  const { doc, credit } = LITERATURE['pmms-not-mms'];
  const facts = new Facts(doc);
  const best = facts.solvedBy('leximin');
  const list = (allocation: Allocation): string => sortedValues(facts, allocation).join(', ');
  return {
    doc,
    credit,
    notions: NOTIONS,
    text: [
      'The second kind is [identical values|identical]. Everyone agrees on what a pile is worth, so a better cut for a group’s poorest agent can simply *become* the group’s bundles.',
      `At the start the bundles are worth ${list(facts.allocation)}.`,
    ],
    task: reach(
      'gmms',
      'Lift the poorest agent until it is [GMMS]. For a hint, open the GMMS verdict.',
      best,
    ),
    moral: [
      `From ${list(facts.allocation)} to ${list(best.allocation)}. Each complaint shows a way to lift a group’s poorest member, and touches nobody outside the group. That cannot go on for ever.`,
    ],
  };
}

function firstDifference(a: readonly bigint[], b: readonly bigint[]): number {
  return a.findIndex((value, place) => value !== b[place]);
}

function leximin({ seed }: LessonSettings): Script {
  const facts = new Facts(identicalFamily(seed)).solvedBy('leximin');
  const best = sortedValues(facts, facts.allocation);
  const lists = listAllocations(facts.valuations).map((allocation) => sortedValues(facts, allocation));
  const ranked = [...new Map(lists.map((list) => [list.join(), list])).values()].sort((a, b) => {
    const place = firstDifference(a, b);
    return compareIntegers(b[place], a[place]);
  });
  // Turning the three by the seed keeps the answer from always standing first.
  const offered = indices(3).map((place) => ranked[(place + seed) % 3]);
  return {
    doc: emptied(facts.doc),
    notions: NOTIONS,
    text: [
      'One allocation is sure to need no lifting. List the bundles’ values from the least up. The [leximin] allocation has the largest first entry; on a tie, the largest second; and so on.',
    ],
    task: question(
      'These goods allow all three lists. Which is leximin?',
      offered.map((list) => {
        const place = Math.max(firstDifference(list, best), 0);
        const objection = `Compare from the left. Another list first differs at the ${PLACES[place]} value, where it has ${best[place]} against ${list[place]}.`;
        return option(list.join(', '), list.join() === best.join(), objection);
      }),
      { doc: facts.doc },
    ),
    moral: [
      'Suppose that some group had a better cut. Handing it out would lift all its members above their old poorest, and leave the rest alone. That would be a better list, and there is none.',
      '*With identical values, the leximin allocation is GMMS* (Theorem 3).',
    ],
  };
}

export const alwaysExists: Lesson = {
  title: 'When GMMS always exists',
  summary: 'With values of 0 and 1, EF1 is enough. With identical values, leximin is.',
  source: 'Theorems 2 and 3',
  stages: [
    { title: 'Want it or not', parameters: ['seed'], write: binary },
    { title: 'Was that luck?', parameters: ['seed'], write: census },
    { title: 'When all agree', write: levelling },
    { title: 'Leximin', parameters: ['seed'], write: leximin },
  ],
};
