import type { Meter } from '../../anytime/anytime';
import type { Bundle } from '../../model/allocation';
import { worstPile } from '../../model/claims';
import { compareIntegers, floorDivide, gcd, magnitude } from '../../model/rational';
import { additiveBound, sizeOf, weightOf, type Valuations } from '../../model/valuations';
import type { Share } from '../problem/share';

function gcdOfValues({ units, combinations }: Valuations, agent: number): bigint {
  return [...units[agent], ...combinations.map((each) => each.units[agent])].reduce(gcd, 0n) || 1n;
}

/** What is known of one share, in levels: a pile's worth divided by its weight. */
export class LevelBounds {
  private readonly weight: bigint;

  constructor(
    readonly valuations: Valuations,
    readonly agent: number,
    public share: Share,
    private readonly floor: bigint,
    readonly meter: Meter,
    /** Every bundle's worth is a multiple of this. */
    readonly step = gcdOfValues(valuations, agent),
  ) {
    this.weight = weightOf(valuations, agent);
  }

  /** Separate bounds for some of the piles of a split, which start from those piles as they are. */
  forSubgroup(group: readonly number[], partition: readonly Bundle[]): LevelBounds {
    const { valuations, agent, weight } = this;
    const low = worstPile(valuations, agent, group, partition);
    const high = weight * sizeOf(valuations, agent);
    return new LevelBounds(valuations, agent, { low, high, group, partition }, low, this.meter, this.step);
  }

  /** The lowest level that passes both the lower bound and the floor. */
  get target(): bigint {
    const { low } = this.share;
    return floorDivide(low > this.floor ? low : this.floor, this.weight) + 1n;
  }

  get decided(): boolean {
    return this.target * this.weight > this.share.high;
  }

  /** Keeps the split if it is better. `piles[k]` is the pile of `members[k]`, in any order. */
  offer(members: readonly number[], piles: readonly Bundle[]): void {
    const low = worstPile(this.valuations, this.agent, members, piles);
    if (low <= this.share.low) return;
    const group = members.toSorted((a, b) => a - b);
    const partition = group.map((member) => piles[members.indexOf(member)].toSorted((a, b) => a - b));
    this.share = { ...this.share, low, group, partition };
  }

  /** Records that no group passes max(level, target − 1). */
  cap(level: bigint): void {
    const high = this.weight * (level < this.target ? this.target - 1n : level);
    if (high < this.share.high) this.share = { ...this.share, high };
  }
}

/** One group's items, to be split into a pile for each member. */
export class Splitting {
  /** The heaviest first. */
  readonly members: readonly number[];
  readonly weights: readonly bigint[];
  /** The largest first, whatever its sign. */
  readonly items: readonly number[];
  /** By place in `items`. A pile is worth at most its sum, and without combinations exactly that. */
  readonly values: readonly bigint[];

  constructor(
    readonly bounds: LevelBounds,
    group: readonly number[],
    items: Bundle,
  ) {
    const { valuations, agent, meter } = bounds;
    const row = additiveBound(valuations, agent, items);
    this.members = group.toSorted((a, b) =>
      compareIntegers(weightOf(valuations, b), weightOf(valuations, a)),
    );
    this.weights = this.members.map((member) => weightOf(valuations, member));
    this.items = items.toSorted((a, b) => compareIntegers(magnitude(row[b]), magnitude(row[a])));
    this.values = this.items.map((item) => row[item]);
    meter.charge(2000 + 400 * (items.length + group.length));
  }

  /** What each pile must be worth to reach the level. */
  demandsAt(level: bigint): bigint[] {
    const { step } = this.bounds;
    return this.weights.map((weight) => -floorDivide(-level * weight, step) * step);
  }

  /** Takes the pile of each place in `items`, and gives each member's pile. */
  offer(pileOf: readonly number[]): Bundle[] {
    const piles = this.members.map((): number[] => []);
    this.items.forEach((item, place) => piles[pileOf[place]].push(item));
    this.bounds.offer(this.members, piles);
    this.bounds.meter.charge(1000 + 100 * pileOf.length);
    return piles;
  }
}
