import type { Allocation } from './allocation';
import { compare, type Rational } from './rational';
import { modelOf, type Setting } from './setting';
import { bundleValue, type Valuations } from './valuations';

/** Exact, but not in lowest terms: with 200 long denominators, reducing would take far longer than all the rest. */
export interface Welfare {
  readonly total: Rational;
  readonly least: Rational;
  /** How many agents hold a positive value, and the product of those values. */
  readonly served: number;
  readonly product: Rational;
}

function sum(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) return { ...a, numerator: a.numerator + b.numerator };
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

export function welfareOf(valuations: Valuations, allocation: Allocation): Welfare {
  const owns = allocation.map((bundle, agent) => ({
    numerator: bundleValue(valuations, agent, bundle),
    denominator: valuations.scales[agent],
  }));
  const positive = owns.filter(({ numerator }) => numerator > 0n);
  const productOf = (part: keyof Rational): bigint =>
    positive.reduce((product, own) => product * own[part], 1n);
  return {
    total: owns.reduce(sum),
    least: owns.reduce((least, own) => (compare(own, least) < 0 ? own : least)),
    served: positive.length,
    product: { numerator: productOf('numerator'), denominator: productOf('denominator') },
  };
}

/** As for `Array.sort`, the better one last. Nash welfare first counts the positive values, as the `nash` rule does. */
export const WELFARE_ORDERS = {
  total: (a, b) => compare(a.total, b.total),
  nash: (a, b) => a.served - b.served || compare(a.product, b.product),
  least: (a, b) => compare(a.least, b.least),
} satisfies Record<string, (a: Welfare, b: Welfare) => number>;

export type WelfareKey = keyof typeof WELFARE_ORDERS;

/**
 * The least value and the geometric mean treat all claims as equal, so entitlements leave them out. A geometric mean
 * also needs values that are not negative.
 */
export function welfareKeysOf(setting: Setting): WelfareKey[] {
  if (modelOf(setting).weighted) return ['total'];
  return modelOf(setting).monotone ? ['total', 'nash', 'least'] : ['total', 'least'];
}
