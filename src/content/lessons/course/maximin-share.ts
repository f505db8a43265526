import { greedyCut } from '../../exercises/model/greedy';
import { without } from '../../../engine';
import { Facts } from '../../examples/facts';
import { PAPER_EXAMPLES } from '../../examples/paper';
import { SHARE_EXAMPLES } from '../../examples/teaching';
import type { Level, PilesPicture } from '../../../explain/picture';
import { splitPiles } from '../../../notions/common/proof-parts';
import { again, agreedAtRandom, fresh } from '../fresh';
import { ADA, BEN, CHEN, script, type Lesson, type Script } from '../lesson';
import { emptied, numbers, pooled, question, split } from '../tasks';

const PIANO = 0;

/** Each good by itself, at its height. */
function singleGoods(facts: Facts, agent: number): PilesPicture {
  const view = facts.with([]).seenBy(agent);
  return view.picture(
    facts.goods.map((good) => ({ label: facts.good(good), goods: [good] })),
    { levels: [] },
  );
}

function twoPiles(): Script {
  const facts = new Facts(SHARE_EXAMPLES.twoPiles.doc);
  return script({ doc: emptied(facts.doc) }, [
    {
      text: 'Two children share a cake by “I cut, you choose”. Let Ada split these goods into two [piles], and let Ben choose first. Ada cannot count on Ben’s tastes, so must expect the poorer pile.',
      picture: singleGoods(facts, ADA),
    },
    {
      text: 'You are Ada. Press a good to put it on a pile, and again to move it.',
      task: split(facts, ADA, null, {
        prompt: 'Make the poorer pile worth as much as you can.',
        explanation: `Whatever Ben chooses, Ada gets ${facts.share('mms', ADA)}. That is Ada’s [maximin share|share]: the *max*imum over all splits of the *min*imum pile.`,
      }),
    },
  ]);
}

function threePiles(): Script {
  const facts = new Facts(SHARE_EXAMPLES.threePiles.doc);
  const task = split(facts, ADA, null, {
    prompt: 'Make the poorest of the three piles worth as much as you can.',
    explanation: `Ada’s maximin share is ${facts.share('mms', ADA)}, just short of a third, ${facts.average(ADA)}. *The poorest pile can never beat the average*, and whole goods may keep it lower.`,
  });
  return script({ doc: emptied(facts.doc) }, [
    { text: 'Chen joins them. Ada now makes a pile for each of the three, and chooses last.', task },
  ]);
}

function lumpy(): Script {
  const facts = new Facts(SHARE_EXAMPLES.threePiles.doc);
  const rest = without(facts.goods, PIANO);
  const view = facts.seenBy(CHEN);
  const level: Level = { ...facts.shareLevel(CHEN), kind: 'average' };
  const ben = facts.with([]).seenBy(BEN);
  return script(facts, [
    {
      text: `Everyone has a share, from their own values. To Ben the piano is worth ${facts.worth(BEN, [PIANO])}, and all the rest together ${facts.worth(BEN, rest)}.`,
      picture: singleGoods(facts, BEN),
      task: question(
        'With three piles, what is Ben’s maximin share?',
        numbers(facts.share('mms', BEN), [
          [
            facts.average(BEN),
            'That is a third of the total, but the piano fills just one pile. What is left for the other two?',
          ],
          [facts.worth(BEN, [PIANO]), 'Ben chooses last, and must expect the piano’s pile to be gone.'],
        ]),
        `The piano fills one pile, and the rest make two piles of ${facts.share('mms', BEN)}. A share bends to what whole goods allow, where a plain third, ${facts.average(BEN)}, does not.`,
        ben.picture(splitPiles(ben, facts.bestSplit(BEN).partition), { levels: [facts.shareLevel(BEN)] }),
      ),
    },
    {
      text: `The split is only imagined: it sets the bar. An allocation is [MMS] if everyone holds at least their *maximin share*. Here Chen holds ${facts.own(CHEN)} against a share of ${facts.share('mms', CHEN)}. By their own values, Ada and Ben have theirs too.`,
      picture: view.picture(view.bundles(undefined, [CHEN]), { levels: [level] }),
    },
  ]);
}

function inGroups(): Script {
  const result = new Facts(PAPER_EXAMPLES.flatmates.doc);
  const facts = result.with(result.allocation);
  const view = facts.seenBy(CHEN);
  const { group, low } = facts.verdict('gmms').shares[CHEN];
  const better = facts.evidence('gmms', CHEN).picture;
  const share: Level = { label: 'group share', kind: 'average', units: low };
  return script(facts, [
    {
      text: `Four flatmates have divided their things, and it is MMS. Chen holds ${facts.own(CHEN)}, and a split of all the goods into four would make sure of only ${facts.share('mms', CHEN)}.`,
      picture: view.picture(view.bundles()),
    },
    {
      text: `But Chen says to ${facts.agents(without(group, CHEN))}: “Suppose just we three pooled our bundles, and I split again.”`,
      task: split(facts, CHEN, group, {
        prompt: `You are Chen. Make every pile worth more than ${facts.own(CHEN)}.`,
        explanation: `Even choosing last, Chen would get ${facts.share('gmms', CHEN)}. So Chen has a complaint within this [group], which MMS does not hear.`,
      }),
    },
    {
      text: 'An allocation is [GMMS], for *groupwise maximin share*, if it allows no such complaint: nobody, in any group, can split its goods so that every pile beats what they hold.',
      picture: better,
    },
    {
      text: 'Checking only pairs gives the *pairwise maximin share*, or [PMMS]. The flatmates pass that: with Ada alone, Chen’s best split gains nothing. It took a group of three.',
      picture: pooled(facts, CHEN, [CHEN, ADA]).picture,
    },
    {
      text: `How bad is it? Divide what you hold by your share in your best group: for Chen, ${facts.own(CHEN)} ÷ ${facts.share('gmms', CHEN)}. The lowest that anyone gets, here ${facts.ratio}, is the [GMMS ratio|ratio]. At 1, an allocation is GMMS.`,
      picture: view.picture(view.bundles(group, [CHEN]), { levels: [view.ownLevel, share] }),
    },
  ]);
}

function freshSplit(round: number): Script {
  const facts = fresh(round, (below) => {
    const drawn = agreedAtRandom(below, [2, 2, 3], 14);
    const [greedy] = drawn.seenBy(ADA).poorestFirst(greedyCut(drawn.valuations, ADA));
    return drawn.units(ADA, greedy) < drawn.bestSplit(ADA).poorest && drawn;
  });
  const task = split(facts, ADA, null, {
    prompt: 'Find Ada’s maximin share.',
    explanation: `Ada’s maximin share is ${facts.share('mms', ADA)}: the best split’s poorest pile.`,
  });
  return script({ doc: emptied(facts.doc) }, [{ text: 'Three people divide these goods.', task }]);
}

export const maximinShare: Lesson = {
  title: 'I cut, you choose',
  summary: 'Split the goods yourself to find a fair share, first among everyone and then in every group.',
  source: 'Barman et al., Definitions 1 to 3',
  stages: [
    { title: 'Two piles', write: twoPiles },
    { title: 'Three piles', write: threePiles },
    { title: 'A share for everyone', write: lumpy },
    { title: 'A share in every group', write: inGroups },
    again(freshSplit),
  ],
};
