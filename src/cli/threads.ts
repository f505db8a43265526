import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { runExperiment, type BatchRunner, type ExperimentSettings, type Tally } from '../analysis';
import { indices } from '../engine';

function runnerOn(thread: Worker): BatchRunner {
  return async (batch) => {
    thread.postMessage(batch);
    const [tally] = await once(thread, 'message');
    return tally as Tally;
  };
}

/** The build must have thread.ts as a second entry, which puts it beside the first. */
export async function runOnThreads(
  settings: ExperimentSettings,
  count: number,
  onUpdate?: (tallies: readonly Tally[]) => void,
): Promise<readonly Tally[]> {
  const entry = new URL('thread.js', import.meta.url);
  const threads = indices(count).map(() => new Worker(entry, { workerData: settings }));
  try {
    return await runExperiment(settings, threads.map(runnerOn), onUpdate);
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
