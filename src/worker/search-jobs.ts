import { runAlgorithm } from '../algorithms';
import { unpackValues, type PackedValues } from '../document/packed-values';
import { mapAnytime, type Anytime } from '../engine';
import { withQuickCheck, type Solution, type SolveRequest } from './solution';

/** The algorithms that search. The first screen needs none of them, so a worker loads them on first use. */
export const SEARCH_JOBS = {
  *search(packed: PackedValues, { algorithm, ties, notions }: SolveRequest): Anytime<Solution> {
    const valuations = unpackValues(packed);
    const work = mapAnytime(runAlgorithm(algorithm, valuations, ties), (run) => ({ run }));
    let step = work.next();
    // A run that is not open waits for its verdicts.
    for (; !step.done; step = work.next()) if (step.value.run.search) yield step.value;
    return withQuickCheck(valuations, step.value.run, notions);
  },
};
