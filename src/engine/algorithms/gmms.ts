// The search for a GMMS allocation as an algorithm of two steps: the result of the setting's default algorithm,
// then the best allocation found.

import { cyclicAllocation } from '../allocation/branching/incumbent';
import { searchGmmsAllocation } from '../allocation/gmms/gmms-search';
import { mapAnytime, type Anytime } from '../anytime/anytime';
import type { Allocation } from '../model/allocation';
import type { Valuations } from '../model/valuations';
import { defaultAlgorithm, GMMS_LINES, type Run, type TieRule } from './algorithm';
import { runDoubleRoundRobin } from './double-round-robin';
import { pickOnce } from './efl';
import { runPicking } from './picking';
import { Recorder } from './recorder';
import { tradeOnce } from './top-trading';
import type { TraceEvent } from './trace';

/** Roughly the operations between two yields. */
const START_SLICE = 500_000;

/** Swapping along cycles takes a good part of a second at the largest sizes. Until it ends, the goods are dealt out cyclically. */
function* startWithDefault(valuations: Valuations, ties: TieRule): Generator<Run, Allocation, void> {
  const { agentCount, goodCount, setting } = valuations;
  const rule = defaultAlgorithm(setting);
  if (rule === 'picking') return runPicking(valuations).allocation;
  if (rule === 'double-round-robin') return runDoubleRoundRobin(valuations).allocation;
  const picksPerSlice = Math.ceil(START_SLICE / (agentCount ** 2 + 10 * goodCount));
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
    if (rule === 'efl') pickOnce(recorder, ties);
    else tradeOnce(recorder);
  }
  return recorder.result().allocation;
}

export function* runGmms(valuations: Valuations, ties: TieRule): Anytime<Run> {
  const start: TraceEvent = {
    type: 'assign',
    allocation: yield* startWithDefault(valuations, ties),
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
