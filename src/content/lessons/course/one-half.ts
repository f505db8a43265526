import { indices, without } from '../../../engine';
import { Facts } from '../../examples/facts';
import { SHARE_EXAMPLES } from '../../examples/teaching';
import { again, agreedOn, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Script } from '../lesson';
import { numbers, option, proofScreens, question } from '../tasks';
import { limit, printed, trap } from './tightness';

function twice(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twice.doc);
  const view = facts.seenBy(ADA);
  const own = facts.own(ADA);
  const [claim, apart, together] = proofScreens('half', facts, { agent: ADA });
  // Without the upper line, which would answer the question.
  const inParts = apart.picture?.kind === 'piles' ? { ...apart.picture, levels: [view.ownLevel] } : undefined;
  const times = (factor: bigint): string => view.amount(factor * view.own);
  return script(facts, [
    {
      text: 'Algorithm 1 gives [EFL], which is weaker than GMMS. But EFL still gives everyone *at least half* of their [share] in every group. To see why, look at this EFL allocation through Ada’s eyes.',
      picture: view.picture(view.bundles()),
    },
    { ...apart, picture: inParts },
    {
      text: `So under EFL, a bundle of several goods is two parts, and each is worth at most Ada’s ${own}.`,
      picture: inParts,
      task: question(
        'What is the most that such a bundle can be worth to Ada?',
        numbers(times(2n), [
          [own, 'That is the limit on each part, and there are two parts.'],
          [times(3n), `Then one of the two parts would be worth more than ${own}.`],
          [
            facts.worth(ADA, facts.allocation[BEN]),
            'That is Ben’s piano, which passes only because it is alone.',
          ],
        ]),
        `${together.text} *That factor of two is where one half comes from.*`,
        together.picture,
      ),
    },
    claim,
  ]);
}

function loneGoods(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twice.doc);
  const [lone, ...rest] = proofScreens('half', facts, { agent: ADA }).slice(3);
  const others = facts.seenBy(ADA).goodsOf([ADA, CHEN]);
  return script(facts, [
    {
      ...lone,
      task: question(
        'Ada splits these goods into three piles. What can Ada make sure of?',
        numbers(facts.share('mms', ADA), [
          [facts.average(ADA), 'That is the average, but the piano lifts only the one pile that it is in.'],
          [
            facts.amount(ADA, facts.units(ADA, others), 2),
            'That is half of what is left beside the piano. Can those goods be halved exactly?',
          ],
        ]),
        'The piano fills one pile, and the other two must make do with the other goods. Now see why that holds for any split.',
        rest.at(-1)?.picture,
      ),
    },
    ...rest,
    {
      text: 'The whole proof: *1.* By EFL, a bundle of several goods is at most twice yours. *2.* A lone good lifts only one pile, so leave out it, its holder and one pile. *3.* The poorest pile that stays is at most the average, so at most twice yours.',
      picture: rest.at(-2)?.picture,
    },
  ]);
}

function freshBound(round: number): Script {
  const { facts, lone, several } = fresh(round, (below) => {
    const [holder, own] = [1 + below(3), 6 + below(5)];
    const parts = (sum: number, first = 1 + below(sum - 1)): number[] => [first, sum - first];
    const bundles = indices(4).map((agent) =>
      agent === ADA
        ? parts(own)
        : agent === holder
          ? [2 * own + 3 + below(8)]
          : [own - below(3), ...parts(own - below(3))],
    );
    const stay = without(indices(4), holder);
    const total = stay.flatMap((agent) => bundles[agent]).reduce((sum, value) => sum + value);
    return total % 3 === 0 && { facts: agreedOn(bundles), lone: holder, several: stay };
  });
  const view = facts.seenBy(ADA);
  const steps = proofScreens('half', facts, { agent: ADA });
  const [back, levelled] = steps.slice(-4);
  const total = view.worth(view.goodsOf(several));
  const limit = view.amount(2n * view.own);
  return script(facts, [
    {
      text: `This allocation is EFL, and Ada holds ${facts.own(ADA)}. Show that no split into four gives Ada more than ${limit}.`,
      picture: view.picture(view.bundles()),
      task: question(
        'Whose bundle do you leave out, with one pile?',
        [1, 2, 3].map((other) =>
          option(
            facts.agent(other),
            other === lone,
            `That bundle has several goods, so EFL already keeps it at ${limit} or less.`,
          ),
        ),
        'A lone good may be huge, but it lifts only one pile. By EFL, the bundles that stay are at most twice Ada’s.',
        back.picture,
      ),
    },
    {
      text: 'The goods that stay must fill three piles, and the poorest cannot beat their average.',
      picture: back.picture,
      task: question(
        'What is that average?',
        numbers(view.amount(total, 3n), [
          [facts.average(ADA), 'That still counts the lone good.'],
          [view.amount(total, 4n), 'One pile left with the lone good, so only three remain.'],
          [view.amount(total / 3n - 1n), 'Add up the three bundles, and divide by three.'],
        ]),
        `The poorest pile is at most the average, which is at most ${limit}. So Ada holds at least half of the share.`,
        levelled.picture,
      ),
    },
  ]);
}

export const oneHalf: Lesson = {
  title: 'Why one half',
  summary: 'EFL gives everyone half of their groupwise share, and the algorithm can promise no more.',
  source: 'Barman et al., Lemma 3, Theorem 1, Appendix A',
  stages: [
    { title: 'How rich can a bundle be?', write: twice },
    { title: 'The lone good', write: loneGoods },
    { title: 'A trap', parameters: ['n'], write: trap },
    { title: 'Ever more people', parameters: ['n'], write: limit },
    { title: 'A slip in the paper', parameters: ['numbers', 'n'], write: printed },
    again(freshBound),
  ],
};
