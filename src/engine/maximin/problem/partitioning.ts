import type { Meter } from '../../anytime/anytime';
import type { Bundle } from '../../model/allocation';
import type { ScaledWeights, Target } from './scaled-weights';

/**
 * Max-min partitioning: maximise the value of the poorest of `pileCount` piles. This holds one such problem and
 * the bounds on its answer, which all methods share. Whether every pile can reach one given target is bin covering.
 */
export class Partitioning {
  /** Just above `low`. */
  target: Target;
  /** The best piles found, which hold all of `goods`. */
  piles: readonly Bundle[] | null = null;

  constructor(
    readonly scaled: ScaledWeights,
    readonly meter: Meter,
    /** Those that she values, best first. */
    readonly goods: readonly number[],
    readonly pileCount: number,
    /** The amount to beat: the caller's floor, until `piles` passes it. */
    public low: bigint,
    /** No partition has a richer poorest pile. */
    public high: bigint,
  ) {
    this.target = scaled.target(low + 1n);
  }

  get open(): boolean {
    return this.low < this.high;
  }

  /** Keeps the piles if they are the best yet. Their exact values decide, so a heuristic cannot mislead. */
  offer(piles: readonly Bundle[]): void {
    const poorest = this.scaled.poorest(piles);
    if (poorest <= this.low) return;
    this.raise(poorest);
    this.piles = piles.map((pile) => [...pile]);
  }

  /** Only piles above this amount are of use any more. */
  raise(low: bigint): void {
    if (low <= this.low) return;
    this.low = low;
    this.target = this.scaled.target(low + 1n);
  }

  /** Records a proof that the poorest pile cannot pass this amount. */
  limit(high: bigint): void {
    if (high < this.high) this.high = high;
  }
}
