/**
 * Work that can be paused or abandoned. Every few milliseconds it yields its best answer so far, which is always
 * sound and never mutated later, and is the same object as before if nothing changed. It returns the final answer.
 * It never reads a clock: budgets belong to the caller, so the same amount of work gives the same answer anywhere.
 */
export type Anytime<T> = Generator<T, T, void>;

export interface Attained<T> {
  readonly value: T;
  readonly done: boolean;
}

/** Works for about this long, and at least to the next yield. Call again to keep going. */
export function advance<T>(work: Anytime<T>, milliseconds: number): Attained<T> {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const { value, done = false } = work.next();
    if (done || performance.now() >= deadline) return { value, done };
  }
}

export function finish<T>(work: Generator<unknown, T, void>): T {
  for (;;) {
    const { value, done } = work.next();
    if (done) return value;
  }
}

/** The same work with each answer converted; an unchanged answer stays the same object. */
export function* mapAnytime<T, U>(work: Anytime<T>, convert: (value: T) => U): Anytime<U> {
  let last: { from: T; to: U } | undefined;
  for (;;) {
    const { value, done } = work.next();
    if (last?.from !== value || !last) last = { from: value, to: convert(value) };
    if (done) return last.to;
    yield last.to;
  }
}

/** Wraps a finished answer as anytime work. */
export function* atOnce<T>(value: T): Anytime<T> {
  yield value;
  return value;
}

/** A search that pauses after each slice of effort. It writes intermediate results to a shared object. */
export type Coroutine<Result = void> = Generator<void, Result, void>;

/** Runs the work, and gives this answer at each of its pauses. */
export function* during<T, Result>(work: Coroutine<Result>, answer: T): Generator<T, Result, void> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield answer;
  }
}

/** The effort between two pauses. */
export const SLICE = 100_000;

/**
 * Effort, in units of roughly a nanosecond. It is counted and never timed, so that a search is repeatable. The number
 * in a call is an estimate of the work beside it: a wrong one shifts time between searches, and changes no answer.
 */
export class Meter {
  spent = 0;
  private nextPause = SLICE;

  charge(effort: number): void {
    this.spent += effort;
  }

  /** Adds the effort. True once for each `SLICE` spent, so a large charge causes several pauses. */
  spend(effort: number): boolean {
    if ((this.spent += effort) < this.nextPause) return false;
    this.nextPause += SLICE;
    return true;
  }
}
