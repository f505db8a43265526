// Korf's bin completion, with nogood recording: a complete search that fills one pile at a time, and starts again at
// a higher target after each success.
//
// Needs goods ranked best first.
// Ensures that the bounds meet.
// Sound because it skips only completions that another dominates (see `Completions`), and remainders that the
// counting bound or a nogood refutes.

import type { Work } from '../../anytime/anytime';
import { countingBound } from '../bounds/counting';
import type { Partitioning } from '../problem/partitioning';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
import { newState, Nogoods, toggleBit } from './nogoods';

/**
 * The piles worth trying around the best of some goods, one at a time.
 *
 * - Some pile holds the best good, and no pile needs more goods once it reaches the target.
 * - Of the goods that would finish a pile, the least will do: swapping it in only enriches another pile.
 * - For the same reason, several goods that together weigh as much as that one need not be tried in its place.
 * - Of equal goods, the first will do.
 */
class Completions {
  /** Places in `goods`, rising. */
  readonly places = [0];
  private readonly weights: number[];
  /** The weight of the goods from each place on. */
  private readonly rest: number[];
  /** By depth: the pile's weight, the most it may come to, and the next place to try, or −1 before the first. */
  private readonly sums: number[];
  private readonly limits: number[];
  private readonly nexts = [-1];
  private depth = 0;

  constructor(
    private readonly scaled: ScaledWeights,
    private readonly goods: readonly number[],
    private readonly target: Target,
    pileCount: number,
  ) {
    const weights = (this.weights = goods.map((good) => scaled.weights[good]));
    const rest = (this.rest = [...weights, 0]);
    for (let place = goods.length - 1; place >= 0; place--) rest[place] += rest[place + 1];
    this.sums = [weights[0]];
    this.limits = [rest[0] - (pileCount - 1) * target.demand];
  }

  /** Moves to the next pile and gives its size, or 0 if there are no more, or −1 after many steps without one. */
  advance(): number {
    const { places, sums, limits, nexts, weights, rest, scaled, goods } = this;
    const { demand } = this.target;
    for (let steps = 0; steps < 40; steps++) {
      const { depth } = this;
      if (depth < 0) return 0;
      const sum = sums[depth];
      let place = nexts[depth];
      if (place < 0) {
        if (depth === 0 && this.reaches(-1, 0)) {
          this.depth--;
          return 1;
        }
        place = nexts[depth] = this.firstTooSmall();
        if (place > places[depth] + 1) {
          let finisher = place - 1;
          while (finisher > places[depth] + 1 && scaled.alike(goods[finisher - 1], goods[finisher]))
            finisher--;
          const finished = sum + weights[finisher];
          if (finished <= limits[depth]) {
            limits[depth] = Math.min(limits[depth], finished + scaled.roundingError - 1);
            places[depth + 1] = finisher;
            return depth + 2;
          }
        }
      }
      if (place === weights.length || sum + rest[place] < demand || limits[depth] < demand) {
        this.depth--;
        continue;
      }
      let next = place + 1;
      while (next < weights.length && scaled.alike(goods[place], goods[next])) next++;
      nexts[depth] = next;
      if (sum + weights[place] + weights[weights.length - 1] > limits[depth]) continue;
      places[depth + 1] = place;
      sums[depth + 1] = sum + weights[place];
      limits[depth + 1] = limits[depth];
      nexts[depth + 1] = -1;
      this.depth++;
    }
    return -1;
  }

  /** The first later good that does not finish the pile. */
  private firstTooSmall(): number {
    let from = this.places[this.depth] + 1;
    let to = this.weights.length;
    while (from < to) {
      const middle = (from + to) >> 1;
      if (this.reaches(middle, this.weights[middle])) from = middle + 1;
      else to = middle;
    }
    return from;
  }

  /** Whether the pile reaches the target with the good at this place added, or with none for −1. */
  private reaches(place: number, weight: number): boolean {
    const sum = this.sums[this.depth] + weight;
    if (sum < this.target.demand) return false;
    if (sum >= this.target.safeDemand) return true;
    const { row } = this.scaled;
    let value = place < 0 ? 0n : row[this.goods[place]];
    for (let depth = 0; depth <= this.depth; depth++) value += row[this.goods[this.places[depth]]];
    return value >= this.target.amount;
  }
}

class BinCompletion {
  private readonly piles: (readonly number[])[] = [];
  /** The number of piles made, and then one bit for each good in them. */
  private readonly state: number[];
  /** The target only rises, so what failed once fails for good. */
  private readonly nogoods: Nogoods;

  constructor(private readonly problem: Partitioning) {
    this.state = newState(0, problem.scaled.weights.length);
    this.nogoods = new Nogoods(this.state.length);
  }

  /** Says whether it ruled the goods out; it gives up as soon as the target moves. */
  *fill(goods: readonly number[], target: Target): Work<boolean> {
    const { problem, piles, state, nogoods } = this;
    const pileCount = problem.pileCount - piles.length;
    const completions = new Completions(problem.scaled, goods, target, pileCount);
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
      if (countingBound(problem.scaled.weights, others, pileCount - 1) < target.demand) continue;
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

export function* binCompletion(problem: Partitioning): Work {
  const search = new BinCompletion(problem);
  if (problem.pileCount === 1) problem.offer([problem.goods]);
  else while (problem.open && !(yield* search.fill(problem.goods, problem.target)));
  problem.limit(problem.low);
}
