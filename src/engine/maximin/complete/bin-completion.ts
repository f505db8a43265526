import type { Work } from '../../anytime/work';
import { heaviestPoorest } from '../bounds/counting';
import type { Split } from '../problem/partitioning';
import type { Ruler, Target } from '../problem/scaled-weights';
import { DeadEnds, newState, toggleBit } from './nogoods';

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
    private readonly ruler: Ruler,
    private readonly goods: readonly number[],
    private readonly target: Target,
    pileCount: number,
  ) {
    const weights = (this.weights = goods.map((good) => ruler.weights[good]));
    const rest = (this.rest = [...weights, 0]);
    for (let place = goods.length - 1; place >= 0; place--) rest[place] += rest[place + 1];
    this.sums = [weights[0]];
    this.limits = [rest[0] - (pileCount - 1) * target.need];
  }

  /** Moves to the next pile and gives its size, or 0 if there are no more, or −1 after many steps without one. */
  advance(): number {
    const { places, sums, limits, nexts, weights, rest, ruler, goods } = this;
    const { need } = this.target;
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
          while (finisher > places[depth] + 1 && ruler.alike(goods[finisher - 1], goods[finisher]))
            finisher--;
          const finished = sum + weights[finisher];
          if (finished <= limits[depth]) {
            limits[depth] = Math.min(limits[depth], finished + ruler.blur - 1);
            places[depth + 1] = finisher;
            return depth + 2;
          }
        }
      }
      if (place === weights.length || sum + rest[place] < need || limits[depth] < need) {
        this.depth--;
        continue;
      }
      let next = place + 1;
      while (next < weights.length && ruler.alike(goods[place], goods[next])) next++;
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
    if (sum < this.target.need) return false;
    if (sum >= this.target.sure) return true;
    const { row } = this.ruler;
    let value = place < 0 ? 0n : row[this.goods[place]];
    for (let depth = 0; depth <= this.depth; depth++) value += row[this.goods[this.places[depth]]];
    return value >= this.target.amount;
  }
}

class Filler {
  private readonly piles: (readonly number[])[] = [];
  /** The number of piles made, and then one bit for each good in them. */
  private readonly state: number[];
  /** The target only rises, so what failed once fails for good. */
  private readonly deadEnds: DeadEnds;

  constructor(private readonly split: Split) {
    this.state = newState(0, split.ruler.weights.length);
    this.deadEnds = new DeadEnds(this.state.length);
  }

  /** Says whether it ruled the goods out; it gives up as soon as the target moves. */
  *fill(goods: readonly number[], target: Target): Work<boolean> {
    const { split, piles, state, deadEnds } = this;
    const pileCount = split.pileCount - piles.length;
    const completions = new Completions(split.ruler, goods, target, pileCount);
    for (let size = completions.advance(); size !== 0; size = completions.advance()) {
      if (split.meter.spend(size < 0 ? 800 : 200 + 12 * goods.length)) yield;
      if (split.target !== target) return false;
      if (size < 0) continue;
      const pile: number[] = [];
      const others: number[] = [];
      for (let place = 0; place < goods.length; place++) {
        (pile.length < size && completions.places[pile.length] === place ? pile : others).push(goods[place]);
      }
      if (pileCount === 2) {
        split.offer([...piles, pile, others]);
        if (split.target !== target) return false;
        continue;
      }
      if (heaviestPoorest(split.ruler.weights, others, pileCount - 1) < target.need) continue;
      piles.push(pile);
      this.toggle(pile);
      const failed = deadEnds.has(state) || (yield* this.fill(others, target));
      if (failed) deadEnds.add(state);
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

/** Bin completion: a complete search that fills one pile at a time, and ends with the split settled. */
export function* completePiles(split: Split): Work {
  const filler = new Filler(split);
  if (split.pileCount === 1) split.offer([split.goods]);
  else while (split.open && !(yield* filler.fill(split.goods, split.target)));
  split.limit(split.low);
}
