import type { Anytime } from '../../anytime/anytime';
import { byProgress, interleave } from '../../anytime/scheduler';
import { Meter, type Work } from '../../anytime/work';
import type { Valuations } from '../../model/valuations';
import {
  cyclicAllocation,
  reportProgress,
  type Incumbent,
  type SearchProgress,
} from '../branching/incumbent';
import { branchAndBound } from './branch-and-bound';
import { initialAllocation } from './initial-allocation';
import { largeNeighbourhoodSearch } from './large-neighbourhood';
import type { ObjectiveFactory } from './objective';
import { relax, type Relaxation } from './relaxation';

/** In slices. */
const FIRST_CHECKPOINT = 20;
const CHECKPOINT_GROWTH = 4;

/** Ends once the incumbent is proved unbeatable. What the local search finds meanwhile lets the proof rule out more. */
export function* improve<Score>(
  valuations: Valuations,
  relaxation: Relaxation,
  makeObjective: ObjectiveFactory<Score>,
  incumbent: Incumbent,
  meter: Meter,
): Work {
  const objective = makeObjective(valuations, incumbent.allocation);
  // The incumbent decides the order of the agents, so a better one is worth a few fresh starts, at ever longer gaps.
  function* prove(): Work {
    for (let checkpoint = FIRST_CHECKPOINT; ; checkpoint *= CHECKPOINT_GROWTH) {
      const from = incumbent.allocation;
      const work = branchAndBound(valuations, relaxation, objective, incumbent, meter);
      if (
        yield* interleave((slices) => (slices === checkpoint && incumbent.allocation !== from ? null : work))
      )
        return;
    }
  }
  if (valuations.agentCount === 1) return yield* prove();
  const local = largeNeighbourhoodSearch(valuations, relaxation, makeObjective, incumbent, meter);
  yield* interleave(byProgress(prove(), local, () => incumbent.allocation));
}

/** The best allocation under the objective. Only the answer that it returns is proved so. */
export function searchOptimum<Score>(
  valuations: Valuations,
  makeObjective: ObjectiveFactory<Score>,
): Anytime<SearchProgress> {
  const incumbent: Incumbent = { allocation: cyclicAllocation(valuations), examined: 1 };
  function* optimise(meter: Meter): Work {
    const relaxation = yield* relax(
      valuations,
      makeObjective(valuations, incumbent.allocation).targetValue,
      meter,
    );
    incumbent.allocation = yield* initialAllocation(relaxation, meter);
    yield* improve(valuations, relaxation, makeObjective, incumbent, meter);
  }
  return reportProgress(optimise(new Meter()), incumbent);
}
