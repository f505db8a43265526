import { useEffect, useRef, useState } from 'react';
import { Computation, type Compute, type ComputationStatus } from '../../state/computation';

export interface ComputationState<T> {
  /** Undefined until the current `compute` has reported, so an answer to an earlier question never shows. */
  readonly value: T | undefined;
  readonly status: ComputationStatus;
  readonly onStop: () => void;
  readonly onKeepGoing: () => void;
}

/** Runs `compute` while the component shows, and afresh when it changes; so memoise it. Null runs nothing. */
export function useComputation<T>(compute: Compute<T> | null, seconds?: number): ComputationState<T> {
  const [state, setState] = useState<{ compute: Compute<T>; value?: T; status?: ComputationStatus }>();
  const [attempt, setAttempt] = useState(0);
  const running = useRef<Computation>(null);
  useEffect(() => {
    if (!compute) return;
    const update = (change: { value: T } | { status: ComputationStatus }): void =>
      setState((old) => ({ ...(old?.compute === compute ? old : { compute }), ...change }));
    const computation = new Computation(
      (self) => compute(self, (value) => update({ value })),
      (status) => update({ status }),
      seconds,
    );
    running.current = computation;
    return () => computation.cancel();
  }, [compute, seconds, attempt]);
  const current = state?.compute === compute ? state : undefined;
  const status = compute ? (current?.status ?? 'running') : 'done';
  return {
    value: current?.value,
    status,
    onStop: () => running.current?.stop(),
    onKeepGoing: () => (status === 'failed' ? setAttempt(attempt + 1) : running.current?.keepGoing()),
  };
}

/** The last answer that `compute` or an earlier one gave, so that a figure stays in place while the next is made. */
export function useLatest<T>(compute: Compute<T | null>): ComputationState<T> & { readonly stale: boolean } {
  const { value: fresh, ...controls } = useComputation(compute, Infinity);
  const [cached, setCached] = useState<T>();
  if (fresh && fresh !== cached) setCached(fresh);
  return { ...controls, value: fresh ?? cached, stale: !fresh };
}
