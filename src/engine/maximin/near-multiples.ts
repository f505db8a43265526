// Simultaneous Diophantine approximation of a row, by continued fractions. Points divided by their total and printed
// to 17 digits are small whole multiples of one amount, plus tiny residues. Searched as they are, they tie in every
// digit that a double holds.
//
// Needs a row that is not empty, all of one sign.
// Ensures rows of smaller numbers, with maps that carry bounds both ways.
// Sound because the residues of any pile sum to less than a quarter of that amount, so they decide only between piles
// of the same multiple.

import { floorDivide, magnitude } from '../model/rational';
import { exactSumOf } from '../model/sums';

/** A row in other numbers, on which a search is easier. Both maps hold for every subset of the goods. */
export interface Translation {
  readonly row: readonly bigint[];
  /** A pile worth at most this amount is, once translated, worth at most the result. */
  readonly forward: (amount: bigint) => bigint;
  /** The same the other way. */
  readonly backward: (amount: bigint) => bigint;
}

const MIN_VALUE = 2n ** 30n;
const MAX_PARTS = 2n ** 14n;
const TOLERANCE_BITS = 18n;

const nearest = (value: bigint, divisor: bigint): bigint => floorDivide(2n * value + divisor, 2n * divisor);

/** The least factor that brings the value near a multiple of the whole: a denominator of their continued fraction. */
function factorFor(value: bigint, whole: bigint): bigint {
  let [previous, miss, before, factor] = [whole, value % whole, 0n, 1n];
  while (miss > whole >> TOLERANCE_BITS && factor <= MAX_PARTS) {
    [previous, miss, before, factor] = [miss, previous % miss, factor, (previous / miss) * factor + before];
  }
  return factor;
}

/**
 * For such a row, first the multiples alone, which bound a share to within the residues, and then a row of smaller
 * numbers in which any two piles compare exactly as they did. For any other row, nothing.
 */
export function nearMultiples(row: readonly bigint[]): Translation[] {
  const whole = row.map(magnitude).reduce((a, b) => (b > a ? b : a));
  if (whole < MIN_VALUE) return [];
  let parts = 1n;
  for (const value of row) {
    parts *= factorFor(magnitude(value) * parts, whole);
    if (parts > MAX_PARTS) return [];
  }
  // Now value × parts = multiple × whole + residue, and the residues of any pile sum to within ±residueSum.
  const multiples = row.map((value) => nearest(value * parts, whole));
  const residues = row.map((value, good) => value * parts - multiples[good] * whole);
  const residueSum = exactSumOf(residues.map(magnitude));
  if (residueSum === 0n || 4n * residueSum > whole) return [];

  const coarse: Translation = {
    row: multiples,
    forward: (amount) => floorDivide(amount * parts + residueSum, whole),
    backward: (amount) => floorDivide(amount * whole + residueSum, parts),
  };
  // The whole can shrink to anything that the residues still cannot bridge.
  const shrunk = 2n * residueSum + 1n;
  const rebase = (amount: bigint, from: bigint, to: bigint): bigint => {
    const multiple = nearest(amount, from);
    const residue = amount - multiple * from;
    return (
      multiple * to + (residue > residueSum ? residueSum : residue < -residueSum ? -residueSum - 1n : residue)
    );
  };
  const fine: Translation = {
    row: multiples.map((multiple, good) => multiple * shrunk + residues[good]),
    forward: (amount) => rebase(amount * parts, whole, shrunk),
    backward: (amount) => floorDivide(rebase(amount, shrunk, whole), parts),
  };
  return shrunk * parts < whole ? [coarse, fine] : [coarse];
}
