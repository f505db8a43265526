// Korf's bin completion: a complete search that fills one pile at a time, and starts again at a higher target after
// each success.
//
// Needs items ranked largest first.
// Ensures that the bounds meet.
// Sound because it skips only completions that another dominates (see `Completions`), and remainders that a
// bound refutes.

import type { Coroutine } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import type { Partitioning } from '../problem/partitioning';
import { Completions } from './completions';
import { COVERING, type PileMethods } from './pile-methods';

/** Extends `piles` with the remaining goods. True if no extension reaches the target; false once the target rises. */
function* fill(
  problem: Partitioning,
  methods: PileMethods,
  piles: readonly (readonly number[])[],
  goods: readonly number[],
): Coroutine<boolean> {
  const { scaled, target } = problem;
  const pileCount = problem.pileCount - piles.length;
  if (goods.length === 0) {
    // Only chores can run out early, and the piles that are left stay empty.
    problem.offer([...piles, ...indices(pileCount).map(() => [])]);
    return problem.target === target;
  }
  const completions = new Completions(scaled, goods, target, pileCount);
  for (let size = completions.advance(); size !== 0; size = completions.advance()) {
    if (problem.meter.spend(size < 0 ? 800 : 200 + 12 * goods.length)) yield;
    if (problem.target !== target) return false;
    if (size < 0) continue;
    const pile: number[] = [];
    const others: number[] = [];
    for (let place = 0; place < goods.length; place++) {
      (pile.length < size && completions.places[pile.length] === place ? pile : others).push(goods[place]);
    }
    if (pileCount === 2) {
      problem.offer([...piles, pile, others]);
      if (problem.target !== target) return false;
    } else if (methods.bound(scaled.weights, others, pileCount - 1) >= target.demand) {
      if (!(yield* fill(problem, methods, [...piles, pile], others))) return false;
    }
  }
  return true;
}

export function* binCompletion(problem: Partitioning, methods = COVERING): Coroutine {
  if (problem.pileCount === 1) problem.offer([problem.goods]);
  else while (problem.open && !(yield* fill(problem, methods, [], problem.goods)));
  problem.limit(problem.low);
}
