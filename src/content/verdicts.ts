import {
  compare,
  countOf,
  formatAmount,
  toDecimal,
  toFraction,
  type Allocation,
  type Holds,
  type Instance,
  type Rational,
  type Share,
  type ShareVerdict,
} from '../engine';

/** Undefined is a verdict that has not been asked yet. */
export function verdictWord(holds: Holds | undefined): string {
  return holds === undefined ? 'checking' : holds === null ? 'undecided' : holds ? 'holds' : 'fails';
}

const PLACES = 3;

/** "13", or "12–14" while it is only bracketed. */
export function shareText(row: readonly string[], { low, high }: Share): string {
  return low === high ? formatAmount(row, low) : `${formatAmount(row, low)}–${formatAmount(row, high)}`;
}

/** The exact fraction and its decimal; or, while the ratio is only bracketed, no fraction and outward bounds. */
export function ratioText({ low, high }: ShareVerdict['ratio']): {
  readonly fraction: string | null;
  readonly decimal: string;
} {
  if (compare(low, high) !== 0)
    return { fraction: null, decimal: `${toDecimal(low, PLACES)} to ${roundedUp(high)}` };
  const decimal = toDecimal(low, PLACES);
  return { fraction: toFraction(low), decimal: decimal === roundedUp(low) ? decimal : `${decimal}…` };
}

function roundedUp({ numerator, denominator }: Rational): string {
  const scale = 10n ** BigInt(PLACES);
  const steps = (numerator * scale + denominator - 1n) / denominator;
  return toDecimal({ numerator: steps, denominator: scale }, PLACES);
}

/** Marks an allocation with goods in the pool, whose verdicts can mislead; null for a complete one. */
export function unfinishedNote({ goods }: Instance, allocation: Allocation): string | null {
  const free = goods.length - allocation.flat().length;
  if (free === 0) return null;
  return `Unfinished: ${countOf(free, 'good')} still in the pool. MMS and PROP count the pool; the other notions do not.`;
}
