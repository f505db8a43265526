import { parentPort, workerData } from 'node:worker_threads';
import { runBatch, type Batch, type ExperimentSettings } from '../analysis';
import { finish } from '../engine';

// The entry of each thread that threads.ts starts.
parentPort?.on('message', (batch: Batch) =>
  parentPort?.postMessage(finish(runBatch(workerData as ExperimentSettings, batch, () => performance.now()))),
);
