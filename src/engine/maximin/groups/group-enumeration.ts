// Branch and bound over groups: it lists those whose goods might make one pile for each member that reaches a target.
//
// Needs targets that never fall.
// Ensures that if any group reaches the target, so does one that is listed.
// Sound because it skips a group only if a dual bound refutes it, or if one that was listed does at least as well.

import { compareIntegers } from '../../model/rational';
import { weightPrices, type DualPrices } from '../bounds/configuration-lp';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
import type { Perspective, Scope } from '../problem/share';
import { DualBound } from './dual-bound';

/** Another agent's bundle, as a candidate for the group. */
export interface CandidateMember {
  readonly agent: number;
  /** Those that the agent who is looking values, best first. */
  readonly goods: readonly number[];
  readonly worth: bigint;
}

/**
 * A bundle of one good spoils at most one pile by leaving, and takes one pile with it. A bundle of two spoils two at
 * most, and if it is worth no more than the target, what is left of them makes one. That holds for one or
 * two chores as well, but a single chore that leaves room in its pile can help.
 */
function neverHelps(goods: readonly number[], worth: bigint, amount: bigint): boolean {
  return (goods.length <= 1 && amount > 0n) || (goods.length <= 2 && worth <= amount);
}

export class GroupEnumeration {
  /** Richest first. */
  readonly candidates: readonly CandidateMember[];
  /** Her bundle, and for MMS the pool too. */
  readonly own: readonly number[];
  /** How many others a group has, or null for any number. */
  readonly others: number | null;
  private readonly dualBounds: DualBound[] = [];

  /** No target will be below `minTarget`. */
  constructor(
    { agent, allocation, worth, pool }: Perspective,
    scope: Scope,
    private readonly scaled: ScaledWeights,
    minTarget: bigint,
  ) {
    const candidates: CandidateMember[] = [];
    allocation.forEach((bundle, other) => {
      if (other === agent || (scope === 'any' && neverHelps(bundle, worth[other], minTarget))) return;
      candidates.push({ agent: other, goods: scaled.ranked(bundle), worth: worth[other] });
    });
    this.own = scope === 'everyone' ? [...allocation[agent], ...pool] : allocation[agent];
    this.others =
      scope === 'any' ? null : Math.min(candidates.length, scope === 'everyone' ? Infinity : scope - 1);
    this.candidates = candidates.sort((a, b) => compareIntegers(b.worth, a.worth));
    this.learn(weightPrices(scaled));
  }

  /** Lets these prices rule groups out too. They must cover every candidate that is `eligible`. */
  learn(prices: DualPrices): void {
    this.dualBounds.push(new DualBound(prices, this.own, this.candidates, this.others));
  }

  /** The candidates that the dual bounds do not bar from every group. */
  eligible(demand: number): CandidateMember[] {
    return this.candidates.filter((_, place) =>
      this.dualBounds.every((bound) => bound.admits(place, demand)),
    );
  }

  /** The heaviest target up to `high` that the dual bounds allow any group, or `low` if none above it. */
  ceiling(low: number, high: number): number {
    while (low < high) {
      const middle = high - Math.floor((high - low) / 2);
      if (this.promising([], 0, middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /**
   * Gives each group, as its other members, that the rules leave open; and null at each branch, as a chance to pause.
   * The target may rise in between. Taking a candidate is always tried first, which the two shortcuts rest on.
   * `allRefuted` says whether every group given so far is known to fall short of the target.
   */
  *search(
    target: () => Target,
    allRefuted: () => boolean,
  ): Generator<readonly CandidateMember[] | null, void, void> {
    const { candidates, others } = this;
    const taken: number[] = [];
    const refused: number[] = [];
    for (let next = 0; ;) {
      if (this.promising(taken, next, target().demand)) {
        if (next < candidates.length && taken.length !== others) {
          const candidate = candidates[next];
          const useless = others === null && neverHelps(candidate.goods, candidate.worth, target().amount);
          // With a refused bundle that matches it good for good, the group would do as well, and that has been tried.
          const dominated = useless || refused.some((place) => this.dominates(candidates[place], candidate));
          if (!dominated) taken.push(next);
          next++;
          continue;
        }
        yield taken.map((place) => candidates[place]);
      }
      yield null;
      let last = taken.pop();
      // A bundle that reaches the target can join any group as a pile of its own, so refusing it gains nothing. That
      // needs the groups with it to have failed: one that is still open may yet raise the target past the bundle.
      while (
        last !== undefined &&
        others === null &&
        candidates[last].worth >= target().amount &&
        allRefuted()
      )
        last = taken.pop();
      if (last === undefined) return;
      while (refused.length > 0 && refused[refused.length - 1] > last) refused.pop();
      refused.push(last);
      next = last + 1;
    }
  }

  private dominates(a: CandidateMember, b: CandidateMember): boolean {
    const { row } = this.scaled;
    const valueAt = (goods: readonly number[], place: number): bigint =>
      place < goods.length ? row[goods[place]] : 0n;
    const longer = a.goods.length > b.goods.length ? a.goods : b.goods;
    return longer.every((_, place) => valueAt(a.goods, place) >= valueAt(b.goods, place));
  }

  /** Whether the dual bounds allow some group of those taken and any from `next` on. */
  private promising(taken: readonly number[], next: number, demand: number): boolean {
    for (const bound of this.dualBounds) if (bound.best(taken, next, demand) < 0) return false;
    return true;
  }
}
