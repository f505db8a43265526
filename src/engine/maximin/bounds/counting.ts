/**
 * An upper bound on the poorest of so many piles, for goods ranked best first.
 *
 * The best few goods lie in at most as many piles, so the other piles must make do with the other goods, and their
 * poorest is at most their average. If those goods do not deal out evenly, the piles that get fewest hold at best the
 * heaviest of them, and their average is a bound too.
 */
export function heaviestPoorest(weights: Float64Array, goods: readonly number[], pileCount: number): number {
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
