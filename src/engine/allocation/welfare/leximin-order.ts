import { approximate, compareIntegers, gcd } from '../../model/rational';
import { NOTHING, quotaForFloors } from '../branching/node-bound';
import type { Goal } from './objective';

/** A value with its agent's scale, so that it compares with any other agent's. */
interface Amount {
  readonly units: bigint;
  readonly scale: bigint;
  readonly estimate: number;
}

/** The least first. */
type Ladder = readonly Amount[];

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
 * The rungs of the best ladder that decide the matter. Values that both ladders have cancel out, and the first served
 * value that does not cancel ends the list. With more rungs than agents to come, that value beats the first rung that
 * they leave, so they need only match theirs. Otherwise it loses to whatever faces it, so they must pass a rung.
 */
function rungsToBeat(served: Ladder, best: Ladder): number[] {
  const rungs: number[] = [];
  let next = 0;
  for (const rung of best) {
    const order = next < served.length ? compareAmounts(served[next], rung) : 1;
    if (order < 0) break;
    if (order === 0) next++;
    else rungs.push(rung.estimate);
  }
  return rungs;
}

/**
 * The least weighted sum of values that match the rungs before some one from `first` on, and pass that one. It is least
 * when the largest multipliers go with the lowest values.
 */
function cheapestWin(rungs: readonly number[], first: number, multipliers: number[], step: number): number {
  multipliers.sort((a, b) => b - a);
  const from = multipliers.slice();
  for (let place = multipliers.length - 2; place >= 0; place--) from[place] += from[place + 1];
  let [matched, least] = [0, Infinity];
  for (let place = first; place < Math.min(rungs.length, multipliers.length); place++) {
    least = Math.min(least, matched + (rungs[place] + step) * from[place]);
    matched += rungs[place] * multipliers[place];
  }
  return rungs.length > multipliers.length ? Math.min(least, matched) : least;
}

/** The start must give a positive value to as many agents as can have one, so that its zeros cannot be beaten. */
export const leximinOrder: Goal<Ladder> = ({ scales }) => {
  const step = finestStep(scales);
  return {
    empty: [],
    add(ladder, agent, units) {
      const amount = { units, scale: scales[agent], estimate: approximate(units, scales[agent]) };
      let place = ladder.length;
      while (place > 0 && compareAmounts(ladder[place - 1], amount) > 0) place--;
      return ladder.toSpliced(place, 0, amount);
    },
    compare(a, b) {
      for (let place = 0; place < a.length; place++) {
        const order = compareAmounts(a[place], b[place]);
        if (order !== 0) return order;
      }
      return 0;
    },
    quota(shelf, turn, served, best) {
      const rungs = rungsToBeat(served, best);
      const idle = rungs.findIndex((rung) => rung > 0);
      if (idle < 0) return null;
      if (idle >= turn.agents.length) return NOTHING;
      const floor = rungs[idle] + (idle === rungs.length - 1 ? step : 0);
      const multipliers = turn.agents.map((agent) => turn.multipliers[agent]);
      return quotaForFloors(shelf, turn, () => floor, idle, cheapestWin(rungs, idle, multipliers, step));
    },
    claim: () => 1,
    leeway: (_shelf, _agent, own) => own,
    anonymous: true,
  };
};
