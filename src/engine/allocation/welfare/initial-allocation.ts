// A greedy allocation by weighted value, followed by a maximum bipartite matching.
//
// Needs the relaxation's multipliers.
// Ensures a complete allocation in which as many agents as possible have a positive value.
// Sound because a matching with no augmenting path is maximum.

import type { Coroutine } from '../../anytime/anytime';
import { fromOwners, indices, NOBODY, type Allocation } from '../../model/allocation';
import { sumOf } from '../../model/sums';
import type { Relaxation } from '../branching/relaxation';

/** A bid is discounted gently as an agent nears her target, and steeply once she passes it. */
const GENTLE_DISCOUNT = 0.02;
const STEEP_POWER = 20;

/** By falling price, each good goes to the highest bid: multiplier × value, discounted as above. */
function* greedyByPrice({ estimates, multipliers, targetValue, meter }: Relaxation): Coroutine<number[]> {
  const prices = estimates[0].map(() => 0);
  for (const [agent, row] of estimates.entries()) {
    row.forEach((value, good) => (prices[good] = Math.max(prices[good], multipliers[agent] * value)));
    if (meter.spend(10 * row.length)) yield;
  }
  const targets = multipliers.map((multiplier, agent) => targetValue(agent, multiplier));
  const level = sumOf(prices) / targets.reduce((sum, each, agent) => sum + each * multipliers[agent], 0);
  const met = multipliers.map(() => 0);
  const owners = prices.map(() => 0);
  for (const good of indices(prices.length).sort((a, b) => prices[b] - prices[a])) {
    let maxBid = 0;
    for (let agent = 0; agent < met.length; agent++) {
      const bid =
        (multipliers[agent] * estimates[agent][good]) /
        (1 + GENTLE_DISCOUNT * met[agent] + Math.min(2, met[agent]) ** STEEP_POWER);
      if (bid > maxBid) [maxBid, owners[good]] = [bid, agent];
    }
    met[owners[good]] += estimates[owners[good]][good] / (level * targets[owners[good]]);
    if (meter.spend(60 * met.length)) yield;
  }
  return owners;
}

/** Moves goods along augmenting paths, until as many agents as possible hold a good that they value. */
function* maximumMatching({ estimates, meter }: Relaxation, owners: number[]): Coroutine {
  const matchedTo = owners.map(() => NOBODY);
  const served = estimates.map(() => false);
  owners.forEach((agent, good) => {
    if (served[agent] || estimates[agent][good] === 0) return;
    served[agent] = true;
    matchedTo[good] = agent;
  });
  const augment = (agent: number, seen: Set<number>): boolean => {
    const row = estimates[agent];
    seen.add(agent);
    let good = row.findIndex((value, other) => value > 0 && matchedTo[other] === NOBODY);
    if (good < 0)
      good = row.findIndex(
        (value, other) => value > 0 && !seen.has(matchedTo[other]) && augment(matchedTo[other], seen),
      );
    if (good >= 0) matchedTo[good] = owners[good] = agent;
    return good >= 0;
  };
  for (let agent = 0; agent < served.length; agent++) {
    const seen = new Set<number>();
    if (!served[agent]) augment(agent, seen);
    if (meter.spend(20 * seen.size * owners.length)) yield;
  }
}

export function* initialAllocation(relaxation: Relaxation): Coroutine<Allocation> {
  const owners = yield* greedyByPrice(relaxation);
  yield* maximumMatching(relaxation, owners);
  return fromOwners(owners, relaxation.estimates.length);
}
