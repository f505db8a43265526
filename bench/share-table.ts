import assert from 'node:assert';
import {
  approximate,
  bundleValue,
  checkFairness,
  isOfKind,
  NOTION_KEYS,
  type CheckOptions,
  type Checks,
} from '../src/engine';
import { timedWithin } from './clock';
import type { BenchInstance } from './instances';
import { formatTime, median, printTable } from './suite';

const BUDGET = 2000;

export const NOTIONS_BUT_PARETO = NOTION_KEYS.filter((key) => !isOfKind(key, 'pareto'));

const JOBS: Record<string, CheckOptions> = {
  Verdicts: { notions: NOTIONS_BUT_PARETO, goal: 'verdicts' },
  'GMMS shares': { notions: ['gmms'] },
  'MMS shares': { notions: ['mms'] },
};

/** Checks each share against its partition and any known value, and gives the widest bracket as a part of its share. */
function audit({ valuations, allocation, known }: BenchInstance, checks: Checks): number {
  let widest = 0;
  for (const key of ['gmms', 'mms'] as const) {
    checks[key]?.shares.forEach(({ low, high, group, partition }, agent) => {
      const expected = known[key]?.[agent] ?? low;
      assert(low <= expected && expected <= high, `${key}: ${expected} is not within ${low} to ${high}`);
      assert.equal(partition.length, group.length);
      assert.deepEqual(
        partition.flat().sort((a, b) => a - b),
        group.flatMap((member) => allocation[member]).sort((a, b) => a - b),
      );
      assert(partition.every((pile) => bundleValue(valuations, agent, pile) >= low));
      widest = Math.max(widest, approximate(high - low, high));
    });
  }
  return widest;
}

/** Runs each job once on each instance, and prints the median and the slowest time by size. */
export function printShareTable(instances: readonly BenchInstance[]): void {
  const results = Object.values(JOBS).map((options) =>
    instances.map((instance) => {
      const { value, done, time } = timedWithin(
        BUDGET,
        checkFairness(instance.valuations, instance.allocation, options),
      );
      return { size: instance.size, done, time, bracket: audit(instance, value) };
    }),
  );
  const summary = (runs: (typeof results)[number]): string[] => {
    const times = runs.map(({ time }) => time);
    const open = runs.filter(({ done }) => !done);
    const bracket = Number((100 * Math.max(...open.map((run) => run.bracket))).toPrecision(2));
    return [
      formatTime(median(times)),
      open.length === 0 ? formatTime(Math.max(...times)) : `${open.length} open, within ${bracket}%`,
    ];
  };
  const sizes = [...new Set(instances.map(({ size }) => size))];
  printTable([
    ['Size', ...Object.keys(JOBS).flatMap((job) => [`${job}: median`, 'slowest'])],
    ...sizes.map((size) => [
      size,
      ...results.flatMap((runs) => summary(runs.filter((run) => run.size === size))),
    ]),
    [`All ${instances.length}`, ...results.flatMap(summary)],
  ]);
}
