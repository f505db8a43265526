import { fromOwners, indices, type Allocation } from '../../allocation';
import type { Anytime } from '../../anytime';
import type { Valuations } from '../../valuations';
import { Meter, type Work } from '../work';
import { branchAndBound } from './branch-and-bound';
import { estimateValues } from './estimates';
import { firstDeal } from './first-deal';
import { inTurns } from './lanes';
import type { Goal, Incumbent } from './objective';
import { report, type Standing } from './standing';
import { trade, type Market } from './trades';
import { balanceWeights } from './weights';

export function* openMarket<Score>(
  valuations: Valuations,
  goal: Goal<Score>,
  start: Allocation,
  meter: Meter,
): Work<Market> {
  const estimates = yield* estimateValues(valuations, meter);
  const { claim } = goal(valuations, start);
  const [agents, goods] = [indices(valuations.agentCount), indices(valuations.goodCount)];
  return { estimates, claim, weights: yield* balanceWeights(estimates, agents, goods, claim, meter) };
}

/** Ends once the incumbent is proved unbeatable. Good trades, found meanwhile, let the proof rule out more. */
export function improve<Score>(
  valuations: Valuations,
  market: Market,
  goal: Goal<Score>,
  incumbent: Incumbent,
  meter: Meter,
): Work {
  const objective = goal(valuations, incumbent.allocation);
  const proof = branchAndBound(valuations, market.estimates, objective, incumbent, meter);
  if (valuations.agentCount === 1) return proof;
  return inTurns(proof, trade(valuations, market, goal, incumbent, meter), incumbent);
}

/** The best allocation under the goal. Only the answer that it returns is proved so. */
export function searchOptimum<Score>(valuations: Valuations, goal: Goal<Score>): Anytime<Standing> {
  const { agentCount, goodCount } = valuations;
  const dealt = indices(goodCount).map((good) => good % agentCount);
  const incumbent: Incumbent = { allocation: fromOwners(dealt, agentCount), examined: 1 };
  function* optimise(meter: Meter): Work {
    const market = yield* openMarket(valuations, goal, incumbent.allocation, meter);
    incumbent.allocation = yield* firstDeal(market, meter);
    yield* improve(valuations, market, goal, incumbent, meter);
  }
  return report(optimise(new Meter()), incumbent);
}
