import type { Anytime } from '../../anytime/anytime';
import { Meter, type Work } from '../../anytime/work';
import type { Valuations } from '../../model/valuations';
import { dealInTurn, report, type Standing } from '../branching/incumbent';
import { inTurns } from '../branching/lanes';
import { branchAndBound } from './branch-and-bound';
import { firstDeal } from './initial-allocation';
import { trade } from './large-neighbourhood';
import type { Goal, Incumbent } from './objective';
import { makeGuide, type Guide } from './relaxation';

const FIRST_CHECKPOINT = 20;

/** Ends once the incumbent is proved unbeatable. Good trades, found meanwhile, let the proof rule out more. */
export function improve<Score>(
  valuations: Valuations,
  guide: Guide,
  goal: Goal<Score>,
  incumbent: Incumbent,
  meter: Meter,
): Work {
  const objective = goal(valuations, incumbent.allocation);
  // The incumbent decides the order of the agents, so a better one is worth a few fresh starts, at ever longer gaps.
  function* prove(): Work {
    for (let checkpoint = FIRST_CHECKPOINT; ; checkpoint *= 4) {
      const from = incumbent.allocation;
      const work = branchAndBound(valuations, guide, objective, incumbent, meter);
      for (let slice = 0; slice !== checkpoint || incumbent.allocation === from; slice++) {
        if (work.next().done) return;
        yield;
      }
    }
  }
  if (valuations.agentCount === 1) return prove();
  return inTurns(prove(), trade(valuations, guide, goal, incumbent, meter), incumbent);
}

/** The best allocation under the goal. Only the answer that it returns is proved so. */
export function searchOptimum<Score>(valuations: Valuations, goal: Goal<Score>): Anytime<Standing> {
  const incumbent: Incumbent = { allocation: dealInTurn(valuations), examined: 1 };
  function* optimise(meter: Meter): Work {
    const guide = yield* makeGuide(valuations, goal(valuations, incumbent.allocation).claim, meter);
    incumbent.allocation = yield* firstDeal(guide, meter);
    yield* improve(valuations, guide, goal, incumbent, meter);
  }
  return report(optimise(new Meter()), incumbent);
}
