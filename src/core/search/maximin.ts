import { seededRandom } from '../random';
import { balancePiles, dealGreedily } from './balance';
import { completePiles } from './completion';
import { descend } from './descent';
import type { Split } from './split';
import type { Work } from './work';

/** With no more goods than this, bin completion ends before any other method could help it. */
const FEW_GOODS = 14;

/**
 * Works until the split is settled. No one method suits every shape, so they take turns and share their bounds: local
 * search when piles hold many goods, the descent when they hold few, and bin completion when there are few piles.
 */
export function* settleSplit(split: Split, seed: number): Work {
  if (!split.open) return;
  const piles = dealGreedily(split);
  split.offer(piles);
  if (!split.open) return;
  const { goods, pileCount } = split;
  const completion = completePiles(split);
  if (goods.length <= FEW_GOODS) return yield* completion;

  const random = seededRandom(seed);
  const perPile = goods.length / pileCount;
  const lanes = [
    { work: balancePiles(split, piles, random), cost: perPile < 3.8 ? 10 : 1, spent: 0 },
    { work: completion, cost: pileCount <= 8 ? 1 : 2 * pileCount, spent: 1 },
    {
      work: descend(split, random),
      cost: perPile < 3.8 ? 1 : perPile < 7 ? 2 : Infinity,
      spent: perPile < 3.8 ? 2 : goods.length / 4,
    },
  ];
  while (split.open) {
    const lane = lanes.reduce((least, next) => (next.spent < least.spent ? next : least));
    lane.spent += lane.cost;
    if (!lane.work.next().done) yield;
  }
}
