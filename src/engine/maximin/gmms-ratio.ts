import { finish } from '../anytime/anytime';
import type { Allocation } from '../model/allocation';
import { compareIntegers, rational, type Rational } from '../model/rational';
import type { Valuations } from '../model/valuations';
import { perspectivesOn, startingShare } from './problem/share';
import { narrowShare } from './share-search';

/** The exact GMMS ratio, in one go. It cannot be stopped, so it is for small instances. */
export function gmmsRatio(valuations: Valuations, allocation: Allocation): Rational {
  // Whoever may be worst off goes first: the lower the ratio, the less the others must be searched.
  const doubtful = perspectivesOn(valuations, allocation)
    .map((perspective) => ({ perspective, start: startingShare(perspective, 'any') }))
    .filter(({ start }) => start.low < start.high)
    .sort((a, b) => compareIntegers(a.start.low * b.start.high, b.start.low * a.start.high));
  let [held, due] = [1n, 1n];
  for (const { perspective, start } of doubtful) {
    const own = start.low;
    if (held === 0n || own * due >= held * start.high) break;
    // Only a share above this lowers the ratio.
    const floor = (own * due) / held;
    const { low } = finish(narrowShare({ perspective, scope: 'any', floor }, start));
    if (low > floor) [held, due] = [own, low];
  }
  return rational(held, due);
}
