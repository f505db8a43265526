import type { Bundle } from '../../engine';
import { bestSplit } from '../../explain/best-split';
import type { Level, Pile, PilesPicture } from '../../explain/picture';
import type { ProofStep } from '../../explain/proof';
import { Viewpoint } from '../../explain/viewpoint';
import { averageOf, held, levelQuantity, quantity, splitName, splitPiles } from './proof-parts';

// The arguments that bound a share by an average: the poorest pile of a split never beats it.

export function levelled(view: Viewpoint, piles: readonly Pile[], levels: readonly Level[]): PilesPicture {
  return view.grouped([{ piles, levelled: true }], { levels: [...levels, averageOf(view, piles)] });
}

export function poorestBelowAverage(
  view: Viewpoint,
  goods: Bundle,
  pileCount: number,
  conclusion: string,
): ProofStep {
  const split = bestSplit(view, goods, pileCount);
  const piles = splitPiles(view, split.partition);
  const average = averageOf(view, piles);
  return {
    text: `Piles of these goods cannot all beat the average, as ${splitName(view, split)} shows. ${conclusion}`,
    picture: view.picture(piles, { levels: [view.ownLevel, average] }),
    shows: [
      [quantity(view, 'poorest pile', split.poorest), '≤', levelQuantity(view, average), '≤', held(view)],
    ],
  };
}
