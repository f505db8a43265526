// A round trip to a worker, and the frame of blank verdicts that it causes, take longer than solving a small instance.
import type { Doc } from '../document/document';
import { advance, checkFairness, runAlgorithm, toValuations } from '../engine';
import type { Solution } from '../worker/jobs';

/** The limits of time hold only between two steps of the engine, which are short up to this many values. */
const MOST_VALUES = 500;
/** Enough for every share of a classroom's example. */
const CHECK_MS = 1.5;
/** The verdict that the user waits for gets this much more. */
const GMMS_MS = 8;

/** The document's run and its first verdicts, for a worker to go on from. Null if they would hold up the page. */
export function solveOnPage({ instance, algorithm, ties, sequence }: Doc): Solution | null {
  if (instance.agents.length * instance.goods.length > MOST_VALUES || instance.combinations) return null;
  const valuations = toValuations(instance);
  const running = runAlgorithm(algorithm, valuations, ties, sequence);
  // Only a search pauses more than once.
  running.next();
  const { value: run, done } = running.next();
  if (!done) return null;
  const checking = checkFairness(valuations, run.allocation);
  let checked = advance(checking, CHECK_MS);
  const deadline = performance.now() + GMMS_MS;
  while (!checked.done && checked.value.gmms?.holds === null && performance.now() < deadline)
    checked = advance(checking, 0);
  return { run, checks: checked.value };
}
