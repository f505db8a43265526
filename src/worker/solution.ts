import { advance, checkFairness, type Checks, type Run, type Valuations } from '../engine';

const GLANCE_MS = 10;
/** Past this many values, even the first verdicts take longer than a glance. */
const MOST_VALUES_AT_A_GLANCE = 5000;

export interface Solution {
  readonly run: Run;
  readonly checks?: Checks;
}

/** A final run with a first glance at its verdicts, so that an edit usually needs one round trip and one redraw. */
export function withGlance(valuations: Valuations, run: Run): Solution {
  if (valuations.agentCount * valuations.goodCount > MOST_VALUES_AT_A_GLANCE) return { run };
  return { run, checks: advance(checkFairness(valuations, run.allocation), GLANCE_MS).value };
}
