import type { Coroutine } from './anytime';
import { interleave } from './scheduler';

export interface RestartableSearch {
  /** What its next slice costs, or null if there is nothing left to do. The cost may rise, and never falls. */
  readonly cost: () => number | null;
  /** It is started again whenever its work ends or is dropped, so it must keep what it has found elsewhere. */
  readonly start: (attempt: number) => Coroutine;
}

interface Account {
  readonly search: RestartableSearch;
  cost: number;
  spent: number;
  attempts: number;
  /** The slices that its work may take before it can be dropped for another's. */
  quantum: number;
}

interface Attempt {
  readonly account: Account;
  readonly work: Coroutine;
  slices: number;
}

/** Work under way holds tables, so capping it caps the memory, however many searches there are. */
const MAX_RUNNING = 6;

/** The first quantum gives every search good bounds soon. Later ones grow fast, so that little work is lost. */
const FIRST_QUANTUM = 10;
const SECOND_QUANTUM = 600;
const QUANTUM_GROWTH = 5;

const pass = ({ spent, cost }: Account): number => spent + cost;
const earlier = (a: Attempt, b: Attempt): Attempt => (pass(b.account) < pass(a.account) ? b : a);
const isOverdue = ({ account, slices }: Attempt): boolean => slices >= account.quantum;

/**
 * Stride scheduling of more searches than can be under way at once. Each slice goes to the search that will have spent
 * least, so that no hard search holds up an easy one. One that outruns its quantum makes way, and restarts later.
 */
export function withRestarts(searches: readonly RestartableSearch[]): Coroutine<boolean> {
  const waiting = searches.map((search): Account => ({
    search,
    cost: 0,
    spent: 0,
    attempts: 0,
    quantum: FIRST_QUANTUM,
  }));
  let running: Attempt[] = [];

  function stop(account: Account): void {
    running = running.filter((attempt) => attempt.account !== account);
    waiting.push(account);
  }

  function* run(account: Account): Coroutine {
    yield* account.search.start(account.attempts);
    stop(account);
    // The end of one attempt must not look like the end of all.
    yield;
  }

  function choose(): Attempt | undefined {
    for (;;) {
      const first = running.length === 0 ? undefined : running.reduce(earlier);
      const full = running.length >= MAX_RUNNING;
      const overdue = full ? running.find(isOverdue)?.account : undefined;
      if (waiting.length === 0 || (full && !overdue)) return first;
      const account = waiting.reduce((a, b) => (pass(b) < pass(a) ? b : a));
      if (first && pass(account) >= pass(first.account)) return first;
      const cost = account.search.cost();
      if (cost !== null && cost > account.cost) {
        account.cost = cost;
        continue;
      }
      waiting.splice(waiting.indexOf(account), 1);
      if (cost === null) continue;
      if (overdue) {
        overdue.quantum = Math.max(SECOND_QUANTUM, QUANTUM_GROWTH * overdue.quantum);
        overdue.attempts++;
        stop(overdue);
      }
      running.push({ account, work: run(account), slices: 0 });
      return running.at(-1);
    }
  }

  return interleave(() => {
    const attempt = choose();
    if (!attempt) return null;
    attempt.slices++;
    attempt.account.spent += attempt.account.cost;
    return attempt.work;
  });
}
