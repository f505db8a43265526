import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { indices } from '../core/allocation';
import { runExperiment, type Lane } from '../core/experiment/schedule';
import type { Settings } from '../core/experiment/settings';
import type { Tally } from '../core/experiment/tally';

function laneOn(thread: Worker): Lane {
  return async (batch) => {
    thread.postMessage(batch);
    const [tally] = await once(thread, 'message');
    return tally as Tally;
  };
}

/** The build must have thread.ts as a second entry, which puts it beside the first. */
export async function runOnThreads(
  settings: Settings,
  count: number,
  onUpdate?: (tallies: readonly Tally[]) => void,
): Promise<readonly Tally[]> {
  const entry = new URL('thread.js', import.meta.url);
  const threads = indices(count).map(() => new Worker(entry, { workerData: settings }));
  try {
    return await runExperiment(settings, threads.map(laneOn), onUpdate);
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
