import { indices } from '../../src/engine';
import type { BenchInstance } from '../instances';
import { poolings, type Pooling } from './peer';

function maximin({ values, size }: Pooling): number {
  const piles = indices(size).fill(0);
  const place = (good: number, used: number): number => {
    if (good === values.length) return Math.min(...piles);
    let best = 0;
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
