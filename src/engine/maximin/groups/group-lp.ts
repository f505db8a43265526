// The configuration LP over all groups at once, in which any other agent may stay out and take her bundle and one pile
// with her; and branch and price on who stays out.
//
// Needs an enumeration of groups, and the bounds on the share.
// Ensures a lower upper bound; and, by branching, a better share or a proof that there is none.
// Sound because each group is one way to leave bundles out, so the program relaxes them all. A branch ends only when
// its program is refuted, or when it holds one group and that is solved.

import type { Coroutine, Meter } from '../../anytime/anytime';
import { indices } from '../../model/allocation';
import { generateColumns, type LpSolution } from '../bounds/configuration-lp';
import type { LpProblem, OptionalBundles } from '../bounds/pricing';
import type { CandidateMember, GroupEnumeration } from './group-enumeration';
import type { ShareBounds } from './share-bounds';

/** Partitions the goods of a group for up to so many slices. */
export type GroupSolver = (members: readonly CandidateMember[], slices: number) => Coroutine;

/** What a bundle gains by staying out, in piles, in a branch where it must. It loses as much where it must not. */
const BRANCH_BONUS = 8;
/** A bundle that is nearer than this to being wholly in or out counts as such. */
const MIN_FRACTION = 0.01;
/** The slices for the group nearest to a solution: the first one, a fractional one, and one that is the group itself. */
const FIRST_SLICES = 300;
const ROUNDED_SLICES = 60;
const INTEGRAL_SLICES = 1000;

export class GroupLp implements LpProblem {
  readonly scaled: LpProblem['scaled'];
  readonly target: LpProblem['target'];
  readonly goods: readonly number[];
  readonly pileCount: number;
  readonly optional: OptionalBundles;
  /** For the branch at hand. */
  high: bigint;
  /** Those that reach `top` as they are. Each can join any group as a pile of its own, so none need stay out. */
  private readonly certain: readonly CandidateMember[];
  private readonly undecided: readonly CandidateMember[];
  private readonly tried = new Set<string>();

  /** It asks whether any group reaches `top`, and is of use until the cutoff rises. */
  constructor(
    private readonly bounds: ShareBounds,
    private readonly groups: GroupEnumeration,
    private readonly top: bigint,
  ) {
    const { others, own } = groups;
    this.scaled = bounds.scaled;
    this.target = bounds.target;
    this.high = top;
    const eligible = groups.eligible(this.target.demand);
    this.certain = others === null ? eligible.filter(({ worth }) => worth >= top) : [];
    this.undecided = eligible.slice(this.certain.length);
    this.goods = this.scaled.ranked([...own, ...eligible.flatMap(({ goods }) => goods)]);
    this.pileCount = eligible.length + 1;
    const bundles = this.undecided.map(({ goods }) => goods);
    const bonuses = bundles.map(() => 0);
    this.optional = { bundles, bonuses, maxOmitted: bundles.length - (others ?? 0), exact: others !== null };
  }

  get open(): boolean {
    return this.high >= this.target.amount;
  }

  limit(high: bigint): void {
    if (high >= this.high) return;
    this.high = high;
    if (this.optional.bonuses.every((bonus) => bonus === 0)) this.bounds.limit(high);
  }

  /** Needs `top` to be the upper bound, which it lowers. False if the program is too large. */
  *price(solveGroup: GroupSolver, meter: Meter): Coroutine<boolean> {
    const solution = yield* this.solve(meter);
    if (!solution || !this.open) return !this.open;
    yield* solveGroup(this.nearestGroup(solution.leftOut), FIRST_SLICES);
    return true;
  }

  /** Needs `top` to be the target. True if no group reaches it; false if the cutoff rose, or the program is too large. */
  *branch(solveGroup: GroupSolver, meter: Meter): Coroutine<boolean> {
    const { bonuses, maxOmitted, exact } = this.optional;
    const stale = (): boolean => this.bounds.target !== this.target;
    const free = indices(bonuses.length).filter((place) => bonuses[place] === 0);
    const out = bonuses.filter((bonus) => bonus > 0).length;
    if (exact && (out > maxOmitted || out + free.length < maxOmitted)) return true;
    if (free.length === 0) {
      yield* solveGroup(this.nearestGroup(bonuses), Infinity);
      return !stale();
    }
    const solution = yield* this.solve(meter);
    if (!this.open) return true;
    if (!solution || stale()) return false;

    const { leftOut } = solution;
    const fractional = free.filter((place) => Math.min(leftOut[place], 1 - leftOut[place]) > MIN_FRACTION);
    const members = this.nearestGroup(leftOut);
    const slices = fractional.length > 0 ? ROUNDED_SLICES : INTEGRAL_SLICES;
    const key = `${slices}: ${members.map(({ agent }) => agent).join()}`;
    if (!this.tried.has(key)) yield* solveGroup(members, slices);
    this.tried.add(key);

    // Branch on the poorest bundle in use: the LP needs its goods, so both branches move the bound most there.
    const cost = (place: number): number =>
      (1 - leftOut[place]) * (this.target.demand - this.scaled.weight(this.undecided[place].goods));
    const place = (fractional.length > 0 ? fractional : free).reduce((a, b) => (cost(b) > cost(a) ? b : a));
    for (const side of leftOut[place] > 0.5 ? [1, -1] : [-1, 1]) {
      bonuses[place] = side * BRANCH_BONUS;
      if (stale() || !(yield* this.branch(solveGroup, meter))) return false;
    }
    bonuses[place] = 0;
    return true;
  }

  private *solve(meter: Meter): Coroutine<LpSolution | null> {
    this.high = this.top;
    if (this.optional.maxOmitted < 0) this.limit(this.bounds.cutoff);
    if (this.goods.length === 0) this.limit(0n);
    return this.open ? yield* generateColumns(this, this.bounds.methods, this.top, meter) : null;
  }

  private nearestGroup(leftOut: readonly number[]): CandidateMember[] {
    const size = this.groups.others ?? leftOut.filter((part) => part < 0.5).length;
    const byUse = indices(leftOut.length).sort((a, b) => leftOut[a] - leftOut[b]);
    const places = byUse.slice(0, size).sort((a, b) => a - b);
    return [...this.certain, ...places.map((place) => this.undecided[place])];
  }
}
