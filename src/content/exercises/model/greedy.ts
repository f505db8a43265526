import {
  bundleValue,
  compareIntegers,
  indices,
  magnitude,
  weightOf,
  type Bundle,
  type Valuations,
} from '../../../engine';

/**
 * The split that most people try first (LPT): the largest item next, onto the first pile that is lowest for its
 * entitlement. The generator accepts only instances where this misses the share, so its tie-breaking must never change.
 */
export function greedyCut(valuations: Valuations, agent: number): Bundle[] {
  const size = (items: Bundle): bigint => magnitude(bundleValue(valuations, agent, items));
  const members = indices(valuations.agentCount);
  const piles = members.map((): number[] => []);
  for (const item of indices(valuations.goodCount).sort(
    (a, b) => compareIntegers(size([b]), size([a])) || a - b,
  )) {
    const lowest = members.reduce((a, b) =>
      size(piles[b]) * weightOf(valuations, a) < size(piles[a]) * weightOf(valuations, b) ? b : a,
    );
    piles[lowest].push(item);
  }
  return piles;
}
