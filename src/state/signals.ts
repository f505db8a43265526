/** Aborts when either does. `AbortSignal.any` would leave out phones from before 2024. */
export function either(a: AbortSignal, b: AbortSignal): AbortSignal {
  const joint = new AbortController();
  for (const signal of [a, b]) {
    if (signal.aborted) joint.abort(signal.reason);
    signal.addEventListener('abort', () => joint.abort(signal.reason), { signal: joint.signal });
  }
  return joint.signal;
}

/** Lets `work` abort itself through `stop`, which is then no failure. Says whether it ran to its end. */
export async function runStoppable(
  signal: AbortSignal,
  work: (signal: AbortSignal, stop: () => void) => Promise<unknown>,
): Promise<boolean> {
  const own = new AbortController();
  try {
    await work(either(signal, own.signal), () => own.abort());
    return true;
  } catch (error) {
    if (!own.signal.aborted || error !== own.signal.reason) throw error;
    return false;
  }
}
