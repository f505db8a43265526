import { indices } from '../../src/engine';
import { sumOf } from '../../src/engine/model/sums';
import { checkFairness, type CheckOptions } from '../../src/notions';
import { BASELINE, importFromBaseline } from '../baseline';
import { timedWithin } from '../clock';
import { INSTANCES } from '../instances';
import { formatTime, printTable } from '../report';
import { audit, BUDGET, JOBS, NOTIONS_BUT_PARETO } from '../share-table';

const REPEATS = 3;

export const title = `the work of \`shares\` beside ${BASELINE}, in turns, each at its best of ${REPEATS}`;

export async function run(): Promise<void> {
  const baseline = await importFromBaseline<{ checkFairness: typeof checkFairness }>(
    'src/core/fairness/check.ts',
  );
  const versions = [baseline.checkFairness, checkFairness];
  // Both get the notions that the baseline has.
  const [{ valuations: first, allocation: dealt }] = INSTANCES;
  const shared = NOTIONS_BUT_PARETO.filter((key) => key in baseline.checkFairness(first, dealt).next().value);
  const rows = Object.entries<CheckOptions>(JOBS).map(([job, { notions = [], goal }]) => {
    const options = { notions: shared.filter((key) => notions?.includes(key)), goal };
    const times = INSTANCES.map((instance) => {
      const repeats = indices(REPEATS).map(() =>
        versions.map((check) => {
          const { value, time } = timedWithin(
            BUDGET,
            check(instance.valuations, instance.allocation, options),
          );
          audit(instance, value);
          return time;
        }),
      );
      return versions.map((_, version) => Math.min(...repeats.map((each) => each[version])));
    });
    const totals = versions.map((_, version) => sumOf(times.map((each) => each[version])));
    const factor = Math.exp(sumOf(times.map(([then, now]) => Math.log(now / then))) / times.length);
    return [job, ...totals.map(formatTime), factor.toFixed(2)];
  });
  printTable(['Work', `Total at ${BASELINE}`, 'Total', 'Time as a factor, geometric mean'], ...rows);
}
