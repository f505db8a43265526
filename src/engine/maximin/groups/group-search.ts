import { Meter, type Work } from '../../anytime/work';
import type { Bundle } from '../../model/allocation';
import { compareIntegers } from '../../model/rational';
import { pricingSlices } from '../bounds/configuration-lp';
import { settleSplit } from '../complete/portfolio';
import { Split } from '../problem/partitioning';
import type { Outlook } from '../problem/perspective';
import type { Scope } from '../problem/share';
import { Groups, type Candidate } from './group-enumeration';
import { GroupMarket } from './group-lp';
import type { Bracket } from './share-bounds';

/** A group, as its other members, and the most that it might still reach. */
interface Prospect {
  readonly members: readonly Candidate[];
  high: bigint;
}

/** In slices. */
const FIRST_LOOK = 4;
const FIRST_PRICING = 20;

const MOST_PROSPECTS = 200;

/** Narrows a bracket by giving each group that might beat it a first look, and the undecided ones longer looks. */
export class GroupSearch {
  private readonly groups: Groups;
  private readonly meter = new Meter();
  private prospects: Prospect[] = [];
  /** Whether every group has had its first look, so that only the prospects can still raise the share. */
  private surveyed = false;
  private pricings = 0;

  constructor(
    private readonly outlook: Outlook,
    scope: Scope,
    private readonly bracket: Bracket,
    private readonly seed: number,
  ) {
    const { ruler, target } = bracket;
    this.groups = new Groups(outlook, scope, ruler, target.amount);
    bracket.limit(ruler.most(this.groups.ceiling(target.need - 1, ruler.target(bracket.high).need)));
  }

  /** A search that drags on is helped by prices, whenever it has spent about as much as they would cost. */
  *run(): Work {
    const { bracket } = this;
    const work = this.lookAtAll();
    for (let slices = 0, due = FIRST_PRICING; bracket.open && !work.next().done; slices++) {
      yield;
      if (slices < due || (this.surveyed && this.prospects.length < 2)) continue;
      const market = new GroupMarket(bracket, this.groups);
      const cost = pricingSlices(market.goods.length);
      due = 1.3 * slices;
      if (slices < 0.7 * cost) continue;
      due = 4 * slices;
      // Prices at the top lower the bound, and those just above the bar rule out most groups.
      const members = yield* market.price(
        this.pricings++ % 2 === 0 ? bracket.high : bracket.target.amount,
        this.meter,
      );
      if (members) yield* this.look({ members, high: bracket.high }, FIRST_PRICING + cost, this.pricings);
    }
    bracket.limit(0n);
  }

  private *lookAtAll(): Work {
    const { bracket, groups } = this;
    const { candidates } = groups;
    if (groups.others === candidates.length) this.prospects.push({ members: candidates, high: bracket.high });
    else {
      const tried: number[] = [];
      for (const { size, average } of this.richestGroups()) {
        if (average <= bracket.bar || !bracket.open) break;
        yield* this.firstLook(candidates.slice(0, size));
        tried.push(size);
      }
      const allSettled = (): boolean => this.prospects.every(({ high }) => high <= bracket.bar);
      for (const members of groups.search(() => bracket.target, allSettled)) {
        if (!bracket.open) return;
        if (this.meter.spend(100 * candidates.length)) yield;
        if (!members || (members.at(-1) === candidates[members.length - 1] && tried.includes(members.length)))
          continue;
        yield* this.firstLook(members);
        if (this.prospects.length >= MOST_PROSPECTS) yield* this.settleProspects();
      }
    }
    this.surveyed = true;
    yield* this.settleProspects();
  }

  /** The share is most often set by the richest few bundles. Trying those first lets the bar rule out the rest. */
  private richestGroups(): { size: number; average: bigint }[] {
    if (this.groups.others !== null) return [];
    let total = this.outlook.worth[this.outlook.agent];
    return this.groups.candidates
      .map(({ worth }, place) => ({ size: place + 1, average: (total += worth) / BigInt(place + 2) }))
      .sort((a, b) => compareIntegers(b.average, a.average));
  }

  private *firstLook(members: readonly Candidate[]): Work {
    const prospect = { members, high: this.bracket.high };
    yield* this.look(prospect, FIRST_LOOK, 0);
    if (prospect.high > this.bracket.bar) this.prospects.push(prospect);
  }

  /** The prospects take ever longer turns, so that a hard one cannot hide a better one. */
  private *settleProspects(): Work {
    const { bracket } = this;
    for (let round = 1; this.prospects.length > 0 && bracket.open; round++) {
      for (const prospect of this.prospects.sort((a, b) => compareIntegers(b.high, a.high))) {
        const alone = this.prospects.every((rival) => rival === prospect || rival.high <= bracket.bar);
        if (prospect.high > bracket.bar)
          yield* this.look(prospect, alone ? Infinity : FIRST_LOOK * 6 ** round, round);
      }
      this.prospects = this.prospects.filter(({ high }) => high > bracket.bar);
    }
  }

  private *look(prospect: Prospect, slices: number, round: number): Work {
    const { bracket, meter, groups } = this;
    const { ruler } = bracket;
    const { members } = prospect;
    const pooled = [...groups.own];
    for (const { goods } of members) for (const good of goods) pooled.push(good);
    if (meter.spend(500 + 100 * pooled.length)) yield;
    const split = new Split(
      ruler,
      meter,
      ruler.ranked(pooled),
      members.length + 1,
      bracket.bar,
      prospect.high < bracket.high ? prospect.high : bracket.high,
    );
    if (this.pricings > 0 && split.open) {
      split.limit(
        ruler.most(groups.ceilingOf(members, split.target.need - 1, ruler.target(split.high).need)),
      );
    }
    const work = settleSplit(split, this.seed + round * 2 ** 32);
    for (let slice = 1; ; slice++) {
      split.raise(bracket.bar);
      split.limit(bracket.high);
      const { done } = work.next();
      if (split.piles && split.low > bracket.bar) this.adopt(members, split.piles);
      prospect.high = split.high;
      if (this.surveyed)
        bracket.limit(this.prospects.reduce((most, { high }) => (high > most ? high : most), 0n));
      if (done || slice >= slices) return;
      yield;
    }
  }

  private adopt(members: readonly Candidate[], piles: readonly Bundle[]): void {
    const { agent, allocation } = this.outlook;
    const group = [agent];
    const goods = [...this.groups.own];
    for (const member of members) {
      // A member whose bundle came through whole shows nothing, so the evidence does without her if it may.
      const whole = (pile: Bundle): boolean =>
        pile.length === member.goods.length && member.goods.every((good) => pile.includes(good));
      const idle = this.groups.others === null ? piles.findIndex(whole) : -1;
      if (idle >= 0) piles = piles.toSpliced(idle, 1);
      else {
        group.push(member.agent);
        for (const good of allocation[member.agent]) goods.push(good);
      }
    }
    this.bracket.adopt(group, goods, piles);
  }
}
