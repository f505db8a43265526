import { LIMITS, type Instance } from '../engine';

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
