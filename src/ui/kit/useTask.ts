import { useEffect, useRef, useState } from 'react';
import { Task, type TaskStatus } from '../../state/task';

/** Worker jobs that report as they go. */
export type Work<T> = (task: Task, report: (value: T) => void) => Promise<unknown>;

export interface TaskState<T> {
  /** Undefined until this very work has reported, so an answer to an earlier question never shows. */
  readonly value: T | undefined;
  readonly status: TaskStatus;
  readonly onStop: () => void;
  readonly onKeepGoing: () => void;
}

/** Runs `work` while the component shows, and afresh when it changes; so memoise it. Null runs nothing. */
export function useTask<T>(work: Work<T> | null, seconds?: number): TaskState<T> {
  const [state, setState] = useState<{ work: Work<T>; value?: T; status?: TaskStatus }>();
  const [attempt, setAttempt] = useState(0);
  const running = useRef<Task>(null);
  useEffect(() => {
    if (!work) return;
    const update = (change: { value: T } | { status: TaskStatus }): void =>
      setState((old) => ({ ...(old?.work === work ? old : { work }), ...change }));
    const task = new Task(
      (self) => work(self, (value) => update({ value })),
      (status) => update({ status }),
      seconds,
    );
    running.current = task;
    return () => task.cancel();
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
