// The search for a GMMS allocation as an algorithm of two steps: Algorithm 1’s result, then the best allocation
// found.

import { cyclicAllocation } from '../allocation/branching/incumbent';
import { searchGmmsAllocation } from '../allocation/gmms/gmms-search';
import { mapAnytime, type Anytime } from '../anytime/anytime';
import type { Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import { GMMS_LINES, type Run, type TieRule } from './algorithm';
import { pickOnce } from './efl';
import { Recorder } from './recorder';
import type { TraceEvent } from './trace';

/** Roughly the operations between two yields. */
const EFL_SLICE = 500_000;

/** Algorithm 1 takes a good part of a second at the largest sizes. Until it ends, the goods are dealt out cyclically. */
function* startWithEfl(valuations: Valuations, ties: TieRule): Generator<Run, Allocation, void> {
  const { agentCount, goodCount } = valuations;
  const picksPerSlice = Math.ceil(EFL_SLICE / (agentCount ** 2 + 10 * goodCount));
  const allocation = cyclicAllocation(valuations);
  const meanwhile: Run = {
    events: [{ type: 'assign', allocation, line: GMMS_LINES.start }],
    allocation,
    search: 'undecided',
    examined: 0,
  };
  const recorder = new Recorder(valuations);
  for (let picks = 1; recorder.pool.length > 0; picks++) {
    if (picks % picksPerSlice === 0) yield meanwhile;
    pickOnce(recorder, ties);
  }
  return recorder.result().allocation;
}

export function* runGmms(valuations: Valuations, ties: TieRule): Anytime<Run> {
  const start: TraceEvent = {
    type: 'assign',
    allocation: yield* startWithEfl(valuations, ties),
    line: GMMS_LINES.start,
  };
  return yield* mapAnytime(
    searchGmmsAllocation(valuations, start.allocation, true),
    ({ allocation, status, ratio, examined }): Run => ({
      events: [start, { type: 'assign', allocation, line: GMMS_LINES[status] }],
      allocation,
      search: status,
      examined,
      ratio,
    }),
  );
}
