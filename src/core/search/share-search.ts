import type { Anytime } from '../anytime';
import type { Groups as Scope } from '../fairness/notion';
import type { Outlook } from '../fairness/outlook';
import type { Share } from '../fairness/verdict';
import { compareIntegers } from '../rational';
import { Groups, type Candidate } from './groups';
import { settleSplit } from './maximin';
import { Ruler, type Target } from './ruler';
import { Split } from './split';
import { Meter, type Work } from './work';

/** A group that a first look did not settle. */
interface OpenGroup {
  readonly members: readonly Candidate[];
  high: bigint;
}

const FIRST_LOOK = 4;
const MOST_OPEN = 200;

const ascending = (a: number, b: number): number => a - b;

class ShareSearch {
  share: Share;
  private readonly outlook: Outlook;
  private readonly scope: Scope;
  private readonly floor: bigint;
  private readonly seed: number;
  private readonly meter = new Meter();
  private readonly ruler: Ruler;
  private readonly own: readonly number[];
  private readonly groups: Groups;
  private target: Target;
  private open: OpenGroup[] = [];
  /** Whether every group has had its first look, so that only the open ones can still raise the share. */
  private surveyed = false;

  constructor(outlook: Outlook, scope: Scope, start: Share, floor: bigint, seed: number) {
    const { agent, row, allocation, worth, pool } = (this.outlook = outlook);
    this.scope = scope;
    this.share = start;
    this.floor = floor;
    this.seed = seed;
    const ruler = (this.ruler = new Ruler(row, start.high));
    this.target = ruler.target(this.bar + 1n);
    this.own = scope === 'everyone' ? [...allocation[agent], ...pool] : allocation[agent];
    const candidates: Candidate[] = [];
    allocation.forEach((bundle, other) => {
      if (other === agent) return;
      const candidate = { agent: other, goods: ruler.ranked(bundle), worth: worth[other] };
      if (scope !== 'any' || !Groups.neverHelps(candidate, this.target.amount)) candidates.push(candidate);
    });
    const others =
      scope === 'any' ? null : Math.min(candidates.length, scope === 'everyone' ? Infinity : scope - 1);
    this.groups = new Groups(ruler, this.own, candidates, others);
    this.limit(ruler.most(this.groups.ceiling(this.target.need - 1, ruler.target(start.high).need)));
  }

  /** Whether the upper bound fell so far that a new ruler would be much finer. */
  get coarse(): boolean {
    return !this.settled && this.ruler.blur > 0 && this.ruler.target(this.share.high).need < 2 ** 30;
  }

  *run(): Work {
    const { candidates } = this.groups;
    const tried = new Set<number>();
    if (this.scope === 'everyone') this.open.push({ members: candidates, high: this.share.high });
    else {
      for (const size of this.likelySizes()) {
        yield* this.firstLook(candidates.slice(0, size));
        tried.add(size);
      }
      for (const members of this.groups.search(() => this.target)) {
        if (this.settled) return;
        if (this.meter.spend(100 * candidates.length)) yield;
        if (!members || (tried.has(members.length) && members.at(-1) === candidates[members.length - 1]))
          continue;
        yield* this.firstLook(members);
        if (this.open.length >= MOST_OPEN) yield* this.settleOpen();
      }
    }
    this.surveyed = true;
    yield* this.settleOpen();
    this.limit(0n);
  }

  /** What a group must beat. */
  private get bar(): bigint {
    return this.share.low > this.floor ? this.share.low : this.floor;
  }

  private get settled(): boolean {
    return this.bar >= this.share.high;
  }

  private limit(high: bigint): void {
    const sound = high > this.bar ? high : this.bar;
    if (sound < this.share.high) this.share = { ...this.share, high: sound };
  }

  /** The share is most often set by the richest few bundles. Trying those first lets the target rule out the rest. */
  private *likelySizes(): Generator<number> {
    if (this.scope !== 'any') return;
    let total = this.outlook.worth[this.outlook.agent];
    const averages = this.groups.candidates.map(({ worth }, place) => ({
      size: place + 1,
      average: (total += worth) / BigInt(place + 2),
    }));
    for (const { size, average } of averages.sort((a, b) => compareIntegers(b.average, a.average))) {
      if (average > this.bar && !this.settled) yield size;
    }
  }

  private *firstLook(members: readonly Candidate[]): Work {
    const group = { members, high: this.share.high };
    yield* this.work(group, FIRST_LOOK, 0);
    if (group.high > this.bar) this.open.push(group);
  }

  /** The open groups take ever longer turns, so that a hard one cannot hide a better one. */
  private *settleOpen(): Work {
    for (let round = 1; this.open.length > 0; round++) {
      for (const group of this.open.sort((a, b) => compareIntegers(b.high, a.high))) {
        const alone = this.open.every((rival) => rival === group || rival.high <= this.bar);
        if (group.high > this.bar) yield* this.work(group, alone ? Infinity : FIRST_LOOK * 6 ** round, round);
      }
      this.open = this.open.filter(({ high }) => high > this.bar && !this.settled);
    }
  }

  private *work(group: OpenGroup, slices: number, round: number): Work {
    const { ruler, meter } = this;
    const pooled = [...this.own];
    for (const { goods } of group.members) pooled.push(...goods);
    const split = new Split(
      ruler,
      meter,
      ruler.ranked(pooled),
      group.members.length + 1,
      this.bar,
      group.high,
    );
    split.limit(this.share.high);
    if (meter.spend(500 + 100 * pooled.length)) yield;
    const work = settleSplit(split, this.seed + round * 2 ** 32);
    for (let slice = 1; ; slice++) {
      const { done } = work.next();
      if (split.low > this.bar) this.adopt(group.members, split);
      group.high = split.high;
      if (this.surveyed) this.limit(this.open.reduce((most, { high }) => (high > most ? high : most), 0n));
      if (done || slice >= slices) return;
      yield;
    }
  }

  private adopt(members: readonly Candidate[], { piles, low }: Split): void {
    const { agent, allocation, row } = this.outlook;
    const partition = (piles ?? []).map((pile) => [...pile]);
    for (const bundle of [this.own, ...members.map((member) => allocation[member.agent])]) {
      for (const good of bundle) if (row[good] === 0n) partition[0].push(good);
    }
    for (const pile of partition) pile.sort(ascending);
    const group = [agent, ...members.map((member) => member.agent)].sort(ascending);
    this.share = { low, high: this.share.high, group, partition: partition.sort((a, b) => a[0] - b[0]) };
    this.target = this.ruler.target(low + 1n);
  }
}

/**
 * Raises `low` and lowers `high` until the share is exact, or is known to be at most `floor`. Another seed makes the
 * heuristics take another path.
 */
export function* narrowShare(
  outlook: Outlook,
  scope: Scope,
  start: Share,
  floor: bigint,
  seed = 0,
): Anytime<Share> {
  if (start.high <= floor || start.high === start.low) return start;
  let search = new ShareSearch(outlook, scope, start, floor, seed);
  while (search.coarse) search = new ShareSearch(outlook, scope, search.share, floor, seed);
  for (const work = search.run(); !work.next().done;) yield search.share;
  return search.share;
}
