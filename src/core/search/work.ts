/** A search that pauses after each slice of effort. What it finds on the way goes into an object that it shares. */
export type Work<Result = void> = Generator<void, Result, void>;

/** In units of roughly a nanosecond. Effort is counted, never timed, so a search is repeatable. */
const SLICE = 100_000;

export class Meter {
  private effort = 0;

  /** Counts the effort, and says whether it is time to pause. */
  spend(effort: number): boolean {
    this.effort += effort;
    if (this.effort < SLICE) return false;
    this.effort = Math.min(this.effort - SLICE, 20 * SLICE);
    return true;
  }
}
