import assert from 'node:assert';
import { runAlgorithm } from '../../src/algorithms';
import { advance, bundleValue, isComplete, type Run } from '../../src/engine';
import type { ParetoVerdict } from '../../src/notions';
import { judgePareto } from '../../src/notions/po/search';
import { RUN_COLUMNS, timeFreshRuns, type Sample } from '../fresh-runs';
import type { BenchInstance } from '../instances';
import { printTable } from '../report';

const BUDGET = 1000;

const OPTIMUM_SAMPLES: readonly Sample[] = [
  [5, 15, 25],
  [5, 25, 5],
  [8, 20, 5],
  [10, 30, 3],
];
const PARETO_SAMPLES: readonly Sample[] = [
  [5, 15, 25],
  [10, 30, 10],
  [20, 100, 3],
  [50, 200, 3],
];

function auditOptimum({ valuations }: BenchInstance, { allocation }: Run): void {
  assert(isComplete(allocation, valuations.goodCount));
  assert.equal(advance(judgePareto(valuations, allocation), 20).value.better, null);
}

function auditImprovement({ valuations, allocation }: BenchInstance, { better }: ParetoVerdict): void {
  const gains = better?.map(
    (bundle, agent) =>
      bundleValue(valuations, agent, bundle) - bundleValue(valuations, agent, allocation[agent]),
  );
  assert(!gains || (gains.every((gain) => gain >= 0n) && gains.some((gain) => gain > 0n)));
}

export const title = 'Nash and leximin allocations, and whether Algorithm 1’s result is Pareto optimal';

export function run(): void {
  const optima = (['nash', 'leximin'] as const).flatMap((key) => {
    const optimise = ({ valuations }: BenchInstance) => runAlgorithm(key, valuations, 'turns');
    return OPTIMUM_SAMPLES.map((sample) => [key, ...timeFreshRuns(sample, BUDGET, optimise, auditOptimum)]);
  });
  const judge = ({ valuations, allocation }: BenchInstance) => judgePareto(valuations, allocation);
  const verdicts = PARETO_SAMPLES.map((sample) => [
    'po',
    ...timeFreshRuns(sample, BUDGET, judge, auditImprovement),
  ]);
  printTable(['Work', ...RUN_COLUMNS], ...optima, ...verdicts);
}
