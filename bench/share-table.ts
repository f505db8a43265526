import assert from 'node:assert';
import { approximate, bundleValue, magnitude, type Allocation } from '../src/engine';
import { checkFairness, notionsOf, type Checks } from '../src/notions';
import { timedWithin } from './clock';
import type { BenchInstance } from './instances';
import { formatTime, median, printTable } from './report';

const BUDGET = 2000;

export const NOTIONS_BUT_PARETO = notionsOf('goods').filter((key) => key !== 'po');

const JOBS = {
  Verdicts: { notions: NOTIONS_BUT_PARETO, goal: 'verdicts' },
  'GMMS shares': { notions: ['gmms'] },
  'MMS shares': { notions: ['mms'] },
} as const;

const goodsIn = (piles: Allocation): number[] => piles.flat().sort((a, b) => a - b);

/** Checks each share against its partition and any known value, and gives the widest bracket as a part of its share. */
export function audit({ valuations, allocation, known }: BenchInstance, checks: Checks): number {
  let widest = 0;
  for (const key of ['gmms', 'mms'] as const) {
    checks[key]?.shares.forEach(({ low, high, group, partition }, agent) => {
      const expected = known[key]?.[agent] ?? low;
      assert(low <= expected && expected <= high, `${key}: ${expected} is not within ${low} to ${high}`);
      assert.equal(partition.length, group.length);
      assert.deepEqual(goodsIn(partition), goodsIn(group.map((member) => allocation[member])));
      assert(partition.every((pile) => bundleValue(valuations, agent, pile) >= low));
      widest = Math.max(widest, approximate(high - low, magnitude(high)));
    });
  }
  return widest;
}

/** Runs each job once on each instance, and prints the median and the slowest time by size. */
export function printShareTable(instances: readonly BenchInstance[]): void {
  const results = Object.values(JOBS).map((options) =>
    instances.map((instance) => {
      const work = checkFairness(instance.valuations, instance.allocation, options);
      const { value, done, time } = timedWithin(BUDGET, work);
      return { size: instance.size, done, time, bracket: audit(instance, value) };
    }),
  );
  const summary = (runs: (typeof results)[number]): string[] => {
    const times = runs.map(({ time }) => time);
    const open = runs.filter(({ done }) => !done);
    const bracket = Number((100 * Math.max(...open.map((run) => run.bracket))).toPrecision(2));
    const slowest =
      open.length === 0 ? formatTime(Math.max(...times)) : `${open.length} open, within ${bracket}%`;
    return [formatTime(median(times)), slowest];
  };
  const sizes = [...new Set(instances.map(({ size }) => size))];
  const cellsAt = (size: string): string[] =>
    results.flatMap((runs) => summary(runs.filter((run) => run.size === size)));
  printTable(
    ['Size', ...Object.keys(JOBS).flatMap((job) => [`${job}: median`, 'slowest'])],
    ...sizes.map((size) => [size, ...cellsAt(size)]),
    [`All ${instances.length}`, ...results.flatMap(summary)],
  );
}
