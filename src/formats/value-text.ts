import { LIMITS, parseSigned, toExactText, toFraction, valueProblem, type Instance } from '../engine';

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

/** The rest of the limit is for names and punctuation. */
const MAX_CHARACTERS = LIMITS.bytes * 0.75;

/** Importing writes 1e-35 out in full, so an instance can outgrow what a link or a file may hold. Exponents undo that. */
export function compactValues(values: Instance['values']): Instance['values'] {
  let characters = 0;
  for (const row of values) for (const value of row) characters += value.length;
  return characters > MAX_CHARACTERS ? values.map((row) => row.map(withExponent)) : values;
}

/** The same value, with an exponent in place of a run of zeros at either end. */
export function withExponent(value: string): string {
  if (value.startsWith('-')) return `-${withExponent(value.slice(1))}`;
  const small = /^0\.(0{4,})([1-9])(\d*)$/.exec(value);
  if (small) return `${small[2]}${small[3] && '.'}${small[3]}e-${small[1].length + 1}`;
  const large = /^([1-9])(\d*?)0{5,}$/.exec(value);
  return large ? `${large[1]}${large[2] && '.'}${large[2]}e${value.length - 1}` : value;
}
