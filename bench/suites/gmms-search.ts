import assert from 'node:assert';
import { finish, gmmsRatio, ONE, runAlgorithm, toFraction } from '../../src/engine';
import { runEfl } from '../../src/engine/algorithms/efl';
import { searchGmmsAllocation } from '../../src/engine/allocation/gmms/gmms-search';
import { integerValuations } from '../../src/engine/model/valuations';
import { timed, timedWithin } from '../clock';
import { freshValuations, RUN_COLUMNS, timeFreshRuns, type Dimensions } from '../fresh-runs';
import { formatTime, printTable, type Suite } from '../suite';
import literature from '../../src/testing/cases/literature.jsonl?raw';

const BUDGET = 10_000;

/** Each size with how many instances of each distribution. */
const SIZES: readonly (readonly [Dimensions, number])[] = [
  [[5, 11], 50],
  [[8, 20], 50],
  [[10, 30], 50],
  [[15, 50], 10],
  [[20, 100], 3],
];

interface Known {
  name: string;
  values: number[][];
  gmms_allocations?: number;
  best_gmms_ratio?: string;
}

function printFinding(): void {
  const rows = SIZES.map(([size, count]) =>
    timeFreshRuns(
      size,
      count,
      BUDGET,
      (valuations) => runAlgorithm('gmms', valuations, 'turns'),
      (valuations, { search, allocation }) =>
        assert.deepEqual([search, gmmsRatio(valuations, allocation)], ['found', ONE]),
    ),
  );
  printTable([RUN_COLUMNS, ...rows]);
}

function printProving(): void {
  const rows = literature
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Known)
    .filter((known) => known.gmms_allocations === 0)
    .map(({ name, values, best_gmms_ratio: best = '' }) => {
      const valuations = integerValuations(values);
      const { value, time } = timedWithin(BUDGET, runAlgorithm('gmms', valuations, 'turns'));
      assert.deepEqual([value.search, toFraction(gmmsRatio(valuations, value.allocation))], ['none', best]);
      return [name, best, formatTime(time)];
    });
  printTable([['Instance', 'Best ratio', 'Proved in'], ...rows]);
}

/** The sizes of the paper's Figure 1. One clock for a cell, as reading it costs as much as a search. */
function printSmall(): void {
  const rows = [3, 4, 5].map((agents) => {
    let [count, total] = [0, 0];
    for (let goods = agents; goods <= 11; goods++) {
      const starts = [...freshValuations([agents, goods], 1000, 1_000_000)].map(
        (valuations) => [valuations, runEfl(valuations, 'turns').allocation] as const,
      );
      const { value, time } = timed(() => starts.map((start) => finish(searchGmmsAllocation(...start))));
      assert(value.every(({ status }) => status === 'found'));
      count += value.length;
      total += time;
    }
    return [agents, count.toLocaleString('en'), formatTime(total / count)];
  });
  printTable([['Agents', 'Found, of as many', 'Mean'], ...rows]);
}

export const gmmsSearch: Suite = {
  title: 'Finding a GMMS allocation, or proving that there is none',
  run() {
    printFinding();
    printProving();
    printSmall();
  },
};
