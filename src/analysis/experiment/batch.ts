import { runEfl } from '../../algorithms/efl/rule';
import { runAlgorithm } from '../../algorithms/run';
import { isOpen } from '../../engine';
import { searchGmmsAllocation } from '../../engine/allocation/gmms/gmms-search';
import type { Anytime, Coroutine } from '../../engine/anytime/anytime';
import { gmmsRatio } from '../../engine/maximin/gmms-ratio';
import type { Allocation } from '../../engine/model/allocation';
import { compare, ONE, rational } from '../../engine/model/rational';
import { integerValuations, type Valuations } from '../../engine/model/valuations';
import type { Checks } from '../../notions';
import { checkFairness } from '../../notions/check';
import type { RatioBounds } from '../../notions/common/verdict';
import type { Batch } from './schedule';
import { instanceValues, type ExperimentSettings } from './settings';
import { addRatio, emptyTally, mergeTallies, type Tally } from './tally';

/** Each search on an instance gets this many slices, a second or two. Counting them keeps results repeatable. */
const SLICES = 15_000;
/** Up to here a ratio takes about a millisecond at worst, so it need not be stoppable. */
const FEW_GOODS = 14;
const QUICK_INSTANCES_PER_YIELD = 16;

function* limited<T>(work: Anytime<T>, slices: number, enough?: (value: T) => boolean): Coroutine<T> {
  for (let slice = 0; ; slice++) {
    const { value, done } = work.next();
    if (done || slice >= slices || enough?.(value)) return value;
    if (slice > 0) yield;
  }
}

function* boundRatio(valuations: Valuations, allocation: Allocation, slices: number): Coroutine<RatioBounds> {
  if (valuations.goodCount <= FEW_GOODS) {
    const ratio = gmmsRatio(valuations, allocation);
    return { low: ratio, high: ratio };
  }
  const isKnown = ({ gmms }: Checks): boolean =>
    !!gmms?.ratio && compare(gmms.ratio.low, gmms.ratio.high) === 0;
  const work = checkFairness(valuations, allocation, { notions: ['gmms'] });
  const { gmms } = yield* limited(work, slices, isKnown);
  return gmms?.ratio ?? { low: rational(0n), high: ONE };
}

/** Runs some instances of one cell. The clock, in milliseconds, affects nothing but the tally's two times. */
export function* runBatch(
  { seed, algorithm, ties, search }: ExperimentSettings,
  { cell, from, to }: Batch,
  clock: () => number,
  slices = SLICES,
): Anytime<Tally> {
  const tally = emptyTally();

  /** Adds one instance to the tally, all at once at the end. */
  function* tallyInstance(index: number): Coroutine {
    const valuations = integerValuations(instanceValues(seed, cell, index));
    const run = yield* limited(runAlgorithm(algorithm, valuations, ties), slices);
    const { low, high } = yield* boundRatio(valuations, run.allocation, slices);
    if (search) {
      const before = clock();
      const start = runEfl(valuations, ties).allocation;
      let resumed = clock();
      const eflTime = resumed - before;
      let searchTime = 0;
      const work = limited(searchGmmsAllocation(valuations, start), slices);
      let step = work.next();
      // The clock stands still during a pause.
      for (; !step.done; step = work.next()) {
        searchTime += clock() - resumed;
        yield;
        resumed = clock();
      }
      tally.searchMilliseconds += searchTime + clock() - resumed;
      tally.eflMilliseconds += eflTime;
      if (step.value.status !== 'undecided') tally[step.value.status]++;
    }
    if (isOpen(run.search)) tally.unproved++;
    addRatio(tally, index, low, high);
  }

  let shown = emptyTally();
  const show = (): Tally =>
    shown.count === tally.count ? shown : (shown = mergeTallies(tally, emptyTally()));
  for (let index = from; index < to; index++) {
    const work = tallyInstance(index);
    while (!work.next().done) yield show();
    if (index % QUICK_INSTANCES_PER_YIELD === 0) yield show();
  }
  return tally;
}
