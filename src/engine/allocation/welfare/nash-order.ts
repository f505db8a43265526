import { approximate, compareIntegers, type Rational } from '../../model/rational';
import { MARGIN } from '../branching/context';
import { EMPTY_BUNDLE, type NodeBound, type SearchNode } from '../branching/node-bound';
import type { ObjectiveFactory } from './objective';

/** How many values are positive, and their product: exactly, and as an estimate of its logarithm. */
interface Product extends Rational {
  readonly count: number;
  readonly log: number;
}

/** Logarithms of up to 200 values, each below 200, add up with an error far below this. */
const LOG_MARGIN = 100 * Math.log(MARGIN);

/**
 * `count` of the node's agents must get a positive value, with Σ log(value) ≥ `needed`. By the AM–GM inequality,
 * weighted values with a given sum have the largest product when they are equal. It takes the smallest multipliers.
 */
function boundByProduct(
  { agents, goods, multipliers }: SearchNode,
  count: number,
  needed: number,
): NodeBound | null {
  if (count <= 0 || count > agents.length || count > goods.length) return null;
  const later = count - 1;
  const laterMultipliers = agents.slice(1).map((agent) => multipliers[agent]);
  if (count < agents.length) laterMultipliers.sort((a, b) => a - b).length = later;
  const cutoff = laterMultipliers.reduce(
    (sum, multiplier) => sum + Math.log(multiplier),
    needed + Math.log(multipliers[agents[0]]),
  );
  const even = Math.exp(cutoff / count);
  return {
    admits(own, others, both) {
      if (both < even * count) return false;
      if (later === 0) return own >= even;
      if (own >= even && others >= even * later) return true;
      const mine = own < even ? own : Math.min(own, both - others);
      const theirs = own < even ? Math.min(others, both - own) : others;
      return Math.log(mine) + later * Math.log(theirs / later) >= cutoff;
    },
    maxGoods: goods.length - later,
    allowsEmpty: count < agents.length,
  };
}

/** The start must give a positive value to as many agents as can have one; only the product is left to improve. */
export const nashOrder: ObjectiveFactory<Product> = ({ scales }) => {
  const whole = scales.every((scale) => scale === 1n);
  return {
    empty: { count: 0, numerator: 1n, denominator: 1n, log: 0 },
    add: (score, agent, value) =>
      value === 0n
        ? score
        : {
            count: score.count + 1,
            numerator: score.numerator * value,
            denominator: whole ? 1n : score.denominator * scales[agent],
            log: score.log + Math.log(approximate(value, scales[agent])),
          },
    compare: (a, b) =>
      a.count - b.count ||
      (a.denominator === b.denominator
        ? compareIntegers(a.numerator, b.numerator)
        : compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator)),
    bound(_, node, served, best) {
      const count = best.count - served.count;
      // A better product of whole numbers is better by at least 1, which rules out the many ties of small values.
      const needed = best.log + (whole ? Math.log1p(Math.exp(-best.log)) : 0) - served.log - LOG_MARGIN;
      if (count === 0 && needed <= 0) return EMPTY_BUNDLE;
      return boundByProduct(node, count, needed);
    },
    targetValue: (_, multiplier) => 1 / multiplier,
    slack: (_goodOrder, _agent, own) => own,
    anonymous: true,
  };
};
