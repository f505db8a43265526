// The search for a share over groups, by iterative deepening. Each group that might beat the cutoff gets a brief
// max-min partitioning, and the undecided ones get ever longer ones.
//
// Needs sound bounds on the share.
// Ensures that the share is exact, or at most the floor.
// Sound because the upper bound falls only by dual bounds, by branch and price, or, once all groups are enumerated, to
// the highest bound of an open group.

import { Meter, type Coroutine } from '../../anytime/anytime';
import { byStride, interleave } from '../../anytime/scheduler';
import type { Bundle } from '../../model/allocation';
import { compareIntegers } from '../../model/rational';
import { lpSlices } from '../bounds/configuration-lp';
import { limitByCounting } from '../complete/pile-methods';
import { solvePartitioning } from '../complete/portfolio';
import { Partitioning } from '../problem/partitioning';
import type { ShareQuery } from '../problem/share';
import { countingPrices } from './dual-bound';
import { GroupEnumeration, type CandidateMember } from './group-enumeration';
import { GroupLp, type GroupSolver } from './group-lp';
import type { ShareBounds } from './share-bounds';

/** A group, as its other members, and the most that it might still reach. */
interface OpenGroup {
  readonly members: readonly CandidateMember[];
  high: bigint;
}

/** What a group gets at first, and how that grows with each round. */
const FIRST_SLICES = 4;
const SLICE_GROWTH = 6;

/** The slices before the LP is first considered, and the part of its cost that the search must have spent by then. */
const FIRST_LP = 20;
const LP_PAYBACK = 0.05;
/** By what factor the slices must grow before it is considered again. */
const LP_RETRY = 1.3;
/** Beside the LP, the enumeration gets one slice in about this many. */
const ENUMERATION_STRIDE = 15;

const MAX_OPEN_GROUPS = 200;

export class GroupSearch {
  private readonly groups: GroupEnumeration;
  private readonly meter = new Meter();
  private openGroups: OpenGroup[] = [];
  /** Whether every group has been tried, so that only the open ones can still raise the share. */
  private enumerated = false;

  constructor(
    private readonly query: ShareQuery,
    private readonly bounds: ShareBounds,
  ) {
    const { scaled, target } = bounds;
    this.groups = new GroupEnumeration(query.perspective, query.scope, scaled, target.amount);
    this.limitByDualBounds();
  }

  /** Once the enumeration has spent `LP_PAYBACK` of the LP's estimated cost, the LP gets most of the time. */
  *run(): Coroutine {
    const { bounds, groups } = this;
    const enumeration = this.searchAll();
    const manyLeft = (): boolean => bounds.open && !(this.enumerated && this.openGroups.length < 2);
    for (let slices = 0, due = FIRST_LP; bounds.open && !enumeration.next().done; slices++) {
      yield;
      if (slices < due || !manyLeft()) continue;
      const lp = new GroupLp(bounds, groups, bounds.high);
      if (due === FIRST_LP && bounds.cutoff >= 0n) {
        groups.learn(countingPrices(bounds.scaled, lp.goods));
        this.limitByDualBounds();
      }
      due = LP_RETRY * slices;
      if (slices < LP_PAYBACK * lpSlices(lp.goods.length)) continue;
      const searches = [
        { work: this.branchAndPrice(lp), stride: 1, pass: 0 },
        { work: enumeration, stride: ENUMERATION_STRIDE, pass: ENUMERATION_STRIDE },
      ];
      yield* interleave(byStride(searches, manyLeft));
    }
    bounds.limit(bounds.cutoff);
  }

  private limitByDualBounds(): void {
    const { scaled, target, high } = this.bounds;
    this.bounds.limit(scaled.maxValue(this.groups.ceiling(target.demand - 1, scaled.target(high).demand)));
  }

  /** Ends with the share, unless the program is too large. Branching starts afresh whenever the cutoff rises. */
  private *branchAndPrice(atUpperBound: GroupLp): Coroutine {
    const { bounds, groups, meter } = this;
    const solveGroup: GroupSolver = (members, slices) =>
      this.searchGroup({ members, high: bounds.high }, slices, 0);
    if (!(yield* atUpperBound.price(solveGroup, meter))) return;
    for (let target; bounds.open && bounds.target !== target;) {
      target = bounds.target;
      if (yield* new GroupLp(bounds, groups, target.amount).branch(solveGroup, meter))
        bounds.limit(bounds.cutoff);
    }
  }

  private *searchAll(): Coroutine {
    const { bounds, groups } = this;
    const { candidates } = groups;
    if (groups.others === candidates.length) this.openGroups.push({ members: candidates, high: bounds.high });
    else {
      const tried: number[] = [];
      for (const { size, average } of this.richestGroups()) {
        if (average <= bounds.cutoff || !bounds.open) break;
        yield* this.searchBriefly(candidates.slice(0, size));
        tried.push(size);
      }
      const allRefuted = (): boolean => this.openGroups.every(({ high }) => high <= bounds.cutoff);
      for (const members of groups.search(() => bounds.target, allRefuted)) {
        if (!bounds.open) return;
        if (this.meter.spend(100 * candidates.length)) yield;
        if (!members || (members.at(-1) === candidates[members.length - 1] && tried.includes(members.length)))
          continue;
        yield* this.searchBriefly(members);
        if (this.openGroups.length >= MAX_OPEN_GROUPS) yield* this.solveOpenGroups();
      }
    }
    this.enumerated = true;
    yield* this.solveOpenGroups();
  }

  /** The share is most often set by the richest few bundles. Trying those first lets the cutoff rule out the rest. */
  private richestGroups(): { size: number; average: bigint }[] {
    if (this.groups.others !== null) return [];
    let total = this.query.perspective.worth[this.query.perspective.agent];
    return this.groups.candidates
      .map(({ worth }, place) => ({ size: place + 1, average: (total += worth) / BigInt(place + 2) }))
      .sort((a, b) => compareIntegers(b.average, a.average));
  }

  private *searchBriefly(members: readonly CandidateMember[]): Coroutine {
    const group = { members, high: this.bounds.high };
    yield* this.searchGroup(group, FIRST_SLICES, 0);
    if (group.high > this.bounds.cutoff) this.openGroups.push(group);
  }

  /** The open groups get ever more slices, so that a hard one cannot hide a better one. */
  private *solveOpenGroups(): Coroutine {
    const { bounds } = this;
    for (let round = 1; this.openGroups.length > 0 && bounds.open; round++) {
      for (const group of this.openGroups.sort((a, b) => compareIntegers(b.high, a.high))) {
        const alone = this.openGroups.every((rival) => rival === group || rival.high <= bounds.cutoff);
        if (group.high > bounds.cutoff)
          yield* this.searchGroup(group, alone ? Infinity : FIRST_SLICES * SLICE_GROWTH ** round, round);
      }
      this.openGroups = this.openGroups.filter(({ high }) => high > bounds.cutoff);
    }
  }

  private *searchGroup(group: OpenGroup, slices: number, round: number): Coroutine {
    const { bounds, meter, groups } = this;
    const { scaled } = bounds;
    const { members } = group;
    const pooled = [...groups.own];
    for (const { goods } of members) for (const good of goods) pooled.push(good);
    if (meter.spend(500 + 100 * pooled.length)) yield;
    const high = group.high < bounds.high ? group.high : bounds.high;
    const ranked = scaled.ranked(pooled);
    const problem = new Partitioning(scaled, meter, ranked, members.length + 1, bounds.cutoff, high);
    limitByCounting(problem, bounds.methods);
    const work = solvePartitioning(problem, (this.query.seed ?? 0) + round * 2 ** 32, bounds.methods);
    for (let slice = 1; ; slice++) {
      problem.raise(bounds.cutoff);
      problem.limit(bounds.high);
      const { done } = work.next();
      if (problem.piles && problem.low > bounds.cutoff) this.adopt(members, problem.piles);
      group.high = problem.high;
      if (this.enumerated)
        bounds.limit(this.openGroups.reduce((max, { high }) => (high > max ? high : max), bounds.cutoff));
      if (done || slice >= slices) return;
      yield;
    }
  }

  private adopt(members: readonly CandidateMember[], piles: readonly Bundle[]): void {
    const { agent, allocation } = this.query.perspective;
    const group = [agent];
    const goods = [...this.groups.own];
    for (const member of members) {
      // A member whose bundle is one of the piles adds nothing to the evidence, so a group of any size omits her.
      const whole = (pile: Bundle): boolean =>
        pile.length === member.goods.length && member.goods.every((good) => pile.includes(good));
      const idle = this.groups.others === null ? piles.findIndex(whole) : -1;
      if (idle >= 0) piles = piles.toSpliced(idle, 1);
      else {
        group.push(member.agent);
        for (const good of allocation[member.agent]) goods.push(good);
      }
    }
    this.bounds.adopt(group, goods, piles);
  }
}
