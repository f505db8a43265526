// Branch and bound for the best GMMS ratio outside plain goods, one item at a time.
//
// Needs lower bounds on the maximin shares, in each agent's units.
// Ensures that when it ends, no allocation has a better ratio than the incumbent.
// Sound because everyone together is a group, so each agent needs more than that part of her maximin share; a pair's
// estimated share rules an allocation out only beyond a margin; and the exact checker judges the rest.

import type { Coroutine } from '../../anytime/anytime';
import type { Allocation } from '../../model/allocation';
import { amountPastPart, claimAtPart, partOfClaim } from '../../model/claims';
import { approximate, compare } from '../../model/rational';
import { sizeOf, twinsOf } from '../../model/valuations';
import { MARGIN, type SearchContext } from '../branching/context';
import { branchOnItems, equalisingMultipliers, wholeProblem, type Goal } from '../branching/item-branching';
import type { GeneralEstimator } from './general-estimator';
import type { GmmsIncumbent } from './gmms-incumbent';

export function* proveBestRatioByItems(
  { valuations, meter }: SearchContext,
  estimator: GeneralEstimator,
  shares: readonly bigint[],
  incumbent: GmmsIncumbent,
): Coroutine {
  const floorsNow = (): bigint[] =>
    shares.map((share, agent) =>
      incumbent.part.numerator > 0n
        ? amountPastPart(valuations, agent, share, incumbent.part)
        : -sizeOf(valuations, agent),
    );
  let [cutoff, floors] = [incumbent.part, floorsNow()];

  /** With a share above this, she would hold no more than the incumbent's part of it. */
  function maxAllowedShare(agent: number, own: bigint): number {
    const { part } = incumbent;
    if (part.numerator === 0n) return valuations.monotone && own === 0n ? 0 : Infinity;
    const claim = claimAtPart(valuations, agent, own, part);
    const ties = claim > own && compare(partOfClaim(valuations, agent, own, claim), part) <= 0;
    return approximate(ties ? claim - 1n : claim, valuations.scales[agent]);
  }

  function violatesPair(allocation: Allocation, agent: number, exactOwn: bigint): boolean {
    const mine = allocation[agent];
    const own = estimator.worth(agent, mine);
    let allowed: number | undefined;
    return allocation.some((bundle, other) => {
      const theirs = estimator.worth(agent, bundle);
      if (other === agent || !estimator.mayGain(agent, other, bundle, own, theirs)) return false;
      const size = estimator.sizes[agent];
      const error = (MARGIN - 1) * (size + estimator.matching(agent, other, size));
      allowed ??= maxAllowedShare(agent, exactOwn);
      return estimator.pairShare(agent, other, mine, bundle, own, theirs) - error > allowed;
    });
  }

  const goal: Goal = {
    get floors() {
      if (cutoff !== incumbent.part) [cutoff, floors] = [incumbent.part, floorsNow()];
      return floors;
    },
    strict: false,
    twins: twinsOf(valuations),
    get met() {
      return incumbent.found;
    },
    admits: () => true,
    *accept(allocation, utilities) {
      meter.charge(500 * allocation.length);
      if (!utilities.some((own, agent) => violatesPair(allocation, agent, own)))
        yield* incumbent.offer(allocation, Infinity);
    },
  };
  const multipliers = yield* equalisingMultipliers(valuations, meter);
  const context = { valuations, multipliers, meter, counter: incumbent };
  yield* branchOnItems(context, wholeProblem(valuations), goal);
}
