import { useEffect, useRef, useState } from 'react';
import { Computation, type ComputationStatus } from '../../state/computation';
import type { JobInput, JobName, JobOutput } from '../../worker/jobs';

/** Worker jobs that report as they go. */
export type Compute<T> = (computation: Computation, report: (value: T) => void) => Promise<unknown>;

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

/** The computation of a single job, which reports each of its answers. */
export function job<Name extends JobName>(name: Name, ...input: JobInput<Name>): Compute<JobOutput<Name>> {
  return (computation, report) => computation.run(name, input, report);
}

/** The last answer that any of these works gave, so that a figure stays in place while the next is made. */
export function useLatest<T>(work: Compute<T | null>): ComputationState<T> & { readonly stale: boolean } {
  const { value: fresh, ...controls } = useComputation(work, Infinity);
  const [cached, setCached] = useState<T>();
  if (fresh && fresh !== cached) setCached(fresh);
  return { ...controls, value: fresh ?? cached, stale: !fresh };
}
