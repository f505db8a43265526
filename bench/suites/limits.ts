import { allDecided, checkFairness, generateValues, seededRandom } from '../../src/engine';
import { stopwatch, timed } from '../clock';
import { instanceOf } from '../instances';
import { NOTIONS_BUT_PARETO } from '../share-table';
import { formatTime, printTable, type Suite } from '../suite';

const SIZES = [
  [20, 60],
  [100, 330],
  [200, 2000],
];
const BUDGET = 10_000;

function megabytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

export const limits: Suite = {
  title: 'pauses and memory over up to 10 s of hard checks (uniform, same order, values to 10^6)',
  run() {
    const rows = SIZES.map(([agents, goods]) => {
      globalThis.gc?.();
      const before = megabytes();
      const recipe = { distribution: 'uniform', sameOrder: true, agents, goods, top: 1e6 } as const;
      const { size, valuations, allocation } = instanceOf(
        'uniform-sop',
        generateValues(recipe, seededRandom(1)),
      );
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
      return [
        size,
        ...times.map((time) => (time < Infinity ? formatTime(time) : 'open')),
        `${Math.ceil(peak)} MB`,
      ];
    });
    printTable([
      ['Size', 'First answer', 'All verdicts', '99.9% of slices', 'Longest slice', 'Peak memory'],
      ...rows,
    ]);
  },
};
