import { compareIntegers } from '../rational';
import type { Ruler, Target } from './ruler';

/** Another agent's bundle, as a candidate for the group. */
export interface Candidate {
  readonly agent: number;
  /** Those that the agent who is looking values, best first. */
  readonly goods: readonly number[];
  readonly worth: bigint;
}

/** The groups whose goods might make one pile each that reaches a target, without listing all groups. */
export class Groups {
  /** Richest first. */
  readonly candidates: readonly Candidate[];
  private readonly ruler: Ruler;
  private readonly own: readonly number[];
  /** How many others a group has, or null for any number. */
  private readonly others: number | null;
  private need = -1;
  private ownSurplus = 0;
  private surpluses: number[] = [];

  constructor(ruler: Ruler, own: readonly number[], candidates: Candidate[], others: number | null) {
    this.ruler = ruler;
    this.own = own;
    this.others = others;
    this.candidates = candidates.sort((a, b) => compareIntegers(b.worth, a.worth));
  }

  /**
   * A bundle of one good spoils at most one pile by leaving, and takes one pile with it. A bundle of two spoils two at
   * most, and if it is worth no more than the target, what is left of them makes one.
   */
  static neverHelps({ goods, worth }: Omit<Candidate, 'agent'>, amount: bigint): boolean {
    return goods.length <= 1 || (goods.length === 2 && worth <= amount);
  }

  /** The heaviest target up to `high` that the surpluses allow any group, or `low` if none above it. */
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
   */
  *search(target: () => Target): Generator<readonly Candidate[] | null, void, void> {
    const { candidates, others } = this;
    const taken: number[] = [];
    const refused: number[] = [];
    for (let next = 0; ;) {
      if (this.promising(taken, next, target().need)) {
        if (next < candidates.length && taken.length !== others) {
          const candidate = candidates[next];
          const useless = others === null && Groups.neverHelps(candidate, target().amount);
          // With a refused bundle that matches it good for good, the group would do as well, and that has been tried.
          const outdone = useless || refused.some((place) => this.outdoes(candidates[place], candidate));
          if (!outdone) taken.push(next);
          next++;
          continue;
        }
        yield taken.map((place) => candidates[place]);
      }
      yield null;
      let last = taken.pop();
      // A bundle that reaches the target can join any group as a pile of its own, so refusing it gains nothing.
      while (last !== undefined && others === null && candidates[last].worth >= target().amount)
        last = taken.pop();
      if (last === undefined) return;
      while (refused.length > 0 && refused[refused.length - 1] > last) refused.pop();
      refused.push(last);
      next = last + 1;
    }
  }

  private outdoes(a: Candidate, b: Candidate): boolean {
    const { row } = this.ruler;
    return (
      a.goods.length >= b.goods.length && b.goods.every((good, place) => row[a.goods[place]] >= row[good])
    );
  }

  /**
   * A group's bundles must average the target, counting no good for more than that: their surpluses cannot sum below 0.
   * This takes the best that the candidates from `next` on could add.
   */
  private promising(taken: readonly number[], next: number, need: number): boolean {
    if (need !== this.need) {
      this.need = need;
      this.ownSurplus = this.surplus(this.own);
      this.surpluses = this.candidates.map(({ goods }) => this.surplus(goods));
    }
    const { surpluses, others } = this;
    let total = this.ownSurplus;
    for (const place of taken) total += surpluses[place];
    if (others === null) {
      for (let place = next; place < surpluses.length; place++) total += Math.max(0, surpluses[place]);
      return total >= 0;
    }
    const wanted = others - taken.length;
    if (wanted > surpluses.length - next) return false;
    const best = surpluses.slice(next).sort((a, b) => b - a);
    for (let place = 0; place < wanted; place++) total += best[place];
    return total >= 0;
  }

  private surplus(goods: readonly number[]): number {
    let surplus = -this.need;
    for (const good of goods) surplus += Math.min(this.need, this.ruler.weights[good]);
    return surplus;
  }
}
