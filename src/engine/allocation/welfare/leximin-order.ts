import { approximate, compareIntegers, gcd } from '../../model/rational';
import { EMPTY_BUNDLE, boundByFloors } from '../branching/node-bound';
import type { ObjectiveFactory } from './objective';

/** A value with its agent's scale, so that it compares with any other agent's. */
interface Amount {
  readonly units: bigint;
  readonly scale: bigint;
  readonly estimate: number;
}

/** The least first. */
type SortedValues = readonly Amount[];

function compareAmounts(a: Amount, b: Amount): number {
  return a.scale === b.scale
    ? compareIntegers(a.units, b.units)
    : compareIntegers(a.units * b.scale, b.units * a.scale);
}

/** Two different amounts differ by at least this. */
function finestStep(scales: readonly bigint[]): number {
  let common = 1n;
  for (const scale of scales) {
    if (scale > 10n ** 15n || common > 10n ** 15n) return 0;
    common *= scale / gcd(common, scale);
  }
  return approximate(1n, common);
}

/**
 * The values of `best` that the remaining agents must beat. Values in both lists cancel, and the list ends at the
 * first served value that does not cancel. If it is longer than the number of remaining agents, they need only match
 * its first values, since that served value then beats the next. Otherwise they must exceed one of them.
 */
function levelsToBeat(served: SortedValues, best: SortedValues): number[] {
  const levels: number[] = [];
  let next = 0;
  for (const level of best) {
    const order = next < served.length ? compareAmounts(served[next], level) : 1;
    if (order < 0) break;
    if (order === 0) next++;
    else levels.push(level.estimate);
  }
  return levels;
}

/**
 * The minimum of Σ multiplier × value over the vectors that equal `levels` before some place ≥ `first`, and exceed it
 * there. By the rearrangement inequality, the largest multipliers go with the lowest values.
 */
function minSumToBeat(levels: readonly number[], first: number, multipliers: number[], step: number): number {
  multipliers.sort((a, b) => b - a);
  const from = multipliers.slice();
  for (let place = multipliers.length - 2; place >= 0; place--) from[place] += from[place + 1];
  let [matched, min] = [0, Infinity];
  for (let place = first; place < Math.min(levels.length, multipliers.length); place++) {
    min = Math.min(min, matched + (levels[place] + step) * from[place]);
    matched += levels[place] * multipliers[place];
  }
  return levels.length > multipliers.length ? Math.min(min, matched) : min;
}

/** The start must give a positive value to as many agents as can have one, so that its zeros cannot be beaten. */
export const leximinOrder: ObjectiveFactory<SortedValues> = ({ scales }) => {
  const step = finestStep(scales);
  return {
    empty: [],
    add(sorted, agent, units) {
      const amount = { units, scale: scales[agent], estimate: approximate(units, scales[agent]) };
      let place = sorted.length;
      while (place > 0 && compareAmounts(sorted[place - 1], amount) > 0) place--;
      return sorted.toSpliced(place, 0, amount);
    },
    compare(a, b) {
      for (let place = 0; place < a.length; place++) {
        const order = compareAmounts(a[place], b[place]);
        if (order !== 0) return order;
      }
      return 0;
    },
    bound(goodOrder, node, served, best) {
      const levels = levelsToBeat(served, best);
      const idle = levels.findIndex((level) => level > 0);
      if (idle < 0) return null;
      if (idle >= node.agents.length) return EMPTY_BUNDLE;
      const floor = levels[idle] + (idle === levels.length - 1 ? step : 0);
      const multipliers = node.agents.map((agent) => node.multipliers[agent]);
      return boundByFloors(goodOrder, node, () => floor, idle, minSumToBeat(levels, idle, multipliers, step));
    },
    targetValue: () => 1,
    slack: (_goodOrder, _agent, own) => own,
    anonymous: true,
  };
};
