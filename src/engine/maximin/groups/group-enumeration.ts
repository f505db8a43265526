import { compareIntegers } from '../../model/rational';
import { weightPrices, type Prices } from '../bounds/configuration-lp';
import type { Outlook } from '../problem/perspective';
import type { Ruler, Target } from '../problem/scaled-weights';
import type { Scope } from '../problem/share';
import { Ledger } from './dual-bound';

/** Another agent's bundle, as a candidate for the group. */
export interface Candidate {
  readonly agent: number;
  /** Those that the agent who is looking values, best first. */
  readonly goods: readonly number[];
  readonly worth: bigint;
}

/**
 * A bundle of one good spoils at most one pile by leaving, and takes one pile with it. A bundle of two spoils two at
 * most, and if it is worth no more than the target, what is left of them makes one.
 */
function neverHelps(goods: readonly number[], worth: bigint, amount: bigint): boolean {
  return goods.length <= 1 || (goods.length === 2 && worth <= amount);
}

/** The groups whose goods might make one pile each that reaches a target, without listing all groups. */
export class Groups {
  /** Richest first. */
  readonly candidates: readonly Candidate[];
  /** Her bundle, and for MMS the pool too. */
  readonly own: readonly number[];
  /** How many others a group has, or null for any number. */
  readonly others: number | null;
  private readonly ledgers: Ledger[];

  /** No target will be below `least`. */
  constructor(
    { agent, allocation, worth, pool }: Outlook,
    scope: Scope,
    private readonly ruler: Ruler,
    least: bigint,
  ) {
    const candidates: Candidate[] = [];
    allocation.forEach((bundle, other) => {
      if (other === agent || (scope === 'any' && neverHelps(bundle, worth[other], least))) return;
      candidates.push({ agent: other, goods: ruler.ranked(bundle), worth: worth[other] });
    });
    this.own = scope === 'everyone' ? [...allocation[agent], ...pool] : allocation[agent];
    this.others =
      scope === 'any' ? null : Math.min(candidates.length, scope === 'everyone' ? Infinity : scope - 1);
    this.candidates = candidates.sort((a, b) => compareIntegers(b.worth, a.worth));
    this.ledgers = [this.ledgerFor(weightPrices(ruler))];
  }

  /** Lets these prices rule groups out too. They must cover every candidate that is `eligible`. */
  learn(prices: Prices): void {
    this.ledgers.push(this.ledgerFor(prices));
  }

  /** The candidates that the ledgers do not bar from every group. */
  eligible(need: number): Candidate[] {
    return this.candidates.filter((_, place) => this.ledgers.every((ledger) => ledger.admits(place, need)));
  }

  /** The heaviest target up to `high` that the ledgers allow this group, or `low` if none above it. */
  ceilingOf(members: readonly Candidate[], low: number, high: number): number {
    return this.ceiling(
      low,
      high,
      members.map((member) => this.candidates.indexOf(member)),
      this.candidates.length,
    );
  }

  /** The heaviest target up to `high` that the ledgers allow any group, or `low` if none above it. */
  ceiling(low: number, high: number, taken: readonly number[] = [], next = 0): number {
    while (low < high) {
      const middle = high - Math.floor((high - low) / 2);
      if (this.promising(taken, next, middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /**
   * Gives each group, as its other members, that the rules leave open; and null at each branch, as a chance to pause.
   * The target may rise in between. Taking a candidate is always tried first, which the two shortcuts rest on.
   * `allSettled` says whether every group given so far is known to fall short of the target.
   */
  *search(
    target: () => Target,
    allSettled: () => boolean,
  ): Generator<readonly Candidate[] | null, void, void> {
    const { candidates, others } = this;
    const taken: number[] = [];
    const refused: number[] = [];
    for (let next = 0; ;) {
      if (this.promising(taken, next, target().need)) {
        if (next < candidates.length && taken.length !== others) {
          const candidate = candidates[next];
          const useless = others === null && neverHelps(candidate.goods, candidate.worth, target().amount);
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
      // A bundle that reaches the target can join any group as a pile of its own, so refusing it gains nothing. That
      // needs the groups with it to have failed: one that is still open may yet raise the target past the bundle.
      while (
        last !== undefined &&
        others === null &&
        candidates[last].worth >= target().amount &&
        allSettled()
      )
        last = taken.pop();
      if (last === undefined) return;
      while (refused.length > 0 && refused[refused.length - 1] > last) refused.pop();
      refused.push(last);
      next = last + 1;
    }
  }

  private ledgerFor(prices: Prices): Ledger {
    return new Ledger(prices, this.own, this.candidates, this.others);
  }

  private outdoes(a: Candidate, b: Candidate): boolean {
    const { row } = this.ruler;
    return (
      a.goods.length >= b.goods.length && b.goods.every((good, place) => row[a.goods[place]] >= row[good])
    );
  }

  /** Whether the ledgers allow some group of those taken and any from `next` on. */
  private promising(taken: readonly number[], next: number, need: number): boolean {
    for (const ledger of this.ledgers) if (ledger.best(taken, next, need) < 0) return false;
    return true;
  }
}
