/** Aborts when either does. `AbortSignal.any` would leave out phones from before 2024. */
export function either(a: AbortSignal, b: AbortSignal): AbortSignal {
  const joint = new AbortController();
  for (const signal of [a, b]) {
    if (signal.aborted) joint.abort(signal.reason);
    signal.addEventListener('abort', () => joint.abort(signal.reason), { signal: joint.signal });
  }
  return joint.signal;
}
