// A round trip to a worker, and the frame of blank verdicts that it causes, take longer than solving a small instance.
import { runDirect } from '../algorithms';
import type { Doc } from '../document/document';
import { advance, toValuations } from '../engine';
import { checkFairness, type NotionChoice } from '../notions';
import type { Solution } from '../worker/solution';

/** The engine can be stopped only between two steps. They are short up to this many values, or pairs of agents. */
const MAX_VALUES = 500;
/** Enough for every share of a classroom's example. */
const CHECK_MS = 1.5;
/** The verdict that the user waits for gets this much more. */
const GMMS_MS = 8;

/** The document's run and its first verdicts, for a worker to go on from. Null if they would hold up the page. */
export function solveOnPage(
  { instance, algorithm, ties, sequence }: Doc,
  notions: NotionChoice = null,
): Solution | null {
  const { agents, goods, combinations } = instance;
  if (combinations) return null;
  if (agents.length * Math.max(agents.length, goods.length) > MAX_VALUES) return null;
  const valuations = toValuations(instance);
  const run = runDirect(algorithm, valuations, ties, sequence);
  if (!run) return null;
  const checking = checkFairness(valuations, run.allocation, { notions });
  let checked = advance(checking, CHECK_MS);
  const deadline = performance.now() + GMMS_MS;
  while (!checked.done && checked.value.gmms?.holds === null && performance.now() < deadline)
    checked = advance(checking, 0);
  return { run, checks: checked.value };
}
