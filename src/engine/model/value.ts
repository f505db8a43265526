import { attempt, InputError, quote } from './input-error';
import { LIMITS } from './limits';
import { rational, type Rational } from './rational';
import type { ItemKind } from './setting';

const SMALL_INTEGER = /^\d{1,15}$/;
const DECIMAL = /^\+?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const MAX_TEXT_LENGTH = 250;

/** Reads an integer, a decimal (with or without an exponent) or a fraction, of either sign, exactly. Throws InputError. */
export function parseSigned(typed: string): Rational {
  if (SMALL_INTEGER.test(typed)) return { numerator: BigInt(typed), denominator: 1n };
  const text = typed.trim();
  if (text === '') throw new InputError('the value is empty');
  if (text.length > MAX_TEXT_LENGTH) throw tooManyDigits(text);
  const negative = /^[-−]/.test(text);
  const parts = text.slice(negative ? 1 : 0).split('/');
  if (parts.length > 2) throw notANumber(text);
  const top = parseDecimal(parts[0].trim(), text);
  const bottom = parts.length === 2 ? parseDecimal(parts[1].trim(), text) : null;
  if (bottom?.numerator === 0n) throw new InputError(`${quote(text)} divides by zero`);
  const size = bottom
    ? rational(top.numerator * bottom.denominator, top.denominator * bottom.numerator)
    : top;
  return negative ? { ...size, numerator: -size.numerator } : size;
}

function notNegative(typed: string, rule: string): Rational {
  const value = parseSigned(typed);
  if (value.numerator < 0n) throw new InputError(`${quote(typed.trim())} is negative; ${rule}`);
  return value;
}

/** A number of 0 or more. Throws InputError. */
export function parseValue(typed: string): Rational {
  return notNegative(typed, 'values must be 0 or more');
}

const SIGN_RULES = {
  goods: 'values must be 0 or more, unless you choose mixed items (kind “mixed”)',
  chores: 'costs must be 0 or more, unless you choose mixed items (kind “mixed”) and give values',
};

/** One cell of the grid, as it is written: a cost stays positive. Throws InputError. */
export function parseEntry(typed: string, kind: ItemKind = 'goods'): Rational {
  return kind === 'mixed' ? parseSigned(typed) : notNegative(typed, SIGN_RULES[kind]);
}

/** Why the text cannot stand in the grid, or null if it can. */
export function valueProblem(text: string, kind?: ItemKind): string | null {
  const value = attempt(() => parseEntry(text, kind));
  return value instanceof InputError ? value.message : null;
}

function parseDecimal(part: string, text: string): Rational {
  const match = DECIMAL.exec(part);
  if (!match) throw notANumber(text);
  const [, whole, decimals = '', exponent = '0'] = match;
  const digits = (whole + decimals).replace(/^0+/, '');
  if (digits === '') return rational(0n);
  if (digits.replace(/0+$/, '').length > LIMITS.digits) throw tooManyDigits(text);
  const shift = Number(exponent) - decimals.length;
  if (Math.abs(digits.length - 1 + shift) > LIMITS.exponent) {
    throw new InputError(`${quote(text)} is out of range; exponents must be within ±${LIMITS.exponent}`);
  }
  const power = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? rational(BigInt(digits) * power) : rational(BigInt(digits), power);
}

function notANumber(text: string): InputError {
  return new InputError(`${quote(text)} is not a number; write it like 3, 0.5 or 1/3`);
}

function tooManyDigits(text: string): InputError {
  return new InputError(`${quote(text)} has more than ${LIMITS.digits} significant digits`);
}
