import type { Doc } from '../document/document';
import { advance, type Run, type Valuations } from '../engine';
import { checkFairness, type Checks, type NotionChoice } from '../notions';

const QUICK_CHECK_MS = 10;
/** Past this many values, even the first verdicts are too slow to send with the run. */
const MAX_VALUES_FOR_QUICK_CHECK = 5000;

export interface SolveRequest extends Pick<Doc, 'algorithm' | 'ties' | 'sequence'> {
  readonly notions?: NotionChoice;
}

export interface Solution {
  readonly run: Run;
  readonly checks?: Checks;
}

/** A final run with a few milliseconds' work on its verdicts, so that an edit usually needs one round trip and one redraw. */
export function withQuickCheck(valuations: Valuations, run: Run, notions?: NotionChoice): Solution {
  if (valuations.agentCount * valuations.goodCount > MAX_VALUES_FOR_QUICK_CHECK) return { run };
  const checking = checkFairness(valuations, run.allocation, { notions });
  return { run, checks: advance(checking, QUICK_CHECK_MS).value };
}
