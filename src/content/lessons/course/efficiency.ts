import { Facts } from '../../examples/facts';
import { householdDoc } from '../../examples/household';
import { again, digitRows, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Question, type Script } from '../lesson';
import { letterOf, plotOf } from '../plots';
import { numbers, option, question } from '../tasks';

const TASTES = householdDoc([
  [7, 6, 4, 2],
  [9, 4, 1, 2],
]);

const TIED = householdDoc([
  [6, 3, 1],
  [1, 2, 4],
]);

const productOf = (facts: Facts): number => Number(facts.units(ADA) * facts.units(BEN));
const pairOf = (facts: Facts): string => `${facts.own(ADA)} and ${facts.own(BEN)}`;
const productText = (facts: Facts): string => `${facts.own(ADA)} × ${facts.own(BEN)} = ${productOf(facts)}`;
const fromLeft = (list: readonly Facts[]): Facts[] =>
  list.toSorted((a, b) => Number(a.units(ADA) - b.units(ADA)));

/** The Pareto optimal allocations, the largest product first. */
const byProduct = (facts: Facts): Facts[] =>
  facts.allThatAre('po').sort((a, b) => productOf(b) - productOf(a));

function waste(): Script {
  const turns = new Facts(TASTES).solvedBy('round-robin');
  const frontier = fromLeft(turns.allThatAre('po'));
  const loserIn = (facts: Facts): number | undefined =>
    [ADA, BEN].find((agent) => facts.units(agent) < turns.units(agent));
  const place = frontier.findIndex((facts) => loserIn(facts) === undefined);
  const rivals = frontier.slice(place - 1, place + 2);
  const options = rivals.map((rival, at) => {
    const loser = loserIn(rival) ?? ADA;
    return option(
      `${letterOf(at + 1)}: ${pairOf(rival)}`,
      rival === frontier[place],
      `${turns.agent(loser)} would drop from ${turns.own(loser)} to ${rival.own(loser)}.`,
    );
  });
  return script(turns, [
    {
      text: `There are ${turns.count()} ways to give out these goods, and each is a dot: further right is better for Ada, and higher is better for Ben. The boxes and the letter A mark what [round robin|round-robin] gives.`,
      table: turns,
      picture: plotOf(turns, { marked: [turns] }),
    },
    {
      text: `At A, Ada and Ben hold ${pairOf(turns)}.`,
      picture: plotOf(turns, { marked: [turns, ...rivals] }),
      task: question(
        'Which move from A would neither of them refuse?',
        options,
        'Someone gains and nobody loses, so A wasted value. Taking turns is fair, but it need not be efficient.',
      ),
    },
    {
      text: `An allocation is [Pareto optimal|po] if no other is as good for all and better for one. Here ${turns.count('po')} are: no dot lies above and to the right of them. They form the *Pareto frontier*.`,
      picture: plotOf(turns, { holds: ['po'], marked: [turns], frontier: true }),
    },
  ]);
}

function unfair(): Script {
  const facts = new Facts(TASTES);
  const greedy = facts.with([facts.goods, []]);
  return script(greedy, [
    {
      text: 'At A, Ada has everything. Any change would cost Ada something, so this is Pareto optimal too. *Efficient does not mean fair.*',
      picture: plotOf(facts, { holds: ['po'], marked: [greedy], frontier: true }),
    },
    {
      text: 'Now the blue dots are the allocations that are [EF1].',
      picture: plotOf(facts, { holds: ['ef1'], frontier: true }),
      task: question(
        'How many are both EF1 and Pareto optimal?',
        numbers(facts.count('ef1', 'po'), [
          [1, 'There are more blue dots on the line.'],
          [facts.count('ef1'), 'Those are all the blue dots. Count only those on the line.'],
          [facts.count('po'), 'That is the whole frontier. Its ends are not EF1.'],
        ]),
        'So here we can have both. Is there a rule that always finds such an allocation?',
        plotOf(facts, { holds: ['ef1', 'po'], frontier: true }),
      ),
    },
  ]);
}

/** The three Pareto optimal allocations with the largest products, and the question which is best. */
function contest(facts: Facts, explanation: string): { best: Facts; marked: Facts[]; task: Question } {
  const leaders = byProduct(facts).slice(0, 3);
  const [[best], marked] = [leaders, fromLeft(leaders)];
  const task = question(
    'Which has the largest Nash welfare?',
    marked.map((each, place) =>
      option(
        `${letterOf(place)}: ${pairOf(each)}`,
        each === best,
        `${productText(each)}. Another is larger.`,
      ),
    ),
    `${productText(best)}. ${explanation}`,
    plotOf(facts, { marked, product: productOf(best) }),
  );
  return { best, marked, task };
}

function nash(): Script {
  const facts = new Facts(TASTES);
  const { best, marked, task } = contest(
    facts,
    'That is the product all along the dashed curve, and every other dot lies below it.',
  );
  return script(best, [
    {
      text: 'Multiply what the two hold: that is the [Nash welfare|nash]. It is 0 if either gets nothing. Compare shows its square root, the *geometric mean*, which ranks allocations the same way.',
      picture: plotOf(facts, { marked }),
      task,
    },
    {
      text: `A dot above and to the right would have a larger product, so the best one, ${letterOf(marked.indexOf(best))}, is Pareto optimal. It is also always EF1: envy that outlasts one good means that moving some good would raise the product.`,
      picture: plotOf(facts, { holds: ['ef1', 'po'], marked, product: productOf(best) }),
    },
  ]);
}

function tie(): Script {
  const facts = new Facts(TIED);
  const marked = fromLeft(byProduct(facts).slice(0, 2));
  const [first, second] = marked;
  const lead = productOf(first) - productOf(second);
  const both = `Work out both products: ${first.own(ADA)} × ${first.own(BEN)} and ${second.own(ADA)} × ${second.own(BEN)}.`;
  return script(first, [
    {
      text: `Other values. The boxes mark A. At B, the ${facts.good(1).toLowerCase()} goes to Ada instead.`,
      table: first,
      picture: plotOf(facts, { marked }),
    },
    {
      text: `Ada and Ben hold ${pairOf(first)} at A, and ${pairOf(second)} at B.`,
      picture: plotOf(facts, { marked }),
      task: question(
        'Which has the larger Nash welfare?',
        [
          option('A, the even one', lead > 0, both),
          option('B, with more in all', lead < 0, both),
          option('Neither', lead === 0, both),
        ],
        `Both reach ${productOf(first)}, and nothing beats that. *Nash optima can tie.* Ben prefers A and Ada prefers B, and a program that returns one has chosen between them.`,
        plotOf(facts, { marked, product: productOf(first) }),
      ),
    },
  ]);
}

function freshContest(round: number): Script {
  const facts = fresh(round, (below) => {
    const drawn = new Facts(householdDoc(digitRows(below, 2, 4)));
    const products = byProduct(drawn).map(productOf);
    return new Set(products.slice(0, 3)).size === 3 && drawn;
  });
  const { best, marked, task } = contest(facts, 'So this allocation is both EF1 and Pareto optimal.');
  return script(best, [
    {
      text: 'These three allocations are all Pareto optimal.',
      picture: plotOf(facts, { marked, frontier: true }),
      task,
    },
  ]);
}

export const efficiency: Lesson = {
  title: 'Wasting nothing',
  summary:
    'Every allocation as a dot: which of them waste value, and a rule that is both fair and efficient.',
  source: 'Pareto optimality and Nash welfare',
  stages: [
    { title: 'Better for both', write: waste },
    { title: 'Efficient is not fair', write: unfair },
    { title: 'The largest product', write: nash },
    { title: 'Two best allocations', write: tie },
    again(freshContest),
  ],
};
