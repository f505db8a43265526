import { afterEvent, type Allocation, type SearchStatus, type TraceEvent } from '../engine';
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
    /** Several goods from the pool at once. If a cut was not proved best in time, the last step has `search`. */
    | {
        readonly type: 'receive';
        readonly agent: number;
        readonly goods: readonly number[];
        readonly search?: SearchStatus;
      }
    /** The two piles of `cut-and-choose`, which are nobody's yet. */
    | { readonly type: 'cut'; readonly agent: number; readonly piles: Allocation }
    /** Each of these k agents fixes 1/(2k) of the pool as her target. */
    | { readonly type: 'target'; readonly agents: readonly number[] }
    /** The good goes into the bag, which is nobody's until an agent receives it. */
    | { readonly type: 'bag'; readonly good: number }
    /** Each agent sorts her row. */
    | { readonly type: 'sort' }
    /** A step of Algorithm 1 on the sorted rows. Its goods are ranks, from 0 for the best. */
    | { readonly type: 'ranked'; readonly step: Step }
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
  const empty: Allocation = doc.instance.agents.map(() => []);
  const [onGoods, onRanks] = [replayFrom(empty), replayFrom(empty)];
  return events.map((event, index) => {
    const { line: _, ...fields } = event;
    const allocation = onGoods(event);
    if (fields.type !== 'ranked')
      return { ...fields, allocation, ...(search && index === events.length - 1 && { search }) };
    const { line: __, ...inner } = fields.event;
    return { type: 'ranked', step: { ...inner, allocation: onRanks(fields.event) } as Step, allocation };
  });
}

/** Takes each event in turn, and gives the allocation after it. */
function replayFrom(start: Allocation): (event: TraceEvent) => Allocation {
  let allocation = start;
  return (event) => {
    const before = allocation;
    return (allocation = afterEvent(before, event).map((bundle, agent) =>
      bundle === before[agent] ? bundle : bundle.toSorted((a, b) => a - b),
    ));
  };
}
