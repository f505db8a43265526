import {
  afterEvent,
  type Allocation,
  type GeneralEvent,
  type OwnEvent,
  type SearchStatus,
  type TraceEvent,
} from '../engine';
import { checkOptions, type RunOptions } from './options';
import { toDoc, type Problem } from './problem';
import { runWithin } from './solve';

type Fields<Event> = Event extends { event: unknown }
  ? Omit<Event, 'event'> & { readonly step: Step }
  : Event;

/** One event of an algorithm, and the allocation after it. An event of an inner run is a `step` within a step. */
export type Step = Fields<GeneralEvent | OwnEvent> & {
  readonly allocation: Allocation;
  /** On the last step of a search: how it ended. */
  readonly search?: SearchStatus;
};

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
  const [outer, inner] = [replayFrom(empty), replayFrom(empty)];
  const stepOf = (event: TraceEvent, replay: typeof outer): Step => {
    const { line: _, event: wrapped, ...fields }: TraceEvent & { event?: TraceEvent } = event;
    return { ...fields, ...(wrapped && { step: stepOf(wrapped, inner) }), allocation: replay(event) } as Step;
  };
  return events.map((event, index) => ({
    ...stepOf(event, outer),
    ...(search && index === events.length - 1 && { search }),
  }));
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
