import assert from 'node:assert';
import { seededRandom } from '../../src/engine';
import { checkFairness } from '../../src/notions';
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

function timeShares(instance: BenchInstance): { done: boolean; row: string[] } {
  const work = checkFairness(instance.valuations, instance.allocation, { notions: ['mms'] });
  const { value, done, time } = timedWithin(BUDGET, work);
  audit(instance, value);
  const shares = value.mms?.shares ?? [];
  const exact = shares.filter(({ low, high }) => low === high).length;
  assert(!done || exact === instance.valuations.agentCount);
  const cell = done ? formatTime(time) : `${shares.length - exact} of ${shares.length} open`;
  return { done, row: [instance.size, instance.kind, cell] };
}

export const title = `all MMS shares with six-digit values (BENCH_SEED=${SEED})`;

export function run(): void {
  const runs = SIZES.flatMap((size) =>
    KINDS.map((kind, place) => timeShares(drawInstance(kind, size, 1e6, seededRandom(SEED, ...size, place)))),
  );
  const ended = `${runs.filter(({ done }) => done).length} of ${runs.length}`;
  printTable(['Size', 'Distribution', 'Time'], ...runs.map(({ row }) => row), [
    `Exact within ${formatTime(BUDGET)}`,
    '',
    ended,
  ]);
}
