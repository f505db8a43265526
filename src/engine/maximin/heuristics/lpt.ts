// LPT (longest processing time first): each item goes to the smallest pile.
//
// Needs items ranked largest first.
// Ensures a partition, for the other methods to start from.
// Sound because it claims nothing but that partition, which the problem values exactly.

import type { Partitioning } from '../problem/partitioning';

export function lpt({ scaled, goods, pileCount }: Partitioning): number[][] {
  const piles: number[][] = [];
  const sums: number[] = [];
  for (let pile = 0; pile < pileCount; pile++) {
    piles.push([]);
    sums.push(0);
  }
  for (const good of goods) {
    let smallest = 0;
    for (let pile = 1; pile < pileCount; pile++) if (sums[pile] < sums[smallest]) smallest = pile;
    piles[smallest].push(good);
    sums[smallest] += Math.abs(scaled.weights[good]);
  }
  return piles;
}
