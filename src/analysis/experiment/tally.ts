import { compare, indices, toDouble, type Rational } from '../../engine';

/** Ratios below 1 fall into this many equal bins. One more holds the ratios of exactly 1. */
export const BINS = 40;

/** Sums count whole parts of this size. Integers add without rounding, so the order of arrival cannot matter. */
const PARTS = 1e10;
/** The normal quantile for 95%. */
const Z = 1.96;

const SUMS = [
  'count',
  // Instances whose ratio was only bracketed, and those whose algorithm had not proved its result.
  'undecided',
  'unproved',
  // The bounds on each ratio, and the square of the upper one's shortfall from 1.
  'lows',
  'highs',
  'squares',
  // The search for a GMMS allocation; the rest of `count` is undecided.
  'found',
  'none',
  'eflMilliseconds',
  'searchMilliseconds',
] as const;

interface Worst {
  readonly index: number;
  readonly ratio: Rational;
}

/** What is known about some instances. An undecided ratio enters `bins` and `worst` at its upper bound. */
export type Tally = Record<(typeof SUMS)[number], number> & { bins: number[]; worst: Worst | null };

export function emptyTally(): Tally {
  const sums = Object.fromEntries(SUMS.map((key) => [key, 0])) as Record<(typeof SUMS)[number], number>;
  return { ...sums, bins: indices(BINS + 1).fill(0), worst: null };
}

export function addRatio(tally: Tally, index: number, low: Rational, high: Rational): void {
  const upper = toDouble(high);
  tally.count++;
  if (low !== high && compare(low, high) !== 0) tally.undecided++;
  tally.lows += Math.round(PARTS * toDouble(low));
  tally.highs += Math.round(PARTS * upper);
  tally.squares += Math.round(PARTS * (1 - upper) ** 2);
  tally.bins[Number((high.numerator * BigInt(BINS)) / high.denominator)]++;
  tally.worst = worse(tally.worst, { index, ratio: high });
}

function worse(a: Worst | null, b: Worst | null): Worst | null {
  if (!a || !b) return a ?? b;
  return (compare(a.ratio, b.ratio) || a.index - b.index) < 0 ? a : b;
}

export function mergeTallies(a: Tally, b: Tally): Tally {
  const bins = a.bins.map((count, bin) => count + b.bins[bin]);
  const merged = { ...a, bins, worst: worse(a.worst, b.worst) };
  for (const key of SUMS) merged[key] += b[key];
  return merged;
}

export function totalOf(tallies: readonly Tally[]): Tally {
  return tallies.reduce(mergeTallies, emptyTally());
}

/** The mean ratio, or null while there is no instance or some ratio is undecided. */
export function meanOf({ count, undecided, highs }: Tally): number | null {
  return count === 0 || undecided > 0 ? null : highs / PARTS / count;
}

/** Bounds on the mean ratio of at least one instance. */
export function meanBounds({ count, lows, highs }: Tally): readonly [low: number, high: number] {
  return [lows / PARTS / count, highs / PARTS / count];
}

/**
 * Half the width of the mean's 95% confidence interval; with `otherCount`, that of its difference from the mean of
 * another sample of that size. Null if the spread is not known.
 */
export function marginOf(tally: Tally, otherCount = Infinity): number | null {
  const { count, squares } = tally;
  const mean = meanOf(tally);
  if (mean === null || count < 2) return null;
  const variance = Math.max(0, squares / PARTS - count * (1 - mean) ** 2) / (count - 1);
  return Z * Math.sqrt(variance * (1 / count + 1 / otherCount));
}
