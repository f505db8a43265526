import type { Work } from '../../anytime/work';
import { seededRandom, type Random } from '../../model/random';
import { lastPossible } from '../bounds/residues';
import { evenOut } from '../heuristics/karmarkar-karp';
import { balancePiles, dealGreedily } from '../heuristics/repartition';
import type { Split } from '../problem/partitioning';
import { completePiles } from './bin-completion';
import { descend } from './bisection';

/** With no more goods than this, bin completion ends before any other method could help it. */
export const FEW_GOODS = 14;

/** Past this many goods, long piles are too many to list. */
const MOST_LISTED = 50;

/** Long piles can be evened out to their last digits, so the bound must be right to the last digit too. */
function* evenOutFully(split: Split, piles: number[][], random: Random): Work {
  const { ruler, goods, meter } = split;
  if (ruler.blur > 0) {
    split.limit(lastPossible(ruler.row, goods, split.high));
    if (meter.spend(5000 * goods.length)) yield;
  }
  yield* evenOut(split, piles, random);
}

/**
 * Works until the split is settled. No one method suits every shape, so they take turns and share their bounds: local
 * search when piles hold many goods, the descent when they hold few, and bin completion when there are few piles.
 */
export function* settleSplit(split: Split, seed: number): Work {
  if (!split.open) return;
  const { goods, pileCount, meter } = split;
  const piles = dealGreedily(split);
  split.offer(piles);
  meter.charge(goods.length * pileCount);
  if (!split.open) return;
  const completion = completePiles(split);
  if (goods.length <= FEW_GOODS || pileCount === 1) return yield* completion;

  const random = seededRandom(seed);
  const perPile = goods.length / pileCount;
  const short = perPile < 3.8;
  // The lane that has spent least goes next, so `spent` starts as a delay, and a lane's part is the inverse of its cost.
  const lanes = [
    { work: balancePiles(split, piles, random), cost: short ? 10 : perPile < 20 ? 2 : 8, spent: 0 },
    { work: completion, cost: 2 * pileCount + goods.length / 4, spent: 1 },
  ];
  if (perPile < 7 || goods.length <= MOST_LISTED) {
    lanes.push({
      work: descend(split, random),
      cost: short || goods.length <= MOST_LISTED ? 1 : 3,
      spent: short ? 2 : goods.length / 3,
    });
  }
  if (perPile >= 12)
    lanes.push({
      work: evenOutFully(split, piles, random),
      cost: goods.length <= MOST_LISTED ? 8 : 1,
      spent: 8,
    });
  while (split.open) {
    const lane = lanes.reduce((least, next) => (next.spent < least.spent ? next : least));
    lane.spent += lane.cost;
    if (!lane.work.next().done) yield;
  }
}
