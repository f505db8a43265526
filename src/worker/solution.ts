import { advance, checkFairness, type Checks, type Run, type Valuations } from '../engine';

const QUICK_CHECK_MS = 10;
/** Past this many values, even the first verdicts take longer than a glance. */
const MAX_VALUES_FOR_QUICK_CHECK = 5000;

export interface Solution {
  readonly run: Run;
  readonly checks?: Checks;
}

/** A final run with a first glance at its verdicts, so that an edit usually needs one round trip and one redraw. */
export function withQuickCheck(valuations: Valuations, run: Run): Solution {
  if (valuations.agentCount * valuations.goodCount > MAX_VALUES_FOR_QUICK_CHECK) return { run };
  return { run, checks: advance(checkFairness(valuations, run.allocation), QUICK_CHECK_MS).value };
}
