import { modelOf, settingOf, type Allocation, type Instance } from '../../engine';
import { canonicalValue } from '../value-text';

/**
 * Ready for `fairpyx.Instance(valuations=valuations, agent_entitlements=agent_entitlements)`. Chores are not called
 * `valuations`, so that costs cannot pass for values. A JSON string is a Python string too.
 */
export function writePython(instance: Instance, allocation?: Allocation): string {
  const { agents, goods, kind, combinations = [] } = instance;
  const [names, keys] = [agents, goods].map((list) => list.map((name) => JSON.stringify(name)));
  const numbers = instance.values.map((row) => row.map(toNumber));
  const weights = modelOf(settingOf(instance)).weighted ? instance.weights?.map(toNumber) : undefined;
  const extras = combinations.map(({ values }) => values.map(toNumber));
  const dict = (labels: readonly string[], entries: readonly string[]): string =>
    `{${entries.map((entry, index) => `${labels[index]}: ${entry}`).join(', ')}}`;
  const list = (bundle: readonly number[]): string => `[${bundle.map((good) => keys[good]).join(', ')}]`;
  const byAgent = (variable: string, entries: readonly string[]): string =>
    `${variable} = {\n${entries.map((entry, agent) => `    ${names[agent]}: ${entry},\n`).join('')}}\n`;
  const combined = combinations.map(
    (each, place) => `    {"goods": ${list(each.goods)}, "values": ${dict(names, extras[place])}},\n`,
  );
  const caveat = pythonCaveat(instance);
  return [
    [...numbers, ...extras, weights ?? []].some((row) => row.some((number) => number.startsWith('F'))) &&
      'from fractions import Fraction\n',
    caveat && `# ${caveat}\n`,
    byAgent(
      modelOf(kind).inCosts ? 'costs' : 'valuations',
      numbers.map((row) => dict(keys, row)),
    ),
    kind && `kind = "${kind}"\n`,
    weights && byAgent('agent_entitlements', weights),
    combined.length > 0 && `combinations = [\n${combined.join('')}]\n`,
    allocation && byAgent('allocation', allocation.map(list)),
  ]
    .filter(Boolean)
    .join('\n');
}

/** What fairpyx cannot take as it is written, if anything. */
export function pythonCaveat({ kind, combinations }: Instance): string | null {
  if (modelOf(kind).inCosts) return 'These are costs. fairpyx takes values, so negate them first.';
  return combinations?.length ? 'fairpyx adds values up, and has no place for the combinations.' : null;
}

/** A float keeps 15 digits; longer decimals and fractions need Fraction. */
function toNumber(typed: string): string {
  const value = canonicalValue(typed);
  if (/^-?\d+$/.test(value) || (!value.includes('/') && value.length <= 16)) return value;
  const parts = value.split('/');
  if (parts.length === 2 && parts.every((part) => /^-?[1-9]\d*$/.test(part)))
    return `Fraction(${parts.join(', ')})`;
  return parts.length === 1
    ? `Fraction("${value}")`
    : `Fraction(Fraction("${parts[0]}"), Fraction("${parts[1]}"))`;
}
