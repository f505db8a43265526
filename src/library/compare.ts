import { at, compare as compareRationals, parseSigned, type Rational } from '../engine';
import { textOf } from './arguments';
import type { Value } from './options';

/**
 * -1, 0 or 1 as the first is less than, equal to or more than the second, exactly. A report's amounts and ratios are
 * text such as `"12/13"`, of which `Number` makes NaN.
 *
 * @throws InputError if either is not a number, such as the null of an undecided ratio.
 */
export function compare(first: Value, second: Value): number {
  const read = (value: Value, place: string): Rational => {
    const text = textOf(value, place);
    const [, top, bottom] = /^(-?\d+)\/(0*[1-9]\d*)$/.exec(text) ?? [];
    // A ratio may have more digits than a value that is typed.
    return bottom
      ? { numerator: BigInt(top), denominator: BigInt(bottom) }
      : at(place, () => parseSigned(text));
  };
  return compareRationals(read(first, 'the first number'), read(second, 'the second number'));
}
