import { finish } from '../anytime/anytime';
import type { Allocation } from '../model/allocation';
import { claimAtPart, partOfClaim, ratioOfPart } from '../model/claims';
import { compare, ONE, type Rational } from '../model/rational';
import type { Valuations } from '../model/valuations';
import { perspectivesOn } from './problem/share';
import { startingShare } from './problem/starting-share';
import { narrowShare } from './share-search';

/** The exact GMMS ratio of goods or chores, in one go. It cannot be stopped, so it is for small instances. */
export function gmmsRatio(valuations: Valuations, allocation: Allocation): Rational {
  // Whoever may be worst off goes first: the worse the ratio, the less the others must be searched.
  const open = perspectivesOn(valuations, allocation)
    .map((perspective) => {
      const start = startingShare(perspective, 'any');
      const lowerBound = partOfClaim(valuations, perspective.agent, start.low, start.high);
      return { perspective, start, lowerBound };
    })
    .filter(({ start }) => start.low < start.high)
    .sort((a, b) => compare(a.lowerBound, b.lowerBound));
  let part = ONE;
  for (const { perspective, start, lowerBound } of open) {
    if (compare(lowerBound, part) >= 0) break;
    const [{ agent }, own] = [perspective, start.low];
    // Only a share above this worsens the ratio.
    const floor = claimAtPart(valuations, agent, own, part);
    const { low } = finish(narrowShare({ perspective, scope: 'any', floor }, start));
    if (low > floor) part = partOfClaim(valuations, agent, own, low);
  }
  const ratio = ratioOfPart(valuations, part);
  if (!ratio) throw new Error('Mixed items have no ratio.');
  return ratio;
}
