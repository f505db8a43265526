// The dynamic program over subsets, one pile at a time and from the top down, so that it visits only the subsets that
// could reach the target. It memoises failures, which bounds it by 3^m steps a pile.
//
// Needs at most MAX_TABULATED items, and two piles or more.
// Ensures that when it ends, no split of the group reaches the target.
// Sound because the target only rises, so a failure stays one; and doubles decide only where they are exact or clear of
// a margin, while BigInt decides the rest.

import type { Coroutine } from '../../anytime/anytime';
import { membersOf } from '../../model/allocation';
import { bundleValue, sizeOf } from '../../model/valuations';
import type { Splitting } from './splitting';
import { inUnit, subsetSums, subsetValues } from './subset-table';

export const MAX_TABULATED = 16;

/** Up to this many of `bounds.step`, doubles add exactly. */
const MAX_EXACT = 2n ** 50n;
/** A part of the row's size, far above the rounding error of any sum in a table. */
const MARGIN = 1e-10;
const NONE = -1;

export class SubsetSearch {
  private readonly unit: bigint;
  /** 0 where the doubles are exact. */
  private readonly tolerance: number;
  private readonly margin: number;
  private readonly worth: Float64Array;
  /** No split of a subset is worth more than this in all. */
  private readonly upperBounds: Float64Array;
  /** By pile, and by the subset that is left for it and the later ones. */
  private readonly failed: Uint8Array[] = [];
  private readonly last: number;
  private readonly chosen: number[] = [];
  private demands: readonly bigint[] = [];
  private needs: readonly number[] = [];
  /** By pile: what the later ones need together, less the margin. */
  private laterNeeds: number[] = [];

  constructor(private readonly splitting: Splitting) {
    const { items, values, weights, bounds } = splitting;
    const { valuations, agent, step, meter } = bounds;
    const size = sizeOf(valuations, agent);
    const exact = size / step < MAX_EXACT;
    const unit = (this.unit = exact ? step : size);
    this.margin = MARGIN * inUnit(size, unit);
    this.tolerance = exact ? 0 : this.margin;
    const additive = valuations.combinations.length === 0;
    this.worth = subsetValues(valuations, agent, items, unit);
    this.upperBounds = additive ? this.worth : subsetSums(values.map((value) => inUnit(value, unit)));
    this.last = weights.length - 1;
    meter.charge(this.worth.length * (additive ? 3 : 30));
  }

  /** Offers a split that reaches the target, or says that there is none. */
  *reachTarget(): Coroutine<boolean> {
    const { splitting, chosen } = this;
    this.demands = splitting.demandsAt(splitting.bounds.target);
    this.needs = this.demands.map((demand) => inUnit(demand, this.unit));
    this.laterNeeds[this.last] = -this.margin;
    for (let pile = this.last; pile > 0; pile--)
      this.laterNeeds[pile - 1] = this.laterNeeds[pile] + this.needs[pile];
    if (!(yield* this.fill(0, this.worth.length - 1))) return false;
    splitting.offer(splitting.items.map((_, place) => chosen.findIndex((subset) => subset & (1 << place))));
    return true;
  }

  private meets(pile: number, subset: number): boolean {
    const surplus = this.worth[subset] - this.needs[pile];
    if (surplus >= this.tolerance || surplus < -this.tolerance) return surplus >= 0;
    const { items, bounds } = this.splitting;
    const bundle = membersOf(subset).map((place) => items[place]);
    bounds.meter.charge(1000);
    return bundleValue(bounds.valuations, bounds.agent, bundle) >= this.demands[pile];
  }

  /** The next subset of `optional`, from this one down, that fills the pile with `forced` and may leave enough. */
  private nextFilling(pile: number, optional: number, forced: number, from: number): number {
    const { worth, upperBounds } = this;
    const [need, laterNeed] = [this.needs[pile] - this.tolerance, this.laterNeeds[pile]];
    const failed = pile + 1 < this.last ? (this.failed[pile + 1] ??= new Uint8Array(worth.length)) : null;
    for (let subset = from, steps = 1; ; subset = (subset - 1) & optional, steps++) {
      const rest = optional ^ subset;
      const fits =
        worth[subset | forced] >= need &&
        upperBounds[rest] >= laterNeed &&
        (failed ? failed[rest] === 0 : this.meets(this.last, rest)) &&
        this.meets(pile, subset | forced);
      if (!fits && subset !== 0) continue;
      this.splitting.bounds.meter.charge(4 * steps);
      return fits ? subset : NONE;
    }
  }

  private *fill(pile: number, left: number): Coroutine<boolean> {
    const { chosen, last } = this;
    const { weights, bounds } = this.splitting;
    // Piles of one weight have no order, so this one takes the largest item.
    const forced = weights[pile] === weights[last] ? left & -left : 0;
    const optional = left ^ forced;
    for (let from = optional; ;) {
      const subset = this.nextFilling(pile, optional, forced, from);
      if (bounds.meter.spend(100)) yield;
      if (subset === NONE) return false;
      chosen[pile] = subset | forced;
      const rest = (chosen[last] = optional ^ subset);
      if (pile + 1 === last || (yield* this.fill(pile + 1, rest))) return true;
      this.failed[pile + 1][rest] = 1;
      if (subset === 0) return false;
      from = (subset - 1) & optional;
    }
  }
}
