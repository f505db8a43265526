import { attempt, scaleRow, type Coroutine, type TypedValues } from '../engine';

const SLICE_MS = 30;

/** Yields to the event loop. A timer would not do: a hidden tab runs those at most once a second, which delays saving. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((go) => {
    port1.addEventListener('message', () => {
      port1.close();
      go();
    });
    port1.start();
    port2.postMessage(null);
  });
}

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

/** Reads the numbers a row at a time. The engine remembers each row, so that later no task has to read them all. */
export function* scalingRows({ values, kind }: TypedValues): Coroutine {
  for (const row of values) {
    // A fault is reported when the instance is checked.
    attempt(() => scaleRow(row, kind));
    yield;
  }
}
