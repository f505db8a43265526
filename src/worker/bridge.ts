import { wrap, type Remote } from 'comlink';
import type { api, Slice } from './api';
import type { JobInput, JobName, JobOutput } from './jobs';

/** A worker that runs out of memory dies without an event. A slice takes milliseconds, so this long means dead. */
const SILENT_SECONDS = 60;

/** Node 20, in which the build renders the first screen, has no `navigator`. */
export const POOL_SIZE = Math.min(Math.max(globalThis.navigator?.hardwareConcurrency || 2, 2), 8);

export interface JobControl<T> {
  readonly signal: AbortSignal;
  /** Awaited before each slice after the first; the job is paused while it is pending. */
  readonly gate: () => Promise<void>;
  readonly onUpdate: (value: T) => void;
}

interface Member {
  readonly remote: Remote<typeof api>;
  /** Aborted when the worker has died. */
  readonly life: AbortController;
  readonly jobs: Set<number>;
}

const pool = new Set<Member>();
let nextJobId = 0;
let reportCrash = (): void => {};

/** Called whenever a worker dies, whether or not it had a job. */
export function onCrash(listener: () => void): void {
  reportCrash = listener;
}

/** Runs a job to its end and gives its final answer. Nothing is reported once the signal has aborted. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  control: JobControl<JobOutput<Name>>,
): Promise<JobOutput<Name>> {
  // One retry: a job that kills two workers would kill a third.
  for (let attempt = 0; ; attempt++) {
    const member = leastBusy();
    try {
      return await runOn(member, name, input, control);
    } catch (error) {
      if (control.signal.aborted || !member.life.signal.aborted || attempt > 0) throw error;
    }
  }
}

async function runOn<T>(
  member: Member,
  name: JobName,
  input: readonly unknown[],
  control: JobControl<T>,
): Promise<T> {
  const { signal, gate, onUpdate } = control;
  signal.throwIfAborted();
  const id = nextJobId++;
  let latest: unknown;
  let call = member.remote.start(id, name, input);
  member.jobs.add(id);
  try {
    for (; ; call = member.remote.next(id)) {
      const { done, news } = await answer(member, call, signal);
      signal.throwIfAborted();
      // The last update often starts the next job, which should find this worker free.
      if (done) member.jobs.delete(id);
      if (news) onUpdate((latest = news.value) as T);
      if (done) return latest as T;
      await gate();
      signal.throwIfAborted();
    }
  } finally {
    member.jobs.delete(id);
    member.remote.drop(id).catch(() => {});
  }
}

/** A comlink call to a dead worker never settles, so each is raced against both signals and the clock. */
function answer({ life }: Member, call: Promise<Slice>, signal: AbortSignal): Promise<Slice> {
  const settled = new AbortController();
  // Counting ticks, rather than waiting once, keeps a computer's sleep from looking like silence.
  let seconds = 0;
  const timer = setInterval(
    () => ++seconds >= SILENT_SECONDS && life.abort(new Error('the worker stopped answering')),
    1000,
  );
  return new Promise<Slice>((resolve, reject) => {
    call.then(resolve, reject);
    for (const stopper of [signal, life.signal]) {
      if (stopper.aborted) reject(stopper.reason);
      stopper.addEventListener('abort', () => reject(stopper.reason), { signal: settled.signal });
    }
  }).finally(() => {
    clearInterval(timer);
    settled.abort();
  });
}

/** Workers start only when those already running are all busy. */
function leastBusy(): Member {
  const [best] = [...pool].sort((a, b) => a.jobs.size - b.jobs.size);
  return best && (best.jobs.size === 0 || pool.size >= POOL_SIZE) ? best : startWorker();
}

/** The page also calls this ahead of the first job. */
export function startWorker(): Member {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  const member: Member = { remote: wrap(worker), life: new AbortController(), jobs: new Set() };
  for (const type of ['error', 'messageerror']) {
    worker.addEventListener(type, () =>
      member.life.abort(new Error('the worker crashed or could not be loaded')),
    );
  }
  member.life.signal.addEventListener('abort', () => {
    worker.terminate();
    pool.delete(member);
    reportCrash();
  });
  pool.add(member);
  return member;
}
