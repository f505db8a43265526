import type { Run } from '../../engine';
import { cyclicAllocation } from '../../engine/allocation/branching/context';
import { searchGmmsAllocation } from '../../engine/allocation/gmms/gmms-search';
import { mapAnytime, type Anytime } from '../../engine/anytime/anytime';
import type { Allocation } from '../../engine/model/allocation';
import type { TraceEvent } from '../../engine/model/run';
import type { Valuations } from '../../engine/model/valuations';
import { handOutOne, type TieRule } from '../common/envy-cycles';
import { Recorder } from '../common/recorder';
import type { AlgorithmRule, RunSettings } from '../common/rule';
import { GMMS_LINES } from './rule';

/** Roughly the operations between two yields. */
const START_SLICE = 500_000;

/** Swapping along cycles takes a good part of a second at the largest sizes. Until it ends, the goods are dealt out cyclically. */
function* startFrom(
  rule: AlgorithmRule,
  valuations: Valuations,
  ties: TieRule,
): Generator<Run, Allocation, void> {
  const { agentCount, goodCount } = valuations;
  if (!rule.choices) return rule.run?.(valuations, { ties }).allocation ?? cyclicAllocation(valuations);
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
    handOutOne(recorder, rule.choices, ties);
  }
  return recorder.result().allocation;
}

export default function* search(
  valuations: Valuations,
  { ties }: RunSettings,
  fallback: AlgorithmRule,
): Anytime<Run> {
  const start: TraceEvent = {
    type: 'assign',
    allocation: yield* startFrom(fallback, valuations, ties),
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
