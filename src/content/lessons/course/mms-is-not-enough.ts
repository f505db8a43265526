import { fromOwners, indices } from '../../../engine';
import { Facts } from '../../examples/facts';
import { crumbsFamily } from '../../examples/families';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { splitPiles } from '../../../notions/common/proof-parts';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, BEN, script, type Lesson, type Question, type Script } from '../lesson';
import type { LessonSettings } from '../parameters';
import { numbers, option, pooled, question } from '../tasks';

const FAMILY = ['n', 'big', 'epsilon'] as const;

function fiveGoods(): Script {
  const facts = new Facts(PAPER_EXAMPLES.fiveGoods.doc);
  const [mms, ef1] = [facts.holds('mms'), facts.holds('ef1')];
  const tooFew = `Split ${facts.goods.length} goods into ${facts.allocation.length} piles, and the poorest gets ${facts.share('mms', BEN)}. So everyone has their maximin share.`;
  const envy = facts.evidence('ef1');
  const view = facts.seenBy(BEN);
  const dealt = fromOwners(
    facts.goods.map((good) => good % 3),
    3,
  );
  const shares = view.picture(splitPiles(view, view.poorestFirst(dealt)));
  const remains = 'Set aside one of Ada’s goods, and the rest is still envied.';
  return script(facts, [
    {
      text: `Every good is worth ${facts.worth(ADA, [0])} to everyone. Ada takes ${facts.own(ADA)}, and leaves ${facts.own(BEN)} each to Ben and Chen. Few would call that fair.`,
      picture: facts.bundles(BEN),
      task: question(
        'Which of [MMS] and [EF1] does it meet?',
        [
          option('Both', mms && ef1, remains, envy.picture),
          option('Only MMS', mms && !ef1, remains),
          option('Only EF1', !mms && ef1, remains, envy.picture),
          option('Neither', !mms && !ef1, tooFew, shares),
        ],
        `${tooFew} *MMS says nothing about the leftovers*, so it does not even imply EF1.`,
        shares,
      ),
    },
    {
      text: `[GMMS] does object. By pooling with Ada alone, Ben could make sure of ${facts.share('gmms', BEN)}.`,
      picture: facts.evidence('gmms', BEN).picture,
    },
  ]);
}

function crumbs({ n, big, epsilon }: LessonSettings): Script {
  const facts = new Facts(crumbsFamily(n, big, epsilon));
  const last = n - 1;
  const name = facts.agent(last);
  const view = facts.seenBy(last);
  const best = view.picture(splitPiles(view, facts.bestSplit(last).partition));
  return script(facts, [
    {
      text: `It can be far worse. ${name} sees ${n - 1} large goods worth ${big} each, and holds only two crumbs worth ${epsilon} each. The other goods are worth nothing to ${name}.`,
      picture: facts.bundles(last),
      task: question(
        `With ${n} piles, what is ${name}’s [maximin share|share]?`,
        numbers(facts.share('mms', last), [
          [0, 'One pile gets no large good, but it need not be empty.'],
          [epsilon, 'Both crumbs may go in the same pile.'],
          [big, `There are ${n} piles to fill, and only ${n - 1} large goods.`],
        ]),
        `One pile lacks a large good, and both crumbs bring it to ${facts.share('mms', last)}: just what ${name} holds. The others have their shares too, so *this allocation is MMS*.`,
        best,
      ),
    },
    {
      text: 'The sliders set how many people there are, and what a large good and a crumb are worth. However you set them, one pile gets only the crumbs.',
      picture: best,
      adjustable: FAMILY,
    },
  ]);
}

/** Asks with whom the agent has a better split. Exactly one of the candidates must give one. */
function partnerQuestion(
  facts: Facts,
  agent: number,
  candidates: readonly number[],
  explanation: string,
): Question {
  const view = facts.seenBy(agent);
  const options = candidates.map((other) => {
    const { poorest, picture } = pooled(facts, agent, [agent, other], 'The best split');
    return option(
      facts.agent(other),
      poorest > view.own,
      `With ${facts.agent(other)}, the poorer pile is worth at most ${view.amount(poorest)}.`,
      picture,
    );
  });
  const prompt = `With whom can ${view.name} pool, split in two, and make sure of more than ${facts.own(agent)}?`;
  return question(prompt, options, explanation);
}

function partner({ n, big, epsilon }: LessonSettings): Script {
  const facts = new Facts(crumbsFamily(n, big, epsilon));
  const last = n - 1;
  const explanation = `${facts.agent(n - 3)} holds two large goods. One of them and a crumb in each pile make ${facts.share('gmms', last)}.`;
  return script(facts, [
    {
      text: `When everyone pools, there is one large good too few. But GMMS lets ${facts.agent(last)} choose the [group].`,
      picture: facts.bundles(last),
      task: partnerQuestion(facts, last, indices(last).slice(-3), explanation),
    },
    {
      text: `So the [GMMS ratio|ratio] of this MMS allocation is ${facts.ratio}. Slide the large good up, or the crumb down, and the ratio sinks towards 0.`,
      picture: facts.evidence('gmms', last).picture,
      adjustable: ['big', 'epsilon'],
    },
  ]);
}

function repair({ n, big, epsilon }: LessonSettings): Script {
  const before = new Facts(crumbsFamily(n, big, epsilon));
  const after = before.solvedBy('gmms');
  const last = n - 1;
  const name = before.agent(last);
  const losers = indices(n).filter((agent) => after.units(agent) < before.units(agent)).length;
  const floor = `GMMS includes MMS, and each of the others has a maximin share of ${before.share('mms', ADA)}: all that they hold now.`;
  const gains = { kind: 'gains', before, after } as const;
  return script(before, [
    {
      text: `The others agree with Ada, and see the bundles like this. A GMMS allocation must give ${name} one of the large goods.`,
      picture: before.bundles(ADA),
      task: question(
        'Who will end up poorer for it?',
        [
          option('One other', losers === 1, floor),
          option('All others', losers === last, floor),
          option('Nobody', losers === 0, 'Compare the two allocations.'),
        ],
        `${name} rises from ${before.own(last)} to ${after.own(last)}, and nobody falls: the two crumbs together are worth a full ${before.worth(ADA, before.allocation[last])} to the others.`,
        gains,
      ),
    },
    {
      text: '*GMMS can be better than MMS by any factor.* Move the sliders: GMMS gives everyone a large good’s worth, where MMS settles for two crumbs.',
      picture: gains,
      adjustable: FAMILY,
    },
  ]);
}

function freshPartner(round: number): Script {
  const others = [1, 2, 3];
  const facts = fresh(round, (below) => {
    const drawn = agreedAtRandom(below, [1, 1 + below(3), 1 + below(2), 1 + below(3)], 12);
    const own = drawn.units(ADA);
    const helps = others.filter((other) => drawn.bestSplit(ADA, [ADA, other]).poorest > own);
    const envied = others.filter((other) => drawn.units(other) > own);
    return helps.length === 1 && envied.length > 1 && drawn.holds('mms') && drawn;
  });
  const task = partnerQuestion(
    facts,
    ADA,
    others,
    'MMS hears only the split among all. GMMS hears this pair too.',
  );
  return script(facts, [
    {
      text: 'These four agree on the values, and the allocation is MMS.',
      picture: facts.bundles(ADA),
      task,
    },
  ]);
}

export const mmsIsNotEnough: Lesson = {
  title: 'MMS is not enough',
  summary:
    'Allocations that give everyone a maximin share and are plainly unfair, and how GMMS rules them out.',
  source: 'Barman et al., Sections 3 and 4',
  stages: [
    { title: 'Five equal goods', write: fiveGoods },
    { title: 'A share of crumbs', parameters: FAMILY, write: crumbs },
    { title: 'The right partner', parameters: FAMILY, write: partner },
    { title: 'What GMMS gives instead', parameters: FAMILY, write: repair },
    again(freshPartner),
  ],
};
