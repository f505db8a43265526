import type { Meter, Work } from '../../anytime/work';
import { indices } from '../../model/allocation';
import { sumOf } from '../../model/sums';
import type { Valuations } from '../../model/valuations';
import type { Estimates } from './estimates';

/** The goods, arranged for a complete search. */
export interface GoodOrder {
  readonly estimates: Estimates;
  /** All goods, the dearest first. */
  readonly goods: readonly number[];
  /** By good: the good just before it if every agent values the two alike, else −1. */
  readonly twins: readonly number[];
  /** By agent: all goods, her best first. */
  readonly rankings: readonly (readonly number[])[];
}

export function* orderGoods(
  { units, goodCount }: Valuations,
  estimates: Estimates,
  meter: Meter,
): Work<GoodOrder> {
  const sizes = indices(goodCount).fill(0);
  const rankings: number[][] = [];
  for (const [agent, row] of estimates.entries()) {
    // The uneven factors keep goods apart that are not twins, so that twins end up side by side.
    const factor = (1 + 1e-3 * Math.sqrt(agent)) / (sumOf(row) || 1);
    row.forEach((value, good) => (sizes[good] += value * factor));
    rankings.push(indices(goodCount).sort((a, b) => row[b] - row[a]));
    if (meter.spend(150 * goodCount)) yield;
  }
  const goods = indices(goodCount).sort((a, b) => sizes[b] - sizes[a]);
  const twins = sizes.fill(-1);
  for (let place = 1; place < goodCount; place++) {
    const [before, good] = [goods[place - 1], goods[place]];
    if (units.every((row) => row[before] === row[good])) twins[good] = before;
  }
  return { estimates, goods, twins, rankings };
}
