import type { Allocation } from '../allocation';
import { finish } from '../anytime';
import { ONE, rational, type Rational } from '../rational';
import { narrowShare } from '../search/share-search';
import type { Valuations } from '../valuations';
import { outlooksOn } from './outlook';
import { startingShare } from './starting-share';

/** The exact GMMS ratio, in one go. It cannot be stopped, so it is for small instances. */
export function gmmsRatio(valuations: Valuations, allocation: Allocation): Rational {
  let ratio = ONE;
  for (const outlook of outlooksOn(valuations, allocation)) {
    const own = outlook.worth[outlook.agent];
    // Only a share above this lowers the ratio.
    const floor = (own * ratio.denominator) / ratio.numerator;
    const start = startingShare(outlook, 'any');
    if (start.high <= floor) continue;
    const { low } = finish(narrowShare(outlook, 'any', start, floor));
    if (low > floor) ratio = rational(own, low);
    if (ratio.numerator === 0n) break;
  }
  return ratio;
}
