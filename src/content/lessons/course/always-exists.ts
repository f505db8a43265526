import { allocationAt } from '../../../analysis';
import { compareIntegers, indices, type Allocation } from '../../../engine';
import type { PilesPicture } from '../../../explain/picture';
import { largest } from '../../../explain/piles';
import { Facts } from '../../examples/facts';
import { binaryFamily, identicalFamily } from '../../examples/families';
import { LITERATURE } from '../../examples/literature';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, script, type Arrangement, type Lesson, type Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { numbers, option, proofScreens, question, reach } from '../tasks';

const PLACES = ['first', 'second', 'last'];

function binary({ seed }: LessonSettings): Script {
  const facts = new Facts(binaryFamily(seed));
  const empty = facts.with([]);
  return script(empty, [
    {
      text: 'Half of the share can always be had. For two kinds of values, all of it can. The first is [binary values|binary]: you want a good or you do not, so every value is 1 or 0. The slider draws other such values.',
      table: empty,
      adjustable: ['seed'],
    },
    {
      text: 'Pay no heed to shares.',
      table: empty,
      task: reach('ef1', empty, facts, {
        prompt: 'Give out the goods in any way that is [EF1].',
        explanation: 'Without your trying, this allocation is [GMMS] too. Was that luck?',
      }),
    },
  ]);
}

function census({ seed }: LessonSettings): Script {
  const all = new Facts(binaryFamily(seed));
  const fair = all.allThatAre('ef1');
  // The argument is clearest where she holds something, and still envies.
  const tallness = (facts: Facts): bigint =>
    facts.units(ADA) > 0n
      ? largest(facts.allocation.map((bundle) => facts.units(ADA, bundle))) - facts.units(ADA)
      : -1n;
  const facts = fair.reduce((best, next) => (tallness(next) > tallness(best) ? next : best));
  const [start, limited, ...rest] = proofScreens('binary', facts, { agent: ADA });
  const own = facts.units(ADA);
  const gmms = all.count('ef1', 'gmms');
  return script(facts, [
    {
      ...start,
      task: question(
        'In any EF1 allocation where Ada holds that, what is the most that another bundle can be worth to Ada?',
        numbers(`${own + 1n}`, [
          [`${own}`, 'That would be no envy at all. EF1 lets one good be set aside first.'],
          [`${own + 2n}`, 'Setting aside one good takes off only 1, and the envy would remain.'],
          [`${own + 3n}`, 'No good is worth more than 1, so setting one aside cannot close that gap.'],
        ]),
        limited.text,
        limited.picture,
      ),
    },
    ...rest,
    {
      text: `So it was no luck: *with binary values, EF1 implies GMMS*. Of all ${all.count()} allocations of these goods, ${fair.length} are EF1, and ${gmms} of those are GMMS. The slider tries other values.`,
      table: facts,
      adjustable: ['seed'],
    },
  ]);
}

function sortedValues(facts: Facts, allocation: Allocation): bigint[] {
  return allocation.map((bundle, agent) => facts.units(agent, bundle)).sort(compareIntegers);
}

function lift(facts: Facts, explanation: string): Arrangement {
  return reach('gmms', facts, facts.solvedBy('leximin'), {
    prompt: 'Lift the poorest until it is GMMS.',
    explanation,
  });
}

function levelling(): Script {
  const { doc, credit } = LITERATURE['pmms-not-mms'];
  const facts = new Facts(doc);
  const list = (allocation: Allocation): string => sortedValues(facts, allocation).join(', ');
  const explanation = `From ${list(facts.allocation)} to ${list(facts.solvedBy('leximin').allocation)}. When all agree, a better split can just *become* the group’s bundles. That lifts its poorest, and touches nobody else.`;
  return script({ doc, credit }, [
    {
      text: 'The second kind is [identical values|identical]: everyone agrees on what each good is worth.',
      task: lift(facts, explanation),
    },
  ]);
}

function firstDifference(a: readonly bigint[], b: readonly bigint[]): number {
  return a.findIndex((value, place) => value !== b[place]);
}

function leximin({ seed }: LessonSettings): Script {
  const facts = new Facts(identicalFamily(seed)).solvedBy('leximin');
  const best = sortedValues(facts, facts.allocation);
  const byList = new Map(
    indices(facts.count())
      .map((index) => allocationAt(facts.valuations, facts.census, index))
      .map((allocation) => [sortedValues(facts, allocation).join(), allocation]),
  );
  const ranked = [...byList.values()]
    .map((allocation) => ({ allocation, list: sortedValues(facts, allocation) }))
    .sort((a, b) => {
      const place = firstDifference(a.list, b.list);
      return compareIntegers(b.list[place], a.list[place]);
    });
  const linedUp = (allocation: Allocation): PilesPicture => {
    const view = facts.with(facts.seenBy(ADA).poorestFirst(allocation)).seenBy(ADA);
    return view.picture(view.bundles(), { levels: [] });
  };
  const options = ranked.slice(0, 3).map(({ allocation, list }) => {
    const place = Math.max(firstDifference(list, best), 0);
    const objection = `Read from the left: in the ${PLACES[place]} place, another list has ${best[place]} against ${list[place]}.`;
    return option(list.join(', '), list.join() === best.join(), objection, linedUp(allocation));
  });
  const shown = linedUp(ranked[3].allocation);
  return script(facts, [
    {
      text: `List the bundles’ values from the least up: here ${ranked[3].list.join(', ')}. The [leximin] allocation has the largest first entry; on a tie, the largest second; and so on. The slider draws other values.`,
      picture: shown,
      adjustable: ['seed'],
    },
    {
      text: 'These goods allow all three lists below.',
      picture: shown,
      task: question(
        'Which is leximin?',
        options,
        'No allocation has a higher list. We will see that this leaves no group a complaint.',
        linedUp(facts.allocation),
      ),
    },
    ...proofScreens('identical', facts.with(facts.seenBy(ADA).poorestFirst(facts.allocation))).slice(1),
  ]);
}

function freshLift(round: number): Script {
  const facts = fresh(round, (below) => {
    const drawn = agreedAtRandom(below, [2, 2, 2], 9);
    return drawn.holds('efx') && !drawn.holds('gmms') && drawn;
  });
  const task = lift(
    facts,
    'Each complaint showed a way to raise the list of values, and that cannot go on for ever.',
  );
  return script(facts, [{ text: 'These three agree on the values, so a GMMS allocation exists.', task }]);
}

export const alwaysExists: Lesson = {
  title: 'When GMMS always exists',
  summary: 'With values of 0 and 1, EF1 is enough. When all agree, lifting the poorest is.',
  source: 'Barman et al., Theorems 2 and 3',
  stages: [
    { title: 'Want it or not', parameters: ['seed'], write: binary },
    { title: 'Was that luck?', parameters: ['seed'], write: census },
    { title: 'When all agree', write: levelling },
    { title: 'The highest list', parameters: ['seed'], write: leximin },
    again(freshLift),
  ],
};
