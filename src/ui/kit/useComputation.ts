import { useEffect, useRef, useState } from 'react';
import { Computation, type ComputationStatus } from '../../state/computation';

/** Worker jobs that report as they go. */
export type Compute<T> = (computation: Computation, report: (value: T) => void) => Promise<unknown>;

export interface ComputationState<T> {
  /** Undefined until this very work has reported, so an answer to an earlier question never shows. */
  readonly value: T | undefined;
  readonly status: ComputationStatus;
  readonly onStop: () => void;
  readonly onKeepGoing: () => void;
}

/** Runs `work` while the component shows, and afresh when it changes; so memoise it. Null runs nothing. */
export function useComputation<T>(work: Compute<T> | null, seconds?: number): ComputationState<T> {
  const [state, setState] = useState<{ work: Compute<T>; value?: T; status?: ComputationStatus }>();
  const [attempt, setAttempt] = useState(0);
  const running = useRef<Computation>(null);
  useEffect(() => {
    if (!work) return;
    const update = (change: { value: T } | { status: ComputationStatus }): void =>
      setState((old) => ({ ...(old?.work === work ? old : { work }), ...change }));
    const computation = new Computation(
      (self) => work(self, (value) => update({ value })),
      (status) => update({ status }),
      seconds,
    );
    running.current = computation;
    return () => computation.cancel();
  }, [work, seconds, attempt]);
  const current = state?.work === work ? state : undefined;
  const status = work ? (current?.status ?? 'running') : 'done';
  return {
    value: current?.value,
    status,
    onStop: () => running.current?.stop(),
    onKeepGoing: () => (status === 'failed' ? setAttempt(attempt + 1) : running.current?.keepGoing()),
  };
}
