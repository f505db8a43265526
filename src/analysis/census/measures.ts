// What allocations are plotted and sorted by. Amounts are as the grid writes them, so for chores they are costs.

import type { Coroutine } from '../../engine/anytime/anytime';
import { Cursor } from '../../engine/bundles/enumeration';
import { GroupShares } from '../../engine/bundles/group-shares';
import { bundleValues, rankBundles } from '../../engine/bundles/ranks';
import { gmmsRatio } from '../../engine/maximin/gmms-ratio';
import { indices, type Allocation } from '../../engine/model/allocation';
import { ratioHeld } from '../../engine/model/claims';
import { approximate, compare, toDouble, type Rational } from '../../engine/model/rational';
import { bundleValue, sizeOf, type Valuations } from '../../engine/model/valuations';
import { welfareKeysOf, welfareOf, type WelfareKey } from '../../engine/model/welfare';
import { notionsOf, type NotionChoice } from '../../notions';
import { allocationAt, type Census } from './census';

/** A number stands for that agent's own value. */
export type Measure = number | WelfareKey | 'ratio';

/** A sample has no ratio, since exact shares may be out of reach. */
export function measuresOf(
  { agentCount, signed, setting }: Valuations,
  sampled: boolean,
  choice: NotionChoice = null,
): Measure[] {
  return [
    ...indices(agentCount),
    ...welfareKeysOf(setting),
    ...(signed || sampled || !notionsOf(setting, choice).includes('gmms') ? [] : (['ratio'] as const)),
  ];
}

/** Not in lowest terms. For Nash welfare it is the product of all the values, zeros included. */
export function exactMeasure(valuations: Valuations, allocation: Allocation, measure: Measure): Rational {
  if (measure === 'ratio') return gmmsRatio(valuations, allocation);
  const written = ({ numerator, denominator }: Rational): Rational => ({
    numerator: valuations.inCosts ? -numerator : numerator,
    denominator,
  });
  if (typeof measure === 'number')
    return written({
      numerator: bundleValue(valuations, measure, allocation[measure]),
      denominator: valuations.scales[measure],
    });
  const welfare = welfareOf(valuations, allocation);
  if (measure !== 'nash') return written(welfare[measure]);
  return welfare.served === allocation.length ? welfare.product : { numerator: 0n, denominator: 1n };
}

function ofUtilities(
  { inCosts }: Valuations,
  owns: Float64Array,
  measure: Exclude<Measure, 'ratio'>,
): number {
  const sign = inCosts ? -1 : 1;
  if (typeof measure === 'number') return sign * owns[measure];
  let result = measure === 'least' ? Infinity : 0;
  for (let agent = 0; agent < owns.length; agent++) {
    if (measure === 'least') result = Math.min(result, owns[agent]);
    else result += measure === 'nash' ? Math.log(owns[agent]) : owns[agent];
  }
  return measure === 'nash' ? Math.exp(result / owns.length) : sign * result;
}

/** Where an allocation stands on the measure's axis. For Nash welfare it is the geometric mean. */
export function approximateMeasure(valuations: Valuations, allocation: Allocation, measure: Measure): number {
  if (measure === 'ratio') return toDouble(gmmsRatio(valuations, allocation));
  const owns = Float64Array.from(allocation, (bundle, agent) =>
    approximate(bundleValue(valuations, agent, bundle), valuations.scales[agent]),
  );
  return ofUtilities(valuations, owns, measure);
}

/** One measure of a census's allocations, by index. */
interface Measurer {
  readonly approximate: (index: number) => number;
  readonly exact: (index: number) => Rational;
  /** An approximation is within this of the truth. At 0 it is the truth. */
  readonly error: (approximation: number) => number;
}

/** Far above the rounding error of any of the measures. */
const RELATIVE_ERROR = 1e-10;
const relativeError = (approximation: number): number => approximation * RELATIVE_ERROR;

function* ratioMeasurer(valuations: Valuations): Coroutine<Measurer> {
  const ranks = yield* rankBundles(valuations);
  const [shares, cursor] = [new GroupShares(ranks, valuations), new Cursor(valuations)];
  const sizes = ranks.map(({ amounts }, agent) =>
    Float64Array.from(amounts, (amount) => Math.abs(approximate(amount, valuations.scales[agent]))),
  );
  const chores = valuations.inCosts;
  return {
    approximate(index) {
      const bundles = cursor.moveTo(index);
      shares.pool(bundles);
      let worst = 1;
      for (let agent = 0; agent < bundles.length; agent++) {
        const own = ranks[agent].matching[agent][bundles[agent]];
        const share = shares.groupwiseShare(agent);
        if (own >= share) continue;
        const ratio = sizes[agent][own] / sizes[agent][share];
        worst = chores ? Math.max(worst, ratio) : Math.min(worst, ratio);
      }
      return worst;
    },
    exact(index) {
      const bundles = cursor.moveTo(index);
      shares.pool(bundles);
      return ranks
        .map(({ amounts, matching }, agent) =>
          ratioHeld(amounts[matching[agent][bundles[agent]]], amounts[shares.groupwiseShare(agent)]),
        )
        .reduce((worst, ratio) => (compare(ratio, worst) > 0 === chores ? ratio : worst));
    },
    error: relativeError,
  };
}

export function* measurerOf(valuations: Valuations, census: Census, measure: Measure): Coroutine<Measurer> {
  if (measure === 'ratio') return yield* ratioMeasurer(valuations);
  const { agentCount, scales } = valuations;
  const agents = indices(agentCount);
  const reach = agents.reduce((sum, agent) => sum + approximate(sizeOf(valuations, agent), scales[agent]), 0);
  const whole = scales.every((scale) => scale === 1n) && reach < 2 ** 52;
  const error = measure === 'nash' ? relativeError : () => (whole ? 0 : relativeError(reach));
  const allocationOf = (index: number): Allocation => allocationAt(valuations, census, index);
  const exact = (index: number): Rational => exactMeasure(valuations, allocationOf(index), measure);
  if (census.drawn)
    return {
      approximate: (index) => approximateMeasure(valuations, allocationOf(index), measure),
      exact,
      error,
    };

  const tables: Float64Array[] = [];
  for (const agent of agents) {
    tables.push(
      new Float64Array(bundleValues(valuations, agent).map((value) => approximate(value, scales[agent]))),
    );
    yield;
  }
  const [cursor, owns] = [new Cursor(valuations), new Float64Array(agentCount)];
  return {
    approximate(index) {
      const bundles = cursor.moveTo(index);
      for (let agent = 0; agent < agentCount; agent++) owns[agent] = tables[agent][bundles[agent]];
      return ofUtilities(valuations, owns, measure);
    },
    exact,
    error,
  };
}
