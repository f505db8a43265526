import { seededRandom } from '../../src/engine';
import { allDecided, checkFairness } from '../../src/notions';
import { megabytes, stopwatch, timed } from '../clock';
import { drawInstance, KINDS } from '../instances';
import { formatTime, printTable } from '../report';
import { NOTIONS_BUT_PARETO } from '../share-table';

const SIZES = [
  [20, 60],
  [100, 330],
  [200, 2000],
];
const BUDGET = 10_000;

export const title = 'pauses and memory over up to 10 s of hard checks (uniform, same order, values to 10^6)';

export function run(): void {
  const rows = SIZES.map(([agents, goods]) => {
    globalThis.gc?.();
    const before = megabytes();
    const { size, valuations, allocation } = drawInstance(KINDS[3], [agents, goods], 1e6, seededRandom(1));
    const work = checkFairness(valuations, allocation, { notions: NOTIONS_BUT_PARETO });
    const elapsed = stopwatch();
    const first = timed(() => work.next()).time;
    const slices: number[] = [];
    let [decided, peak] = [Infinity, 0];
    for (let done = false; !done && elapsed() < BUDGET;) {
      const { value: step, time } = timed(() => work.next());
      done = step.done ?? false;
      if (decided === Infinity && allDecided(step.value)) decided = elapsed();
      if (slices.push(time) % 100 === 0) peak = Math.max(peak, megabytes() - before);
    }
    slices.sort((a, b) => b - a);
    const times = [first, decided, slices[Math.floor(slices.length / 1000)], slices[0]];
    return [size, ...times.map(formatTime), `${Math.ceil(peak)} MB`];
  });
  const heading = ['Size', 'First answer', 'All verdicts', '99.9% of slices', 'Longest slice', 'Peak memory'];
  printTable(heading, ...rows);
}
