import { indices, seededRandom, type Anytime } from '../src/engine';
import { timedWithin } from './clock';
import { drawInstance, KINDS, type BenchInstance } from './instances';
import { formatTime, median } from './report';

/** A kind's place in this list is part of its seed. */
const SEEDED_KINDS = [KINDS[2], KINDS[0], KINDS[3], KINDS[1]];

/** A size, with how many instances of each of the paper's four distributions. */
export type Sample = readonly [agents: number, goods: number, count: number];

export function freshInstances([agents, goods, count]: Sample, top = 1000): BenchInstance[] {
  return indices(count).flatMap((index) =>
    SEEDED_KINDS.map((kind, place) =>
      drawInstance(kind, [agents, goods], top, seededRandom(2018, agents, goods, place, index)),
    ),
  );
}

export const RUN_COLUMNS = ['Size', 'Ended in time', 'Median', 'Slowest'];

/** A row under RUN_COLUMNS. `start` prepares the work, untimed; `audit` throws if a final answer is wrong. */
export function timeFreshRuns<T>(
  sample: Sample,
  budget: number,
  start: (instance: BenchInstance) => Anytime<T>,
  audit: (instance: BenchInstance, answer: T) => void,
): string[] {
  const instances = freshInstances(sample);
  const times = instances.map((instance) => {
    const { value, done, time } = timedWithin(budget, start(instance));
    if (done) audit(instance, value);
    return done ? time : Infinity;
  });
  const show = (time: number): string => (time <= budget ? formatTime(time) : `over ${formatTime(budget)}`);
  const ended = times.filter((time) => time <= budget).length;
  return [instances[0].size, `${ended} of ${times.length}`, show(median(times)), show(Math.max(...times))];
}
