import assert from 'node:assert';
import { compare, gmmsRatio, indices, seededRandom, type Anytime } from '../../src/engine';
import { checkFairness, type Checks } from '../../src/notions';
import { timed, timedWithin } from '../clock';
import { drawInstance, KINDS, type BenchInstance } from '../instances';
import { formatTime, printTable } from '../report';
import { audit } from '../share-table';

const FIRST_SEED = Number(process.env.BENCH_SEED ?? 1);
const SEEDS = Number(process.env.BENCH_SEEDS ?? 1);
const AGENTS = 100;
const GOODS = [250, 300];
const TOPS = [1000, 1_000_000];
const BUDGET = 2000;

export const title = `the exact GMMS ratio of 100 agents within 2 s (BENCH_SEED=${FIRST_SEED}, BENCH_SEEDS=${SEEDS})`;

function* untilExactRatio(work: Anytime<Checks>): Anytime<Checks> {
  for (;;) {
    const { value, done } = work.next();
    const ratio = value.gmms?.ratio;
    if (done || (ratio && compare(ratio.low, ratio.high) === 0)) return value;
    yield value;
  }
}

/** The times of a check of GMMS alone, of all notions, and of `gmmsRatio` if it is wanted and the first has ended. */
function measure(instance: BenchInstance, withDirect: boolean): number[] {
  const { valuations, allocation } = instance;
  const runs = [{ notions: ['gmms'] as const }, {}].map((options) =>
    timedWithin(BUDGET, untilExactRatio(checkFairness(valuations, allocation, options))),
  );
  const ratios = runs.map(({ value }) => {
    audit(instance, value);
    return value.gmms?.ratio ?? assert.fail('Goods have a ratio.');
  });
  const direct = withDirect && runs[0].done ? timed(() => gmmsRatio(valuations, allocation)) : null;
  if (direct) ratios.push({ low: direct.value, high: direct.value });
  for (const { low } of ratios)
    assert(
      ratios.every(({ high }) => compare(low, high) <= 0),
      'The bounds on a ratio disagree.',
    );
  return [...runs.map(({ done, time }) => (done ? time : Infinity)), direct?.time ?? Infinity];
}

export function run(): void {
  for (const top of TOPS) {
    // `gmmsRatio` cannot be stopped, and on long values one hard share can hold it up for minutes.
    const withDirect = top === TOPS[0];
    const rows = GOODS.flatMap((goods) =>
      KINDS.map((kind, place) => ({
        name: [`${AGENTS}×${goods}`, kind.name],
        bySeed: indices(SEEDS).map((index) =>
          measure(
            drawInstance(kind, [AGENTS, goods], top, seededRandom(FIRST_SEED + index, goods, place)),
            withDirect,
          ),
        ),
      })),
    );
    const columns = ['GMMS', 'All notions', ...(withDirect ? ['`gmmsRatio`'] : [])];
    const all = rows.flatMap(({ bySeed }) => bySeed);
    console.log(`Values on a scale of ${top.toLocaleString('en')}:\n`);
    printTable(
      ['Size', 'Distribution', ...columns],
      ...rows.map(({ name, bySeed }) => [
        ...name,
        ...columns.map((_, at) => bySeed.map((times) => formatTime(times[at])).join(', ')),
      ]),
      [
        'Exact',
        '',
        ...columns.map((_, at) => `${all.filter((times) => times[at] <= BUDGET).length} of ${all.length}`),
      ],
    );
  }
}
