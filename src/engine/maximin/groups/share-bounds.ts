import type { Bundle } from '../../model/allocation';
import { COVERING } from '../complete/pile-methods';
import type { ScaledWeights, Target } from '../problem/scaled-weights';
import type { Perspective, Share } from '../problem/share';

const ascending = (a: number, b: number): number => a - b;

/** What is known of one agent's share while it is searched for. Amounts up to the floor are of no interest. */
export class ShareBounds {
  readonly scaled: ScaledWeights;
  share: Share;
  /** What a group must beat. */
  cutoff: bigint;
  /** Just above the cutoff. */
  target: Target;

  constructor(
    { row }: Perspective,
    start: Share,
    floor: bigint,
    readonly methods = COVERING,
  ) {
    this.share = start;
    this.cutoff = start.low > floor ? start.low : floor;
    this.scaled = methods.scale(row, this.cutoff, start.high);
    this.target = this.scaled.target(this.cutoff + 1n);
  }

  get high(): bigint {
    return this.share.high;
  }

  get open(): boolean {
    return this.cutoff < this.share.high;
  }

  /** Records that no group passes max(high, cutoff). */
  limit(high: bigint): void {
    const sound = high > this.cutoff ? high : this.cutoff;
    if (sound < this.share.high) this.share = { ...this.share, high: sound };
  }

  /** Takes piles that beat the cutoff. The group's goods of value 0, which they omit, join the first pile. */
  adopt(group: readonly number[], goods: readonly number[], piles: readonly Bundle[]): void {
    const { scaled } = this;
    const low = scaled.poorest(piles);
    if (low > this.share.high) throw new Error('A partition passed the upper bound on its share.');
    const partition = piles.map((pile) => [...pile]);
    for (const good of goods) if (scaled.row[good] === 0n) partition[0].push(good);
    for (const pile of partition) pile.sort(ascending);
    partition.sort((a, b) => (a[0] ?? Infinity) - (b[0] ?? Infinity));
    this.share = { low, high: this.share.high, group: group.toSorted(ascending), partition };
    this.cutoff = low;
    this.target = scaled.target(low + 1n);
  }
}
