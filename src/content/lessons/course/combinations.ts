import { trySplit } from '../../../document/edits';
import { compareIntegers, fromOwners, indices, marginalValue, type Bundle } from '../../../engine';
import { Facts } from '../../examples/facts';
import { settingDoc } from '../../examples/household';
import { SETTING_EXAMPLES } from '../../examples/settings';
import type { PilesPicture } from '../../../explain/picture';
import { again, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Script } from '../lesson';
import { emptied, numbers, option, question } from '../tasks';

const SKATES = [0, 1];
const BIKES = [2, 3];

function together(): Script {
  const { doc } = SETTING_EXAMPLES.skatesAndBikes;
  const facts = new Facts(emptied(doc));
  // Each is somebody's, so that it shows at its own value and not at what it would add.
  const view = facts.with([facts.goods, [], []]).seenBy(ADA);
  const apart = (goods: Bundle): PilesPicture['groups'][number] => ({
    title: 'Apart',
    piles: goods.map((good) => ({ label: facts.good(good), goods: [good] })),
  });
  const compared = (goods: Bundle): PilesPicture =>
    view.grouped([apart(goods), { title: 'Together', piles: [{ label: 'Both', goods }] }], { levels: [] });
  const [bike] = BIKES;
  const extra = (goods: Bundle): bigint =>
    view.worth(goods) - view.worth([goods[0]]) - view.worth([goods[1]]);
  return script(facts, [
    {
      text: `So far a bundle was worth the sum of its goods. But one skate is worth ${view.amount(view.worth([0]))}, and the pair ${view.amount(view.worth(SKATES))}. The extra ${view.amount(extra(SKATES))} belongs to the [combination], and counts only if you hold both.`,
      picture: compared(SKATES),
    },
    {
      text: `It can go the other way, since you can ride only one thing at a time. The combination of bike and moped has an extra value of ${view.amount(extra(BIKES))}.`,
      picture: view.grouped([apart(BIKES)], { levels: [] }),
      task: question(
        'You hold the bike. How much does the moped add?',
        numbers(view.amount(view.worth(BIKES) - view.worth([bike])), [
          [view.amount(view.worth([bike])), 'That is what it is worth alone. Count the extra too.'],
          [view.amount(view.worth(BIKES)), 'That is what both are worth together.'],
          [view.amount(extra(BIKES)), 'That is just the extra. The moped’s own value counts too.'],
        ]),
        `Both come to ${view.amount(view.worth(BIKES))}. What a good *adds* now depends on the bundle, so Algorithm 1 takes the good that adds most. It still gives EF1, but no longer half of each share.`,
        compared(BIKES),
      ),
    },
  ]);
}

function differentPairs(): Script {
  const { doc, credit } = SETTING_EXAMPLES.differentPairs;
  const best = new Facts(doc);
  const byMaterial = fromOwners([0, 0, 1, 1], 2);
  const byKind = fromOwners([0, 1, 0, 1], 2);
  const facts = best.with(byMaterial);

  const possible = best.holds('gmms');
  return script({ doc, credit }, [
    {
      text: `Two cups and two pots are worth ${facts.worth(ADA, [0])} each. Ada likes a cup and a pot of *one material*, so splitting tin from clay makes Ada’s share ${facts.share('mms', ADA)}.`,
      picture: facts.againstShare(ADA, byMaterial),
    },
    {
      text: `Ben collects things of *one kind*, so splitting cups from pots makes Ben’s share ${facts.share('mms', BEN)} too.`,
      picture: facts.againstShare(BEN, byKind),
      task: question(
        'Can both get their share?',
        [
          option(
            'Yes, if Ada cuts and Ben chooses',
            possible,
            `To Ben, both of Ada’s piles are worth only ${facts.own(BEN)}.`,
            facts.againstShare(BEN, byMaterial),
          ),
          option(
            'Yes, another way',
            possible,
            'Each needs a whole pair, and any pair of Ada’s overlaps any pair of Ben’s.',
          ),
          option('No', !possible, 'Try giving each a pair.'),
        ],
        `Whichever pair Ada takes breaks both of Ben’s. So even *two people* can have no MMS allocation. The best GMMS ratio here is ${best.ratio}.`,
        facts.againstShare(BEN, byMaterial),
      ),
    },
    {
      text: 'Yet Ben envies nobody here. EF gave GMMS by levelling, which needed the *same total* in every split. Now a split can make value, so that arrow is gone.',
      picture: facts.evidence('gmms', BEN).picture,
    },
  ]);
}

function identical(): Script {
  const leximin = new Facts(SETTING_EXAMPLES.skatesAndBikes.doc);
  const facts = leximin.with([
    [0, 6],
    [1, 2],
    [3, 4, 5],
  ]);
  const { worstAgent, shares } = facts.verdict('gmms');
  const better = new Facts(trySplit(facts.doc, facts.allocation, worstAgent, shares[worstAgent]));
  const order = (each: Facts): number[] =>
    indices(3).sort((a, b) => compareIntegers(each.units(a), each.units(b)));
  const list = (each: Facts): string =>
    order(each)
      .map((agent) => each.own(agent))
      .join(', ');
  const linedUp = (each: Facts): PilesPicture => {
    const view = each.seenBy(ADA);
    return view.picture(view.bundles(order(each)), { levels: [] });
  };
  const [before, after] = [facts, better].map((each) => each.units(order(each)[0]));
  const above = 'Every pile of the split beats what Ada held, as all agree.';
  return script(leximin, [
    {
      text: `One result survives: Theorem 3, for people who *agree* on what every bundle is worth. Line the bundles up from the poorest: ${list(facts)}.`,
      picture: linedUp(facts),
    },
    {
      text: `Ada has a complaint: a split in which every pile is worth at least ${facts.share('gmms', worstAgent)}. Hand it out.`,
      picture: facts.evidence('gmms').picture,
      task: question(
        'What happens to the first number of the list?',
        [
          option('It rises', after > before, 'Compare the piles.'),
          option('It stays', after === before, above),
          option('It falls', after < before, above),
        ],
        `The list rises to ${list(better)}. That argument only *compared* bundles. It never added values, so combinations do it no harm.`,
        linedUp(better),
      ),
    },
    {
      text: `[Leximin|leximin] makes the list as high as it can be: ${list(leximin)}. No complaint can raise it, so there is none. *With identical values, leximin is GMMS, whatever the combinations.*`,
      picture: linedUp(leximin),
    },
  ]);
}

function freshPick(round: number): Script {
  const pool = [1, 2, 3];
  const { facts, gains } = fresh(round, (below) => {
    const row = indices(4).map(() => 3 + below(7));
    const partner = pool[below(3)];
    const extra = below(2) === 0 ? 2 + below(5) : -2 - below(2);
    const combinations = [{ goods: [0, partner], values: [extra] }];
    const drawn = new Facts(settingDoc({ combinations }, [row], [[0]]));
    const added = pool.map((good) => marginalValue(drawn.valuations, ADA, [0], good));
    const top = pool.filter((_, place) => added.every((gain) => gain <= added[place]));
    // The combination must decide: the good that adds most is not the one worth most alone.
    return top.length === 1 && pool.some((good) => row[good] > row[top[0]]) && { facts: drawn, gains: added };
  });
  const options = pool.map((good, place) =>
    option(
      facts.good(good),
      gains.every((gain) => gain <= gains[place]),
      `That adds ${facts.amount(ADA, gains[place])}, and another adds more.`,
    ),
  );
  const task = question(
    'Which good adds most to Ada’s bundle?',
    options,
    'What a good adds is its own value, plus the extra of any combination that it completes.',
  );
  return script(facts, [
    { text: 'Ada holds the piano. The last column is a combination’s extra value.', table: facts, task },
  ]);
}

export const combinations: Lesson = {
  title: 'Values that do not add up',
  summary: 'Goods that are worth more, or less, together: which results break, and which survives.',
  source: 'Barman et al., Theorem 3; Bouveret and Lemaitre',
  stages: [
    { title: 'More together, or less', write: together },
    { title: 'Two people, and no fair share', write: differentPairs },
    { title: 'When all agree', write: identical },
    again(freshPick),
  ],
};
