import type { Meter } from '../../anytime/work';
import type { Bundle } from '../../model/allocation';
import { heaviestPoorest } from '../bounds/counting';
import type { Ruler, Target } from './scaled-weights';

/** The question "how rich can the poorest pile be?" for one set of goods, and all that is known of its answer. */
export class Split {
  /** Just above `low`. */
  target: Target;
  /** The best piles found, which hold all of `goods`. */
  piles: readonly Bundle[] | null = null;

  constructor(
    readonly ruler: Ruler,
    readonly meter: Meter,

    /** Those that she values, best first. */
    readonly goods: readonly number[],
    readonly pileCount: number,

    /** The amount to beat: the caller's floor, until `piles` passes it. */
    public low: bigint,

    /** No split has a richer poorest pile. */
    public high: bigint,
  ) {
    this.target = ruler.target(low + 1n);
    this.limit(ruler.most(heaviestPoorest(ruler.weights, goods, pileCount)));
  }

  get open(): boolean {
    return this.low < this.high;
  }

  /** Keeps the piles if they are the best yet. Their exact values decide, so a heuristic cannot mislead. */
  offer(piles: readonly Bundle[]): void {
    const poorest = this.ruler.poorest(piles);
    if (poorest <= this.low) return;
    this.raise(poorest);
    this.piles = piles.map((pile) => [...pile]);
  }

  /** Only piles above this amount are of use any more. */
  raise(low: bigint): void {
    if (low <= this.low) return;
    this.low = low;
    this.target = this.ruler.target(low + 1n);
  }

  /** Records a proof that the poorest pile cannot pass this amount. */
  limit(high: bigint): void {
    if (high < this.high) this.high = high;
  }
}
