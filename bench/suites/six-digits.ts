import assert from 'node:assert';
import { seededRandom } from '../../src/engine';
import { checkFairness } from '../../src/notions';
import { BASELINE, importFromBaseline } from '../baseline';
import { timedWithin } from '../clock';
import { drawInstance, KINDS, type BenchInstance, type Size } from '../instances';
import { formatTime, printTable } from '../report';
import { audit } from '../share-table';

const SEED = Number(process.env.BENCH_SEED ?? 1);
const SIZES: readonly Size[] = [
  [12, 40],
  [15, 50],
  [20, 60],
];
const BUDGET = 5000;

function timeShares(check: typeof checkFairness, instance: BenchInstance) {
  const work = check(instance.valuations, instance.allocation, { notions: ['mms'] });
  const { value, done, time } = timedWithin(BUDGET, work);
  audit(instance, value);
  const shares = value.mms?.shares ?? [];
  const exact = shares.filter(({ low, high }) => low === high).length;
  assert(!done || exact === instance.valuations.agentCount);
  return {
    shares,
    done,
    cell: done ? formatTime(time) : `${shares.length - exact} of ${shares.length} open`,
  };
}

export const title = `all MMS shares with six-digit values, beside ${BASELINE} (BENCH_SEED=${SEED})`;

export async function run(): Promise<void> {
  const baseline = await importFromBaseline<{ checkFairness: typeof checkFairness }>(
    'src/core/fairness/check.ts',
  );
  const results = SIZES.flatMap((size) =>
    KINDS.map((kind, place) => {
      const instance = drawInstance(kind, size, 1e6, seededRandom(SEED, ...size, place));
      const [then, now] = [baseline.checkFairness, checkFairness].map((check) => timeShares(check, instance));
      now.shares.forEach(({ low, high }, agent) => {
        const earlier = then.shares[agent];
        assert(earlier.low <= high && low <= earlier.high, `The bounds of agent ${agent} disagree.`);
      });
      return { instance, runs: [then, now] };
    }),
  );
  const ended = (version: number): string =>
    `${results.filter(({ runs }) => runs[version].done).length} of ${results.length}`;
  printTable(
    ['Size', 'Distribution', BASELINE, 'Now'],
    ...results.map(({ instance, runs }) => [instance.size, instance.kind, ...runs.map(({ cell }) => cell)]),
    [`Exact within ${formatTime(BUDGET)}`, '', ended(0), ended(1)],
  );
}
