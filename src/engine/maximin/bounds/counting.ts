// The counting bound for max-min partitioning.
//
// Needs goods ranked best first.
// Ensures that no partition into `pileCount` piles has a heavier poorest pile.
// Sound because the j best goods lie in at most j piles, so the poorest pile is at most the average of the others. If
// the other goods do not divide evenly, the piles with fewest goods hold at best the heaviest, and their average is a
// bound too.

export function countingBound(weights: Float64Array, goods: readonly number[], pileCount: number): number {
  if (goods.length < pileCount) return 0;
  const before = [0];
  for (let place = 0; place < goods.length; place++) before.push(before[place] + weights[goods[place]]);
  let bound = Infinity;
  for (let aside = 0; aside < pileCount; aside++) {
    const piles = pileCount - aside;
    const count = goods.length - aside;
    const fewest = Math.floor(count / piles);
    const smallPiles = piles - (count - fewest * piles);
    bound = Math.min(
      bound,
      (before[goods.length] - before[aside]) / piles,
      (before[aside + fewest * smallPiles] - before[aside]) / smallPiles,
    );
  }
  return Math.floor(bound);
}
