import { magnitude, rational, toExactText, type Rational } from '../engine';

const MAX_LENGTH = 14;
const SIGNIFICANT = 5;
/** Beyond this, finding lowest terms is slow, and they would seldom be short. */
const REDUCIBLE = 10n ** 400n;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The exact number, or null if it is far too long to read. */
export function exactText({ numerator, denominator }: Rational): string | null {
  if (magnitude(numerator) > REDUCIBLE || denominator > REDUCIBLE) return null;
  return toExactText(rational(numerator, denominator));
}

/** The exact number if it is short, else its first digits with an ellipsis: "1.2345…×10⁴⁰". */
export function shortText(value: Rational): string {
  if (value.numerator < 0n) return `-${shortText({ ...value, numerator: -value.numerator })}`;
  const exact = value.numerator === 0n ? '0' : exactText(value);
  if (exact !== null && exact.length <= MAX_LENGTH) return exact;
  const { numerator, denominator } = value;
  const bits = 4 * (numerator.toString(16).length - denominator.toString(16).length);
  const shift = SIGNIFICANT + 2 - Math.floor(bits * Math.log10(2));
  const power = 10n ** BigInt(Math.abs(shift));
  const digits = `${shift >= 0 ? (numerator * power) / denominator : numerator / (denominator * power)}`;
  const exponent = digits.length - 1 - shift;
  const whole = exponent >= 0 && exponent < SIGNIFICANT - 1 ? exponent + 1 : 1;
  const start = `${digits.slice(0, whole)}.${digits.slice(whole, SIGNIFICANT)}…`;
  if (whole === exponent + 1) return start;
  return `${start}×10${`${exponent}`.replace('-', '⁻').replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

function log10(whole: bigint): number {
  const digits = whole.toString(16);
  const head = digits.slice(0, 13);
  return Math.log10(parseInt(head, 16)) + (digits.length - head.length) * Math.log10(16);
}

/** The nth root of a positive number, for reading only: exact if it is a small whole number, and else marked as rounded. */
export function rootText({ numerator, denominator }: Rational, degree: number): string {
  const root = 10 ** ((log10(numerator) - log10(denominator)) / degree);
  const whole = Math.round(root);
  if (whole < 1e9 && BigInt(whole) ** BigInt(degree) * denominator === numerator) return `${whole}`;
  return `≈${root.toPrecision(root >= 1e4 && root < 1e9 ? `${whole}`.length : 4).replace('e+', 'e')}`;
}

/** Cuts each long decimal in the text after five significant places. Any other number would be misread if cut. */
export function cutDecimals(text: string): string {
  return text.replaceAll(/(\.0*\d{5})\d{4,}(?![\deE])/g, '$1…');
}
