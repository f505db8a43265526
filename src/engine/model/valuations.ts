import type { Bundle } from './allocation';
import { InputError } from './input-error';
import { LIMITS } from './limits';
import { gcd, rational, toExactDecimal, toFraction, type Rational } from './rational';
import { exactSumOf, exactSumOver } from './sums';
import { parseValue } from './value';

/**
 * The values with each agent's row scaled to integers: she values a good at `units[agent][good] / scales[agent]`.
 * Every bigint amount in the engine is in the units of the agent who is looking, so two agents' amounts do not compare.
 */
export interface Valuations {
  readonly agentCount: number;
  readonly goodCount: number;
  readonly units: readonly (readonly bigint[])[];
  readonly scales: readonly bigint[];
}

interface ScaledRow {
  readonly units: readonly bigint[];
  readonly scale: bigint;
}

const LARGEST_SCALE = 10n ** BigInt(LIMITS.commonDenominatorDigits);

// An edit replaces one row and shares the rest, so only that row is read again.
const scaledRows = new WeakMap<readonly string[], ScaledRow>();

export function scaleRow(row: readonly string[]): ScaledRow {
  const known = scaledRows.get(row);
  if (known) return known;
  const values = row.map(parseValue);
  let scale = 1n;
  for (const { denominator } of values) {
    if (denominator === 1n || scale % denominator === 0n) continue;
    scale *= denominator / gcd(scale, denominator);
    if (scale >= LARGEST_SCALE) {
      throw new InputError(
        `the fractions' common denominator passes the limit of ${LIMITS.commonDenominatorDigits} digits`,
      );
    }
  }
  const units = values.map(({ numerator, denominator }) =>
    scale === 1n ? numerator : numerator * (scale / denominator),
  );
  const scaled = { units, scale };
  scaledRows.set(row, scaled);
  return scaled;
}

const scaledTables = new WeakMap<object, Valuations>();

export function toValuations(values: readonly (readonly string[])[]): Valuations {
  const known = scaledTables.get(values);
  if (known) return known;
  const rows = values.map(scaleRow);
  const valuations = {
    agentCount: values.length,
    goodCount: values[0].length,
    units: rows.map((row) => row.units),
    scales: rows.map((row) => row.scale),
  };
  scaledTables.set(values, valuations);
  return valuations;
}

export function integerValuations(rows: readonly (readonly (number | bigint)[])[]): Valuations {
  return {
    agentCount: rows.length,
    goodCount: rows[0].length,
    units: rows.map((row) => row.map((value) => BigInt(value))),
    scales: rows.map(() => 1n),
  };
}

/** What a bundle is worth. Only the searches, which rely on additive values, read `units` for themselves. */
export function bundleValue({ units }: Valuations, agent: number, goods: readonly number[]): bigint {
  return exactSumOver(units[agent], goods);
}

/** What the bundle is worth with the good, less what it is worth without. Values add up, so the bundle is not read. */
export function marginalValue({ units }: Valuations, agent: number, _bundle: Bundle, good: number): bigint {
  return units[agent][good];
}

export function totalValue({ units }: Valuations, agent: number): bigint {
  return exactSumOf(units[agent]);
}

/** An amount in the agent's units, as the number that the user would recognise. */
export function fromUnits({ scales }: Valuations, agent: number, amount: bigint): Rational {
  return rational(amount, scales[agent]);
}

/** An amount in the style of the agent's own row: a decimal, unless she wrote fractions or it never ends. */
export function formatAmount(row: readonly string[], amount: bigint, divisor = 1n): string {
  const value = rational(amount, scaleRow(row).scale * divisor);
  if (value.denominator === 1n || row.some((text) => text.includes('/'))) return toFraction(value);
  return toExactDecimal(value) ?? toFraction(value);
}
