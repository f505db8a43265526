import { advance, type Anytime } from '../engine';
import { JOBS, type JobName } from './jobs';

/** Short enough that a new job never waits noticeably behind an old one. */
const SLICE_MS = 20;
const FIRST_SLICE_MS = 8;
const MAX_SILENCE_MS = 1000;

interface OpenJob {
  readonly work: Anytime<unknown>;
  readonly startedAt: number;
  sent?: { readonly value: unknown; readonly at: number };
}

export interface Slice {
  readonly done: boolean;
  /** Absent when there is nothing new to show. */
  readonly news?: { readonly value: unknown };
}

const open = new Map<number, OpenJob>();
/** Jobs whose code is still loading. They too can be dropped. */
const starting = new Set<number>();

/** The page pulls work one slice at a time, so to pause or cancel a job it only has to stop asking. */
export const api = {
  async start(id: number, name: JobName, input: readonly unknown[]): Promise<Slice> {
    starting.add(id);
    let jobs: Partial<Record<JobName, unknown>> = JOBS;
    if (!(name in jobs)) jobs = (await import('./search-jobs')).SEARCH_JOBS;
    if (!(name in jobs)) jobs = (await import('./sampling-jobs')).SAMPLING_JOBS;
    if (!(name in jobs)) jobs = (await import('./census-jobs')).CENSUS_JOBS;
    if (!starting.delete(id)) return { done: true };
    const job = jobs[name] as (...input: readonly unknown[]) => Anytime<unknown>;
    open.set(id, { work: job(...input), startedAt: performance.now() });
    return api.next(id);
  },

  next(id: number): Slice {
    const job = open.get(id);
    if (!job) throw new Error(`Job ${id} is not open.`);
    const { sent } = job;
    const { value, done } = advance(job.work, sent ? SLICE_MS : FIRST_SLICE_MS);
    if (done) open.delete(id);
    // Large answers are costly to post and to draw, so a long job reports less and less often.
    const now = performance.now();
    const due = !sent || done || now - sent.at >= Math.min((now - job.startedAt) / 4, MAX_SILENCE_MS);
    if (!due || (sent && sent.value === value)) return { done };
    job.sent = { value, at: now };
    return { done, news: { value } };
  },

  drop(id: number): void {
    starting.delete(id);
    open.delete(id);
  },
};
