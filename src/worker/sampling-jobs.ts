import { findExample, findHardestExample, runBatch, type Batch, type ExperimentSettings } from '../analysis';

/** The jobs that make their own instances. The first screen needs none of them, so a worker loads them on first use. */
export const SAMPLING_JOBS = {
  experiment: (settings: ExperimentSettings, batch: Batch) =>
    runBatch(settings, batch, () => performance.now()),
  findExample,
  findHardestExample,
};
