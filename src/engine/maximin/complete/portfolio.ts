// An algorithm portfolio for max-min partitioning. No one method suits every shape, so several run side by side and
// share their bounds: local search when piles hold many goods, bisection when they hold few, and bin completion when
// there are few piles.
//
// Needs a problem whose bounds are sound.
// Ensures that the bounds meet.
// Sound because each method is sound alone, and bin completion, which always runs, is complete.

import type { Coroutine } from '../../anytime/anytime';
import { byStride, interleave } from '../../anytime/scheduler';
import { seededRandom, type Random } from '../../model/random';
import { residueBound } from '../bounds/residues';
import { karmarkarKarp } from '../heuristics/karmarkar-karp';
import { lpt } from '../heuristics/lpt';
import { repartitionPairs } from '../heuristics/repartition';
import type { Partitioning } from '../problem/partitioning';
import { binCompletion } from './bin-completion';
import { bisect } from './bisection';
import { COVERING } from './pile-methods';

/** With no more goods than this, bin completion ends before any other method could help it. */
export const FEW_GOODS = 14;

/** Past this many goods, long piles are too many to list. */
const MAX_LISTED = 50;

/** In goods to a pile: where piles stop being short, where bisection stops paying, and where differencing starts to. */
const SHORT_PILE = 3.8;
const MAX_FOR_BISECTION = 7;
const MIN_FOR_DIFFERENCING = 12;
const LONG_PILE = 20;

/** Differencing reaches the last digits, so the upper bound must be right to the last digit too. */
function* differenceToLastDigit(problem: Partitioning, piles: number[][], random: Random): Coroutine {
  const { scaled, goods, meter } = problem;
  if (scaled.roundingError > 0) {
    problem.limit(residueBound(scaled.row, goods, problem.high));
    if (meter.spend(5000 * goods.length)) yield;
  }
  yield* karmarkarKarp(problem, piles, random);
}

export function* solvePartitioning(problem: Partitioning, seed: number, methods = COVERING): Coroutine {
  if (!problem.open) return;
  const { goods, pileCount, meter } = problem;
  const piles = lpt(problem);
  problem.offer(piles);
  meter.charge(goods.length * pileCount);
  if (!problem.open) return;
  const completion = binCompletion(problem, methods);
  if (goods.length <= Math.max(FEW_GOODS, pileCount) || pileCount === 1) return yield* completion;

  const random = seededRandom(seed);
  const perPile = goods.length / pileCount;
  const [short, listable] = [perPile < SHORT_PILE, goods.length <= MAX_LISTED];
  const repartition = repartitionPairs(problem, piles, random);
  // The strides and delays are tuned on the benchmark's instances. They change only how soon the answer comes.
  const searches = [
    { work: repartition, stride: short ? 10 : perPile < LONG_PILE ? 2 : 8, pass: 0 },
    { work: completion, stride: 2 * pileCount + goods.length / 4, pass: 1 },
  ];
  if (perPile < MAX_FOR_BISECTION || listable)
    searches.push({
      work: bisect(problem, random, methods),
      stride: short || listable ? 1 : 3,
      pass: short ? 2 : goods.length / 3,
    });
  if (perPile >= MIN_FOR_DIFFERENCING)
    searches.push({ work: differenceToLastDigit(problem, piles, random), stride: listable ? 8 : 1, pass: 8 });
  yield* interleave(byStride(searches, () => problem.open));
}
