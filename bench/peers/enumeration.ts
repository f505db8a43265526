import { indices, type Allocation } from '../../src/engine';
import type { BenchInstance } from '../instances';

/** A group's goods, as one agent values them. */
export interface Pooling {
  readonly values: readonly number[];
  readonly size: number;
}

/** Every group that the agent is in. */
export function poolings(row: readonly bigint[], allocation: Allocation, agent: number): Pooling[] {
  return indices(2 ** allocation.length)
    .filter((members) => members & (1 << agent))
    .map((members) => allocation.filter((_, member) => members & (1 << member)))
    .map((bundles) => ({ values: bundles.flat().map((good) => Number(row[good])), size: bundles.length }));
}

function maximin({ values, size }: Pooling): number {
  const piles = indices(size).fill(0);
  const place = (good: number, used: number): number => {
    if (good === values.length) return Math.min(...piles);
    let best = -Infinity;
    for (let pile = 0; pile <= used && pile < size; pile++) {
      piles[pile] += values[good];
      best = Math.max(best, place(good + 1, Math.max(used, pile + 1)));
      piles[pile] -= values[good];
    }
    return best;
  };
  return place(0, 0);
}

/** GMMS shares from every partition of every group, as in the paper. */
export function enumerateShares({ valuations, allocation }: BenchInstance): number[] {
  return valuations.units.map((row, agent) => Math.max(...poolings(row, allocation, agent).map(maximin)));
}
