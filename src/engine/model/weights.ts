import { InputError, quote } from './input-error';
import { LIMITS } from './limits';
import { gcd, lcm, type Rational } from './rational';
import { parseSigned } from './value';

/** Entitlements as whole numbers with no common factor. */
interface WholeWeights {
  readonly weights: readonly bigint[];
  /** Their least common multiple. */
  readonly multiple: bigint;
}

const MAX_MULTIPLE = 10n ** BigInt(LIMITS.commonDenominatorDigits);

/** Throws InputError unless the text is a number above 0. */
export function parseWeight(text: string): Rational {
  const weight = parseSigned(text);
  if (weight.numerator > 0n) return weight;
  const fault = weight.numerator < 0n ? 'is negative' : 'is zero';
  throw new InputError(`${quote(text.trim())} ${fault}; an entitlement must be above 0`);
}

function commonMultiple(numbers: readonly bigint[]): bigint {
  return numbers.reduce((multiple, next) => {
    const larger = lcm(multiple, next);
    if (larger < MAX_MULTIPLE) return larger;
    throw new InputError(
      `the entitlements' common multiple passes the limit of ${LIMITS.commonDenominatorDigits} digits; round them`,
    );
  }, 1n);
}

const known = new WeakMap<readonly string[], WholeWeights | null>();

/** Null if there are none, or all are equal. */
export function wholeWeights(typed: readonly string[] | undefined): WholeWeights | null {
  if (!typed) return null;
  let whole = known.get(typed);
  if (whole === undefined) {
    const fractions = typed.map(parseWeight);
    const common = commonMultiple(fractions.map(({ denominator }) => denominator));
    const scaled = fractions.map(({ numerator, denominator }) => numerator * (common / denominator));
    const factor = scaled.reduce(gcd, 0n);
    const weights = scaled.map((weight) => weight / factor);
    whole = weights.every((weight) => weight === 1n) ? null : { weights, multiple: commonMultiple(weights) };
    known.set(typed, whole);
  }
  return whole;
}
