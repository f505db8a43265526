import type { Coroutine } from './anytime';
import { interleave } from './scheduler';

export interface RestartableSearch {
  /** What its next slice costs, or null if there is nothing left to do. The cost may rise, and never falls. */
  readonly cost: () => number | null;
  /** It is started again whenever its work ends or is dropped, so it must save its results elsewhere. */
  readonly start: (attempt: number) => Coroutine;
}

interface SearchState {
  readonly search: RestartableSearch;
  cost: number;
  spent: number;
  attempts: number;
  /** The slices that its work may take before it can be dropped for another's. */
  quantum: number;
}

interface Attempt {
  readonly state: SearchState;
  readonly work: Coroutine;
  slices: number;
}

/** A running search holds tables, so this caps the memory. */
const MAX_RUNNING = 6;

/** The first quantum gives every search good bounds soon. Later ones grow fast, so that little work is lost. */
const FIRST_QUANTUM = 10;
const SECOND_QUANTUM = 600;
const QUANTUM_GROWTH = 5;

const pass = ({ spent, cost }: SearchState): number => spent + cost;
const earlier = (a: Attempt, b: Attempt): Attempt => (pass(b.state) < pass(a.state) ? b : a);
const isOverdue = ({ state, slices }: Attempt): boolean => slices >= state.quantum;

/**
 * Stride scheduling with at most `MAX_RUNNING` searches running. Each slice goes to the lowest spent + cost, so that no
 * hard search holds up an easy one. One that exceeds its quantum may be dropped for another, and restarts later.
 */
export function withRestarts(searches: readonly RestartableSearch[]): Coroutine<boolean> {
  const waiting = searches.map((search): SearchState => ({
    search,
    cost: 0,
    spent: 0,
    attempts: 0,
    quantum: FIRST_QUANTUM,
  }));
  let running: Attempt[] = [];

  function stop(state: SearchState): void {
    running = running.filter((attempt) => attempt.state !== state);
    waiting.push(state);
  }

  function* run(state: SearchState): Coroutine {
    yield* state.search.start(state.attempts);
    stop(state);
    // The end of one attempt must not look like the end of all.
    yield;
  }

  function choose(): Attempt | undefined {
    for (;;) {
      const first = running.length === 0 ? undefined : running.reduce(earlier);
      const full = running.length >= MAX_RUNNING;
      const overdue = full ? running.find(isOverdue)?.state : undefined;
      if (waiting.length === 0 || (full && !overdue)) return first;
      const state = waiting.reduce((a, b) => (pass(b) < pass(a) ? b : a));
      if (first && pass(state) >= pass(first.state)) return first;
      const cost = state.search.cost();
      if (cost !== null && cost > state.cost) {
        state.cost = cost;
        continue;
      }
      waiting.splice(waiting.indexOf(state), 1);
      if (cost === null) continue;
      if (overdue) {
        overdue.quantum = Math.max(SECOND_QUANTUM, QUANTUM_GROWTH * overdue.quantum);
        overdue.attempts++;
        stop(overdue);
      }
      running.push({ state, work: run(state), slices: 0 });
      return running.at(-1);
    }
  }

  return interleave(() => {
    const attempt = choose();
    if (!attempt) return null;
    attempt.slices++;
    attempt.state.spent += attempt.state.cost;
    return attempt.work;
  });
}
