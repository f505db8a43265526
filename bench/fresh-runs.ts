import {
  generateValues,
  seededRandom,
  type Anytime,
  type Distribution,
  type Valuations,
} from '../src/engine';
import { integerValuations } from '../src/engine/model/valuations';
import { timedWithin } from './clock';
import { formatTime, median } from './suite';

export type Dimensions = readonly [agents: number, goods: number];

const KINDS: readonly (readonly [Distribution, boolean])[] = [
  ['uniform', false],
  ['gaussian', false],
  ['uniform', true],
  ['gaussian', true],
];

/** So many seeded instances of each of the paper's four distributions, with whole values on a scale of `top`. */
export function* freshValuations(
  [agents, goods]: Dimensions,
  count: number,
  top = 1000,
): Generator<Valuations> {
  for (let index = 0; index < count; index++) {
    for (const [kind, [distribution, sameOrder]] of KINDS.entries()) {
      const random = seededRandom(2018, agents, goods, kind, index);
      yield integerValuations(generateValues({ distribution, sameOrder, agents, goods, top }, random));
    }
  }
}

export const RUN_COLUMNS = ['Size', 'Ended in time', 'Median', 'Slowest'];

/** A row under RUN_COLUMNS. `start` prepares the work, untimed; `audit` throws if a final answer is wrong. */
export function timeFreshRuns<T>(
  size: Dimensions,
  count: number,
  budget: number,
  start: (valuations: Valuations) => Anytime<T>,
  audit: (valuations: Valuations, answer: T) => void,
): string[] {
  const times = [...freshValuations(size, count)].map((valuations) => {
    const { value, done, time } = timedWithin(budget, start(valuations));
    if (done) audit(valuations, value);
    return done ? time : Infinity;
  });
  const show = (time: number): string => (time <= budget ? formatTime(time) : `over ${formatTime(budget)}`);
  const ended = times.filter((time) => time <= budget).length;
  return [size.join('×'), `${ended} of ${times.length}`, show(median(times)), show(Math.max(...times))];
}
