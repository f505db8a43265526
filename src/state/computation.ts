import { messageOf } from '../engine';
import { onCrash, POOL_SIZE, runJob } from '../worker/bridge';
import type { JobInput, JobName, JobOutput } from '../worker/jobs';
import { notify } from './notices';
import { either } from './signals';

/** 'paused' is out of budget or stopped by the user; either way it can keep going from where it was. */
export type ComputationStatus = 'running' | 'paused' | 'done' | 'failed';

const BUDGET_SECONDS = 10;

onCrash(() => notify({ kind: 'problem', text: 'A worker crashed. A new one takes over its work.' }));

/** Some worker jobs under one budget, which are stopped, resumed and cancelled together. */
export class Computation {
  readonly poolSize = POOL_SIZE;
  private readonly life = new AbortController();
  private status: ComputationStatus = 'running';
  private timer?: ReturnType<typeof setTimeout>;
  private waiting: (() => void)[] = [];

  /** `work` starts at once. With `seconds` Infinity, only the user stops it. */
  constructor(
    work: (computation: Computation) => Promise<unknown>,
    private readonly onStatus: (status: ComputationStatus) => void,
    private readonly seconds = BUDGET_SECONDS,
  ) {
    this.enter('running');
    work(this).then(
      () => this.enter('done'),
      (error: unknown) => {
        if (this.life.signal.aborted) return;
        notify({
          kind: 'problem',
          text: `The calculation failed: ${messageOf(error)}. Your work is unharmed.`,
        });
        this.enter('failed');
        this.cancel();
      },
    );
  }

  /** Runs a job on the least busy worker. `signal` cancels this job alone, which then rejects. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    onUpdate: (value: JobOutput<Name>) => void = () => {},
    signal?: AbortSignal,
  ): Promise<JobOutput<Name>> {
    return runJob(name, input, {
      signal: signal ? either(this.life.signal, signal) : this.life.signal,
      gate: () => this.whenRunning(),
      onUpdate,
    });
  }

  /** Await this between short jobs, which would otherwise never notice a pause. */
  async whenRunning(): Promise<void> {
    if (this.status === 'paused' && !this.life.signal.aborted)
      await new Promise<void>((go) => this.waiting.push(go));
  }

  stop(): void {
    if (this.status === 'running') this.enter('paused');
  }

  keepGoing(): void {
    if (this.status !== 'paused') return;
    this.enter('running');
    this.release();
  }

  /** After this, no callback of the computation is ever called. */
  cancel(): void {
    this.life.abort();
    clearTimeout(this.timer);
    this.release();
  }

  private enter(status: ComputationStatus): void {
    if (this.life.signal.aborted) return;
    clearTimeout(this.timer);
    if (status === 'running' && this.seconds < Infinity)
      this.timer = setTimeout(() => this.stop(), this.seconds * 1000);
    this.status = status;
    this.onStatus(status);
  }

  private release(): void {
    for (const go of this.waiting.splice(0)) go();
  }
}

/** Worker jobs that report as they go. */
export type Compute<T> = (computation: Computation, report: (value: T) => void) => Promise<unknown>;

/** The computation of a single job, which reports each of its answers. */
export function job<Name extends JobName>(name: Name, ...input: JobInput<Name>): Compute<JobOutput<Name>> {
  return (computation, report) => computation.run(name, input, report);
}
