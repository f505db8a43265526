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
