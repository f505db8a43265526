import assert from 'node:assert';
import {
  advance,
  bundleValue,
  isComplete,
  runAlgorithm,
  type Allocation,
  type Valuations,
} from '../../src/engine';
import { runEfl } from '../../src/engine/algorithms/efl';
import { judgePareto } from '../../src/engine/notions/pareto';
import { RUN_COLUMNS, timeFreshRuns, type Dimensions } from '../fresh-runs';
import { printTable, type Suite } from '../suite';

const BUDGET = 1000;

/** Each size with how many instances of each distribution. */
const OPTIMUM_SIZES: readonly (readonly [Dimensions, number])[] = [
  [[5, 15], 25],
  [[5, 25], 5],
  [[8, 20], 5],
  [[10, 30], 3],
];
const PARETO_SIZES: readonly (readonly [Dimensions, number])[] = [
  [[5, 15], 25],
  [[10, 30], 10],
  [[20, 100], 3],
  [[50, 200], 3],
];

const eflResult = (valuations: Valuations): Allocation => runEfl(valuations, 'turns').allocation;

function dominates(valuations: Valuations, a: Allocation, b: Allocation): boolean {
  const gains = a.map(
    (bundle, agent) => bundleValue(valuations, agent, bundle) - bundleValue(valuations, agent, b[agent]),
  );
  return gains.every((gain) => gain >= 0n) && gains.some((gain) => gain > 0n);
}

export const welfare: Suite = {
  title: 'Nash and leximin allocations, and whether Algorithm 1’s result is Pareto optimal',
  run() {
    const optima = (['nash', 'leximin'] as const).flatMap((key) =>
      OPTIMUM_SIZES.map(([size, count]) => [
        key,
        ...timeFreshRuns(
          size,
          count,
          BUDGET,
          (valuations) => runAlgorithm(key, valuations, 'turns'),
          (valuations, { allocation }) => {
            assert(isComplete(allocation, valuations.goodCount));
            assert.equal(advance(judgePareto(valuations, allocation), 20).value.better, null);
          },
        ),
      ]),
    );
    const verdicts = PARETO_SIZES.map(([size, count]) => [
      'po',
      ...timeFreshRuns(
        size,
        count,
        BUDGET,
        (valuations) => judgePareto(valuations, eflResult(valuations)),
        (valuations, { better }) => assert(!better || dominates(valuations, better, eflResult(valuations))),
      ),
    ]);
    printTable([['Work', ...RUN_COLUMNS], ...optima, ...verdicts]);
  },
};
