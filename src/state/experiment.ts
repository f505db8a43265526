import { createStore } from 'zustand/vanilla';
import { indices } from '../core/allocation';
import { runExperiment, type Lane } from '../core/experiment/schedule';
import type { Settings } from '../core/experiment/settings';
import type { Tally } from '../core/experiment/tally';
import { Redraw } from './redraw';
import { Task, type TaskStatus } from './task';

export interface ExperimentState {
  /** Null until one has been started. */
  readonly settings: Settings | null;
  /** One for each cell; null until the first results arrive. */
  readonly tallies: readonly Tally[] | null;
  readonly status: TaskStatus;
}

/** It outlives its page, so that the results are still there after a look at some instance in Explore. */
export const experiment = createStore<ExperimentState>(() => ({
  settings: null,
  tallies: null,
  status: 'done',
}));

let current: Task | undefined;
let latest: readonly Tally[] | null = null;
const redraw = new Redraw(() => experiment.setState({ tallies: latest }));
let stoppedByLeaving = false;

export function startExperiment(settings: Settings): void {
  current?.cancel();
  latest = null;
  experiment.setState({ settings, tallies: null });
  const work = (task: Task): Promise<unknown> => {
    const lane: Lane = async (batch, onUpdate) => {
      await task.whenRunning();
      return task.run('experiment', [settings, batch], onUpdate);
    };
    const lanes = indices(task.poolSize).map(() => lane);
    return runExperiment(settings, lanes, (tallies) => {
      latest = tallies;
      redraw.soon();
    });
  };
  const onStatus = (status: TaskStatus): void => {
    redraw.now();
    experiment.setState({ status });
  };
  current = new Task(work, onStatus, Infinity);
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
