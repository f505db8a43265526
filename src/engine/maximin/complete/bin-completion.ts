// Korf's bin completion, with nogood recording: a complete search that fills one pile at a time, and starts again at
// a higher target after each success.
//
// Needs items ranked largest first.
// Ensures that the bounds meet.
// Sound because it skips only completions that another dominates (see `PileMethods`), and remainders that a
// bound or a nogood refutes.

import type { Work } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import type { Partitioning } from '../problem/partitioning';
import type { Target } from '../problem/scaled-weights';
import { newState, Nogoods, toggleBit } from './nogoods';
import { COVERING, type PileMethods } from './pile-methods';

class BinCompletion {
  private readonly piles: (readonly number[])[] = [];
  /** The number of piles made, and then one bit for each good in them. */
  private readonly state: number[];
  /** The target only rises, so what failed once fails for good. */
  private readonly nogoods: Nogoods;

  constructor(
    private readonly problem: Partitioning,
    private readonly methods: PileMethods,
  ) {
    this.state = newState(0, problem.scaled.weights.length);
    this.nogoods = new Nogoods(this.state.length);
  }

  /** Says whether it ruled the goods out; it gives up as soon as the target moves. */
  *fill(goods: readonly number[], target: Target): Work<boolean> {
    const { problem, piles, state, nogoods, methods } = this;
    const pileCount = problem.pileCount - piles.length;
    if (goods.length === 0) {
      // Only chores can run out early, and the piles that are left stay empty.
      problem.offer([...piles, ...indices(pileCount).map(() => [])]);
      return problem.target === target;
    }
    const completions = methods.completions(problem.scaled, goods, target, pileCount);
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
        continue;
      }
      if (methods.refutes(problem.scaled.weights, others, pileCount - 1, target.demand)) continue;
      piles.push(pile);
      this.toggle(pile);
      const failed = nogoods.has(state) || (yield* this.fill(others, target));
      if (failed) nogoods.add(state);
      piles.pop();
      this.toggle(pile);
      if (!failed) return false;
    }
    return true;
  }

  private toggle(pile: readonly number[]): void {
    this.state[0] = this.piles.length;
    for (const good of pile) toggleBit(this.state, good);
  }
}

export function* binCompletion(problem: Partitioning, methods = COVERING): Work {
  const search = new BinCompletion(problem, methods);
  if (problem.pileCount === 1) problem.offer([problem.goods]);
  else while (problem.open && !(yield* search.fill(problem.goods, problem.target)));
  problem.limit(problem.low);
}
