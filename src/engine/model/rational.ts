/** A fraction; its denominator is above 0. `rational` gives lowest terms, which `toFraction` expects; comparing needs none. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const ONE: Rational = { numerator: 1n, denominator: 1n };

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return magnitude(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : a * (b / gcd(a, b));
}

export const magnitude = (amount: bigint): bigint => (amount < 0n ? -amount : amount);

/** Division by a positive number that rounds down, where BigInt's own rounds towards 0. */
export function floorDivide(amount: bigint, divisor: bigint): bigint {
  return (amount < 0n ? amount - divisor + 1n : amount) / divisor;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  const divisor = denominator === 1n ? 1n : gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function add(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function multiply(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}

/** Negative, zero or positive, as for `Array.sort`. */
export function compare(a: Rational, b: Rational): number {
  return compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);
}

export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** "13" or "12/13". */
export function toFraction({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** Rounded down, so that a ratio just below 1 never reads as 1.000. */
export function toDecimal({ numerator, denominator }: Rational, places: number): string {
  const steps = floorDivide(numerator * 10n ** BigInt(places), denominator);
  const digits = (steps < 0n ? '-' : '') + `${magnitude(steps)}`.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The decimal that equals the fraction, or null if it never ends. */
export function toExactDecimal(value: Rational): string | null {
  let rest = value.denominator;
  let places = 0;
  for (let factor = gcd(rest, 10n); factor > 1n; factor = gcd(rest, 10n)) {
    rest /= factor;
    places++;
  }
  return rest === 1n ? toDecimal(value, places) : null;
}

/** "0.5", or "1/3" where the decimal never ends. */
export function toExactText(value: Rational): string {
  return toExactDecimal(value) ?? toFraction(value);
}

/**
 * The nearest double, even when the operands overflow one; x/0 gives 0. It may decide nothing without a margin for
 * rounding. The searches' margins rely on LIMITS, which keep every value within about 10^±81.
 */
export function approximate(numerator: bigint, denominator: bigint): number {
  if (denominator === 0n) return 0;
  const [top, bottom] = [Number(numerator), Number(denominator)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  return Number((numerator << 512n) / denominator) / 2 ** 512;
}

export const toDouble = ({ numerator, denominator }: Rational): number => approximate(numerator, denominator);
