import { parentPort, workerData } from 'node:worker_threads';
import { finish } from '../core/anytime';
import { runBatch } from '../core/experiment/batch';
import type { Batch } from '../core/experiment/schedule';
import type { Settings } from '../core/experiment/settings';

// The entry of each thread that threads.ts starts.
parentPort?.on('message', (batch: Batch) =>
  parentPort?.postMessage(finish(runBatch(workerData as Settings, batch, () => performance.now()))),
);
