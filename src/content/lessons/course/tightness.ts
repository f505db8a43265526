import { compare, gmmsRatio, indices, rational, toFraction } from '../../../engine';
import { Facts } from '../../examples/facts';
import { tightFamily } from '../../examples/families';
import { ADA, BEN, script, type RatioPoint, type Screen, type Script } from '../lesson';
import { PARAMETERS, type LessonSettings } from '../parameters';
import { numbers, option, question } from '../tasks';

// The stages of “Why one half” about Appendix A: the guarantee cannot be raised.

const HALF = rational(1n, 2n);

export function trap({ n }: LessonSettings): Script {
  const facts = new Facts(tightFamily(n, 'corrected'));
  const [small, medium, large] = facts.allocation[BEN].map((good) => facts.worth(ADA, [good]));
  const view = facts.seenBy(ADA);
  const { partition } = facts.bestSplit(ADA);
  return script(facts, [
    {
      text: `Could a better proof promise more than half? Here is a trap for the algorithm. Ada sees ${n} large goods worth ${large} each, ${n - 1} medium ones worth ${medium}, and ${n - 1} small ones worth ${small}. Ada picks first.`,
      picture: facts.piles(ADA, 0),
    },
    {
      text: `Ada takes the piano. Now look at *Ben’s* values, which the others share. The piano is worth ${facts.worth(BEN, [0])}, and far above any other good. So they envy Ada, who may not pick again until they stop.`,
      picture: facts.piles(BEN, 2),
    },
    {
      text: 'They pick in turn. With two goods each, they are still below the piano, so Ada still waits.',
      picture: facts.piles(BEN, 2 + 4 * (n - 1)),
    },
    {
      text: 'With three goods each they draw level, and stop envying. But now the pool is empty: the trap has shut.',
      picture: facts.piles(BEN),
    },
    {
      text: `Back to Ada’s values. Ada holds only ${facts.own(ADA)}.`,
      picture: facts.bundles(ADA),
      task: question(
        `With all the goods in ${n} piles, what could Ada make sure of?`,
        numbers(facts.share('mms', ADA), [
          [facts.own(ADA), 'There is a large good for each pile, and the rest is still to add.'],
          [
            facts.amount(ADA, facts.units(ADA, [0, 1])),
            `Give ${n - 1} piles a medium good each. What is left for the last?`,
          ],
          [
            facts.worth(ADA, facts.allocation[BEN]),
            `The others’ bundles are worth that, but all the goods come to only ${facts.worth(ADA, facts.goods)}.`,
          ],
        ]),
        `Each pile gets a large good. One also gets all the small ones, and each other pile a medium one. All are worth ${facts.share('gmms', ADA)}, so the [GMMS ratio|ratio] is only ${facts.ratio}.`,
        view.picture(view.piles(partition)),
      ),
    },
  ]);
}

function ratioAt(n: number): RatioPoint {
  const { valuations, allocation } = new Facts(tightFamily(n, 'corrected'));
  return { n, ratio: gmmsRatio(valuations, allocation) };
}

export function limit({ n }: LessonSettings): Script {
  const { min, max } = PARAMETERS.n;
  const points = indices(max - min + 1).map((place) => ratioAt(min + place));
  const [first, last] = [points[0].ratio, points[points.length - 1].ratio];
  const falls = compare(last, first) < 0;
  const above = points.every(({ ratio }) => compare(ratio, HALF) > 0);
  const facts = new Facts(tightFamily(n, 'corrected'));
  const view = facts.seenBy(ADA);
  const chart = { kind: 'ratios', points, current: n } as const;
  const levels = [view.ownLevel, { label: 'twice Ada’s', kind: 'limit', units: 2n * view.own }] as const;
  return script(facts, [
    {
      text: `The trap works for any number n of people. Ada always holds ${facts.own(ADA)}. Each pile gets a large good, worth 1, and 1 − 1/n more in medium or small ones. So Ada could make sure of 2 − 1/n, here ${facts.share('gmms', ADA)}.`,
      picture: view.picture(view.piles(facts.bestSplit(ADA).partition), { levels }),
      task: question(
        'Where does the GMMS ratio go as n grows?',
        [
          option('Up to 1', !falls, `Ada still holds ${facts.own(ADA)}, while the share grows.`),
          option('Down to 1/2', falls && above, 'Work out the share for a larger n.'),
          option('Down to 0', !above, 'The result is EFL, so the piles never pass the upper line.'),
        ],
        `The ratio is n/(2n − 1): ${toFraction(first)} with ${min} people, and ${toFraction(last)} with ${max}. Each point is a real run, checked exactly.`,
        chart,
      ),
    },
    {
      text: `The slider sets the number of people. With ${n}, the ratio is ${facts.ratio}. It comes as close to 1/2 as you like, so *no more than one half can be promised*.`,
      picture: chart,
      adjustable: ['n'],
    },
  ]);
}

/** A link that asks for the printed values starts at them. */
export function printed({ n, numbers: version }: LessonSettings): Script {
  const corrected = new Facts(tightFamily(n, 'corrected'));
  const facts = new Facts(tightFamily(n, 'printed'));
  const swap = facts.firstCycle;
  if (!swap) throw new Error('The printed values give no cycle');
  const late = ({ instance }: Facts): string => instance.values[BEN][3 * n - 3];
  const envy = facts.envyAt(swap.step);
  const seen = (viewer: number, holder: number): string => facts.amount(viewer, envy.value(viewer, holder));
  const swapped = swap.cycle.includes(ADA) && swap.cycle.includes(BEN);
  const correction: Screen = {
    text: `An aside, for readers of the paper: our trap corrects one number in it. Here a medium or large good is worth ${late(corrected)} to Ben. So with this third good Ben draws level with the piano, and stops envying Ada.`,
    picture: corrected.piles(BEN, swap.step - 1),
  };
  const asPrinted: Screen[] = [
    {
      text: `As printed, those goods are worth only 1/2 − 1/n = ${late(facts)} to Ben. Three goods then come to ${seen(BEN, BEN)}, so Ben still envies Ada’s piano.`,
      picture: facts.piles(BEN, swap.step - 1),
    },
    {
      text: `And Ada values Ben’s three goods at ${seen(ADA, BEN)}, against the piano’s ${seen(ADA, ADA)}.`,
      picture: facts.piles(ADA, swap.step - 1),
      task: question(
        'What does the algorithm do next?',
        [
          option(
            'Chen picks',
            !swapped,
            'Ada and Ben envy each other, and rule 3 comes before the next pick.',
          ),
          option('A swap', swapped, 'Nobody is on a cycle.'),
          option('Ada picks', !envy.isEnvied(ADA), 'Ben still envies Ada.'),
        ],
        `Ada and Ben envy each other, so *they swap*. The trap fails, and the run ends with a ratio of ${facts.ratio}. The paper’s conclusion stands, but it needs the corrected values.`,
        facts.piles(ADA, swap.step + 1),
      ),
    },
  ];
  return version === 'printed' ? script(facts, asPrinted) : script(corrected, [correction, ...asPrinted]);
}
