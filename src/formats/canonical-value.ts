import { parseSigned, toExactText, toFraction, valueProblem } from '../engine';

const ALREADY_PLAIN = /^(?:0|[1-9]\d{0,14})(?:\.\d{0,19}[1-9])?$/;

/** The plainest spelling of a value of either sign: 4.0e+01 is 40, and a fraction stays one. Throws InputError. */
export function canonicalValue(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  const value = parseSigned(text);
  if (!text.includes('/')) return toExactText(value);
  const fraction = toFraction(value);
  // Clearing the decimals out of a fraction can take its parts past the limits.
  return valueProblem(fraction, 'mixed') === null ? fraction : text.replace(/[\s+]/g, '').replace('−', '-');
}
