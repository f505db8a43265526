import type { Coroutine } from '../engine';
import { nextTask } from '../formats/link/compression';

const SLICE_MS = 30;

/** Runs short steps on the page without stalling it, and reports what each slice gave. */
export async function inSlices<T>(
  steps: Iterable<T>,
  report: (slice: T[]) => void,
  signal?: AbortSignal,
): Promise<void> {
  let [slice, start]: [T[], number] = [[], performance.now()];
  for (const step of steps) {
    slice.push(step);
    if (performance.now() - start < SLICE_MS) continue;
    report(slice);
    await nextTask();
    if (signal?.aborted) return;
    [slice, start] = [[], performance.now()];
  }
  report(slice);
}

/** The same for work that gives only its result. It rejects once the signal has aborted. */
export async function finishInSlices<T>(work: Coroutine<T>, signal?: AbortSignal): Promise<T> {
  for (let start = performance.now(); ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - start < SLICE_MS) continue;
    await nextTask();
    signal?.throwIfAborted();
    start = performance.now();
  }
}
