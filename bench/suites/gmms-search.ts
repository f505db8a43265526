import assert from 'node:assert';
import { runAlgorithm } from '../../src/algorithms';
import { finish, gmmsRatio, integerValuations, ONE, toFraction } from '../../src/engine';
import { searchGmmsAllocation } from '../../src/engine/allocation/gmms/gmms-search';
import { timed, timedWithin } from '../clock';
import { freshInstances, RUN_COLUMNS, timeFreshRuns, type Sample } from '../fresh-runs';
import { readLines } from '../instances';
import { formatTime, printTable } from '../report';
import literature from '../../src/testing/cases/literature.jsonl?raw';

const BUDGET = 10_000;

const SAMPLES: readonly Sample[] = [
  [5, 11, 50],
  [8, 20, 50],
  [10, 30, 50],
  [15, 50, 10],
  [20, 100, 3],
];

interface Known {
  name: string;
  values: number[][];
  gmms_allocations?: number;
  best_gmms_ratio?: string;
}

function printFinding(): void {
  const rows = SAMPLES.map((sample) =>
    timeFreshRuns(
      sample,
      BUDGET,
      ({ valuations }) => runAlgorithm('gmms', valuations, 'turns'),
      ({ valuations }, { search, allocation }) =>
        assert.deepEqual([search, gmmsRatio(valuations, allocation)], ['found', ONE]),
    ),
  );
  printTable(RUN_COLUMNS, ...rows);
}

function printProving(): void {
  const rows = readLines<Known>(literature)
    .filter((known) => known.gmms_allocations === 0)
    .map(({ name, values, best_gmms_ratio: best = '' }) => {
      const valuations = integerValuations(values);
      const { value, time } = timedWithin(BUDGET, runAlgorithm('gmms', valuations, 'turns'));
      assert.deepEqual([value.search, toFraction(gmmsRatio(valuations, value.allocation))], ['none', best]);
      return [name, best, formatTime(time)];
    });
  printTable(['Instance', 'Best ratio', 'Proved in'], ...rows);
}

/** The sizes of the paper's Figure 1. One clock for a cell, as reading it costs as much as a search. */
function printSmall(): void {
  const rows = [3, 4, 5].map((agents) => {
    let [count, total] = [0, 0];
    for (let goods = agents; goods <= 11; goods++) {
      const instances = freshInstances([agents, goods, 1000], 1_000_000);
      const { value, time } = timed(() =>
        instances.map(({ valuations, allocation }) => finish(searchGmmsAllocation(valuations, allocation))),
      );
      assert(value.every(({ status }) => status === 'found'));
      count += value.length;
      total += time;
    }
    return [agents, count.toLocaleString('en'), formatTime(total / count)];
  });
  printTable(['Agents', 'Found, of as many', 'Mean'], ...rows);
}

export const title = 'Finding a GMMS allocation, or proving that there is none';

export function run(): void {
  printFinding();
  printProving();
  printSmall();
}
