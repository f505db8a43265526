// The counting bound on the makespan.
//
// Needs chores ranked costliest first.
// Ensures that no partition into k piles has a smaller largest pile.
// Sound because, of the q·k + r largest chores in k piles, the r piles with most hold at least r·(q + 1), and at best
// the smallest of them.

/** It covers the largest chore, the average, and the sum of the two smallest among the k + 1 largest. */
export function makespanBound(weights: Float64Array, chores: readonly number[], pileCount: number): number {
  const before = [0];
  let bound = 0;
  for (let count = 1, full = 1, each = 1; count <= chores.length; count++) {
    const total = before[count - 1] - weights[chores[count - 1]];
    before.push(total);
    bound = Math.max(bound, (total - before[count - full * each]) / full);
    if (full++ < pileCount) continue;
    full = 1;
    each++;
  }
  return Math.ceil(Math.max(bound, before[chores.length] / pileCount));
}
