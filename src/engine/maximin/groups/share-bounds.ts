import type { Bundle } from '../../model/allocation';
import type { Outlook } from '../problem/perspective';
import { Ruler, type Target } from '../problem/scaled-weights';
import type { Share } from '../problem/share';

const ascending = (a: number, b: number): number => a - b;

/** What is known of one agent's share while it is searched for. Amounts up to the floor are of no interest. */
export class Bracket {
  readonly ruler: Ruler;
  share: Share;
  /** What a group must beat. */
  bar: bigint;
  /** Just above the bar. */
  target: Target;

  constructor({ row }: Outlook, start: Share, floor: bigint) {
    this.ruler = new Ruler(row, start.high);
    this.share = start;
    this.bar = start.low > floor ? start.low : floor;
    this.target = this.ruler.target(this.bar + 1n);
  }

  get high(): bigint {
    return this.share.high;
  }

  get open(): boolean {
    return this.bar < this.share.high;
  }

  /** Records a proof that no group passes both this amount and the bar. */
  limit(high: bigint): void {
    const sound = high > this.bar ? high : this.bar;
    if (sound < this.share.high) this.share = { ...this.share, high: sound };
  }

  /** Takes piles that beat the bar. They hold those of the group's goods that she values, and the rest join the first. */
  adopt(group: readonly number[], goods: readonly number[], piles: readonly Bundle[]): void {
    const { ruler } = this;
    const low = ruler.poorest(piles);
    if (low > this.share.high) throw new Error('A split passed the upper bound on its share.');
    const partition = piles.map((pile) => [...pile]);
    for (const good of goods) if (ruler.weights[good] === 0) partition[0].push(good);
    for (const pile of partition) pile.sort(ascending);
    partition.sort((a, b) => a[0] - b[0]);
    this.share = { low, high: this.share.high, group: group.toSorted(ascending), partition };
    this.bar = low;
    this.target = ruler.target(low + 1n);
  }
}
