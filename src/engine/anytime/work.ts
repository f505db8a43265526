/** A search that pauses after each slice of effort. What it finds on the way goes into an object that it shares. */
export type Work<Result = void> = Generator<void, Result, void>;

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

  /** Counts the effort, and says whether it is time to pause. After a long stretch it says so until it has caught up. */
  spend(effort: number): boolean {
    if ((this.spent += effort) < this.nextPause) return false;
    this.nextPause += SLICE;
    return true;
  }
}
