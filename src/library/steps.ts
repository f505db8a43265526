import { afterEvent, type Allocation, type SearchStatus } from '../engine';
import { checkOptions, type RunOptions } from './options';
import { toDoc, type Problem } from './problem';
import { runWithin } from './solve';

/** One event of an algorithm, and the allocation after it. Agents and goods count from 0. */
export type Step = { readonly allocation: Allocation } &
  /** The agent is the next to pick. */
  (
    | { readonly type: 'choose'; readonly agent: number }
    /** The good comes from the pool, or from the agent `from`. */
    | { readonly type: 'take'; readonly agent: number; readonly good: number; readonly from?: number }
    /** Each agent on the cycle envies the next. At the `'swap'`, each takes that bundle. */
    | { readonly type: 'cycle' | 'swap'; readonly cycle: readonly number[] }
    /** An allocation that arrives whole. The last step of a search says how the search ended. */
    | { readonly type: 'assign'; readonly search?: SearchStatus }
  );

/**
 * Each event of the run that `solve` judges, in order. Steps share the bundles that did not change.
 *
 * @throws InputError if the problem or an option is wrong.
 */
export function steps(problem: Problem, options: RunOptions = {}): Step[] {
  const checked = checkOptions(options);
  const doc = toDoc(problem, checked);
  const { events, search } = runWithin(doc, checked.seconds);
  let allocation: Allocation = doc.instance.agents.map(() => []);
  return events.map((event, index) => {
    const before = allocation;
    allocation = afterEvent(before, event).map((bundle, agent) =>
      bundle === before[agent] ? bundle : bundle.toSorted((a, b) => a - b),
    );
    const { line: _, ...fields } = event;
    return { ...fields, allocation, ...(search && index === events.length - 1 && { search }) };
  });
}
