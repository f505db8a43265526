import { Meter, type Anytime, type Coroutine } from '../../anytime/anytime';
import { byProgress, interleave } from '../../anytime/scheduler';
import type { Valuations } from '../../model/valuations';
import {
  cyclicAllocation,
  estimateValues,
  reportProgress,
  type Incumbent,
  type SearchProgress,
} from '../branching/context';
import { relax, type Relaxation } from '../branching/relaxation';
import { branchAndBound } from './branch-and-bound';
import { initialAllocation } from './initial-allocation';
import { largeNeighbourhoodSearch } from './large-neighbourhood';
import type { ObjectiveFactory } from './objective';

/** In slices. */
const FIRST_CHECKPOINT = 20;
const CHECKPOINT_GROWTH = 4;

/** Ends once the incumbent is proved unbeatable. What the local search finds meanwhile lets the proof rule out more. */
export function* improve<Score>(
  relaxation: Relaxation,
  makeObjective: ObjectiveFactory<Score>,
  incumbent: Incumbent,
): Coroutine {
  const { valuations } = relaxation;
  const objective = makeObjective(valuations, incumbent.allocation);
  // The incumbent decides the order of the agents, so the proof restarts at a checkpoint if it has changed.
  function* prove(): Coroutine {
    for (let checkpoint = FIRST_CHECKPOINT; ; checkpoint *= CHECKPOINT_GROWTH) {
      const from = incumbent.allocation;
      const work = branchAndBound(relaxation, objective, incumbent);
      const outdated = (slices: number): boolean => slices === checkpoint && incumbent.allocation !== from;
      if (yield* interleave((slices) => (outdated(slices) ? null : work))) return;
    }
  }
  if (valuations.agentCount === 1) return yield* prove();
  const local = largeNeighbourhoodSearch(relaxation, makeObjective, incumbent);
  yield* interleave(byProgress(prove(), local, () => incumbent.allocation));
}

/** Needs plain goods. Ensures an optimum of the objective when it ends; earlier answers are the best so far. */
export function searchOptimum<Score>(
  valuations: Valuations,
  makeObjective: ObjectiveFactory<Score>,
): Anytime<SearchProgress> {
  const incumbent: Incumbent = { allocation: cyclicAllocation(valuations), examined: 1 };
  function* optimise(): Coroutine {
    const { targetValue } = makeObjective(valuations, incumbent.allocation);
    const relaxation = yield* relax(yield* estimateValues(valuations, new Meter()), targetValue);
    incumbent.allocation = yield* initialAllocation(relaxation);
    yield* improve(relaxation, makeObjective, incumbent);
  }
  return reportProgress(optimise(), incumbent);
}
