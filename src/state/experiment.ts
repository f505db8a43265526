import { createStore } from 'zustand/vanilla';
import { runExperiment, type BatchRunner, type ExperimentSettings, type Tally } from '../analysis';
import { indices } from '../engine';
import { Computation, type ComputationStatus } from './computation';
import { Redraw } from './redraw';

export interface ExperimentState {
  /** Null until one has been started. */
  readonly settings: ExperimentSettings | null;
  /** One for each cell; null until the first results arrive. */
  readonly tallies: readonly Tally[] | null;
  readonly status: ComputationStatus;
}

/** It outlives its page, so that the results are still there after a look at some instance in Explore. */
export const experiment = createStore<ExperimentState>(() => ({
  settings: null,
  tallies: null,
  status: 'done',
}));

let current: Computation | undefined;
let latest: readonly Tally[] | null = null;
const redraw = new Redraw(() => experiment.setState({ tallies: latest }));
let stoppedByLeaving = false;

export function startExperiment(settings: ExperimentSettings): void {
  current?.cancel();
  latest = null;
  experiment.setState({ settings, tallies: null });
  const work = (computation: Computation): Promise<unknown> => {
    const runner: BatchRunner = async (batch, onUpdate) => {
      await computation.whenRunning();
      return computation.run('experiment', [settings, batch], onUpdate);
    };
    const runners = indices(computation.poolSize).map(() => runner);
    return runExperiment(settings, runners, (tallies) => {
      latest = tallies;
      redraw.soon();
    });
  };
  const onStatus = (status: ComputationStatus): void => {
    redraw.now();
    experiment.setState({ status });
  };
  current = new Computation(work, onStatus, Infinity);
}

export function stopExperiment(): void {
  current?.stop();
}

export function resumeExperiment(): void {
  const { settings, status } = experiment.getState();
  if (settings && status === 'failed') startExperiment(settings);
  else current?.keepGoing();
}

/** The experiment works only while its page shows. Call the result on leaving. */
export function attendExperiment(): () => void {
  if (stoppedByLeaving) current?.keepGoing();
  return () => {
    stoppedByLeaving = experiment.getState().status === 'running';
    stopExperiment();
  };
}
