import type { Allocation, Instance } from '../../engine';
import { canonicalValue } from '../canonical-value';

/** Ready for `fairpyx.Instance(valuations=valuations)`. A JSON string is a Python string too. */
export function writePython({ agents, goods, values }: Instance, allocation?: Allocation): string {
  const keys = goods.map((name) => JSON.stringify(name));
  const numbers = values.map((row) => row.map(toNumber));
  const byAgent = (variable: string, entries: readonly string[]): string =>
    `${variable} = {\n${entries.map((entry, agent) => `    ${JSON.stringify(agents[agent])}: ${entry},\n`).join('')}}\n`;
  const rows = numbers.map((row) => `{${row.map((number, good) => `${keys[good]}: ${number}`).join(', ')}}`);
  const bundles = allocation?.map((bundle) => `[${bundle.map((good) => keys[good]).join(', ')}]`);
  return [
    numbers.some((row) => row.some((number) => number.startsWith('F'))) && 'from fractions import Fraction\n',
    byAgent('valuations', rows),
    bundles && byAgent('allocation', bundles),
  ]
    .filter(Boolean)
    .join('\n');
}

/** A float keeps 15 digits; longer decimals and fractions need Fraction. */
function toNumber(typed: string): string {
  const value = canonicalValue(typed);
  if (/^\d+$/.test(value) || (!value.includes('/') && value.length <= 16)) return value;
  const parts = value.split('/');
  if (parts.length === 2 && parts.every((part) => /^[1-9]\d*$/.test(part)))
    return `Fraction(${parts.join(', ')})`;
  return parts.length === 1
    ? `Fraction("${value}")`
    : `Fraction(Fraction("${parts[0]}"), Fraction("${parts[1]}"))`;
}
