import { indices, maskOf, membersOf, type Bundle } from './allocation';
import { sameTypedValues } from './fields';
import { InputError } from './input-error';
import { LIMITS } from './limits';
import { lcm, magnitude, rational, toExactText, toFraction, type Rational } from './rational';
import { modelOf, type ItemKind, type Model, type Setting } from './setting';
import { exactSumOf, exactSumOver } from './sums';
import { parseEntry, parseSigned } from './value';
import { wholeWeights } from './weights';

/** Two or more goods, with the extra value that each agent gets only if she holds them all. */
export interface Combination {
  readonly goods: readonly number[];
  readonly values: readonly string[];
}

/** The numbers of an instance, as they were typed. */
export interface TypedValues {
  readonly values: readonly (readonly string[])[];
  /** Absent for goods. The values of chores are costs. */
  readonly kind?: Exclude<ItemKind, 'goods'>;
  /** Each agent's entitlement. Equal ones are the same as none. */
  readonly weights?: readonly string[];
  readonly combinations?: readonly Combination[];
}

/**
 * Utilities, with each agent's row scaled to integers: a good is worth `units[agent][good] / scales[agent]` to her,
 * and a chore minus its cost. Every bigint amount in the engine is a utility in the units of the agent who is looking,
 * so two agents' amounts do not compare.
 */
export interface Valuations extends Model {
  readonly agentCount: number;
  readonly goodCount: number;
  readonly units: readonly (readonly bigint[])[];
  readonly scales: readonly bigint[];
  /** Null if all are equal. Every entry of `units` is a multiple of every weight, so weighted shares are whole. */
  readonly weights: readonly bigint[] | null;
  /** `mask` has a bit for each of the goods, and `units` is by agent. */
  readonly combinations: readonly { readonly mask: number; readonly units: readonly bigint[] }[];
}

/** Every field is written out: in V8 a spread is slow here, and gives each copy a hidden class of its own. */
export function createValuations(
  model: Model,
  numbers: Pick<Valuations, 'units' | 'scales' | 'weights' | 'combinations'>,
): Valuations {
  const { kind, weighted, additive, constrained, setting, monotone, inCosts, signed, plain, plainGoods } =
    model;
  const { units, scales, weights, combinations } = numbers;
  return {
    kind,
    weighted,
    additive,
    constrained,
    setting,
    monotone,
    inCosts,
    signed,
    plain,
    plainGoods,
    agentCount: units.length,
    goodCount: units[0].length,
    units,
    scales,
    weights,
    combinations,
  };
}

interface ScaledRow {
  readonly units: readonly bigint[];
  readonly scale: bigint;
}

const MAX_SCALE = 10n ** BigInt(LIMITS.commonDenominatorDigits);

function scaleFractions(values: readonly Rational[]): ScaledRow {
  let scale = 1n;
  for (const { denominator } of values) {
    if (denominator === 1n) continue;
    scale = lcm(scale, denominator);
    if (scale >= MAX_SCALE) {
      throw new InputError(
        `the fractions' common denominator passes the limit of ${LIMITS.commonDenominatorDigits} digits`,
      );
    }
  }
  const units = values.map(({ numerator, denominator }) =>
    scale === 1n ? numerator : numerator * (scale / denominator),
  );
  return { units, scale };
}

// An edit replaces one row and shares the rest, so only that row is read again.
const scaledRows = new WeakMap<readonly string[], ScaledRow & { readonly kind: ItemKind }>();

/** The row as it is written, so a cost stays positive. Throws InputError. */
export function scaleRow(row: readonly string[], kind: ItemKind = 'goods'): ScaledRow {
  const known = scaledRows.get(row);
  if (known?.kind === kind) return known;
  const scaled = { ...scaleFractions(row.map((text) => parseEntry(text, kind))), kind };
  scaledRows.set(row, scaled);
  return scaled;
}

export function settingOf({ kind, weights, combinations }: Omit<TypedValues, 'values'>): Setting {
  if (kind === 'mixed') return kind;
  if (combinations?.length) return 'combinations';
  return wholeWeights(weights) ? `weighted ${kind ?? 'goods'}` : (kind ?? 'goods');
}

function scaleTable(typed: TypedValues): Valuations {
  const { values, kind = 'goods', combinations = [] } = typed;
  const goodCount = values[0].length;
  const { weights = null, multiple = 1n } = wholeWeights(typed.weights) ?? {};
  const factor = kind === 'chores' ? -multiple : multiple;
  // An agent's extra values follow her row, so that they share its scale.
  const rows = values.map((row, agent) =>
    combinations.length === 0
      ? scaleRow(row, kind)
      : scaleFractions([...row, ...combinations.map((each) => each.values[agent])].map(parseSigned)),
  );
  return createValuations(modelOf(settingOf(typed)), {
    units: rows.map(({ units }) =>
      factor === 1n && units.length === goodCount
        ? units
        : units.slice(0, goodCount).map((unit) => unit * factor),
    ),
    scales: rows.map(({ scale }) => scale * multiple),
    weights,
    combinations: combinations.map(({ goods }, place) => ({
      mask: maskOf(goods),
      units: rows.map(({ units }) => units[goodCount + place]),
    })),
  });
}

const scaledTables = new WeakMap<object, { readonly typed: TypedValues; readonly valuations: Valuations }>();

/** Takes an instance, or just its numbers, that `checkInstance` would pass. */
export function toValuations(typed: TypedValues): Valuations {
  const known = scaledTables.get(typed.values);
  if (known && sameTypedValues(known.typed, typed)) return known.valuations;
  const valuations = scaleTable(typed);
  scaledTables.set(typed.values, { typed, valuations });
  return valuations;
}

/** Plain goods. */
export function integerValuations(rows: readonly (readonly (number | bigint)[])[]): Valuations {
  return createValuations(modelOf('goods'), {
    units: rows.map((row) => row.map((value) => BigInt(value))),
    scales: rows.map(() => 1n),
    weights: null,
    combinations: [],
  });
}

/** The extra values of the combinations that lie within `held` and contain `part`. */
export function extraValue({ combinations }: Valuations, agent: number, held: number, part: number): bigint {
  let sum = 0n;
  for (const { mask, units } of combinations)
    if ((mask & held) === mask && (mask & part) === part) sum += units[agent];
  return sum;
}

/** What a bundle is worth. Only the searches that rely on additive values read `units` for themselves. */
export function bundleValue(valuations: Valuations, agent: number, goods: readonly number[]): bigint {
  const sum = exactSumOver(valuations.units[agent], goods);
  return valuations.combinations.length === 0 ? sum : sum + extraValue(valuations, agent, maskOf(goods), 0);
}

/** What the bundle is worth with the good, less what it is worth without. The good may be in it or not. */
export function marginalValue(valuations: Valuations, agent: number, bundle: Bundle, good: number): bigint {
  const alone = valuations.units[agent][good];
  if (valuations.combinations.length === 0) return alone;
  return alone + extraValue(valuations, agent, maskOf(bundle) | (1 << good), 1 << good);
}

export function totalValue(valuations: Valuations, agent: number): bigint {
  return bundleValue(valuations, agent, indices(valuations.goodCount));
}

export function weightOf({ weights }: Valuations, agent: number): bigint {
  return weights ? weights[agent] : 1n;
}

const sizes = new WeakMap<Valuations, bigint[]>();

/** No bundle's worth to her is further from 0 than this. */
export function sizeOf(valuations: Valuations, agent: number): bigint {
  const known = sizes.get(valuations) ?? [];
  sizes.set(valuations, known);
  const { units, combinations } = valuations;
  return (known[agent] ??= exactSumOf(
    [...units[agent], ...combinations.map((each) => each.units[agent])].map(magnitude),
  ));
}

/**
 * A row whose sum over any bundle of these goods is at least its worth: each complement is spread over its goods.
 * Without combinations it is her own row.
 */
export function additiveBound(
  { units, combinations }: Valuations,
  agent: number,
  goods?: Bundle,
): readonly bigint[] {
  if (combinations.length === 0) return units[agent];
  const [row, within] = [[...units[agent]], goods ? maskOf(goods) : -1];
  for (const { mask, units: extras } of combinations) {
    if (extras[agent] <= 0n || (mask & within) !== mask) continue;
    const members = membersOf(mask);
    // These parts add up to the whole.
    members.forEach((good, place) => (row[good] += (extras[agent] + BigInt(place)) / BigInt(members.length)));
  }
  return row;
}

/** For each agent, the first who has the same units and weight. */
export function twinsOf({ units, weights, combinations }: Valuations): number[] {
  return units.map((row, agent) =>
    units.findIndex(
      (other, twin) =>
        twin === agent ||
        (weights?.[twin] === weights?.[agent] &&
          other.every((value, good) => value === row[good]) &&
          combinations.every((each) => each.units[twin] === each.units[agent])),
    ),
  );
}

/** An amount in the agent's units, as a utility. */
export function fromUnits({ scales }: Valuations, agent: number, amount: bigint): Rational {
  return rational(amount, scales[agent]);
}

/**
 * A utility as the grid would write it: for chores, the cost. It is in the style of the agent's own row: a decimal,
 * unless she wrote fractions or it never ends.
 */
export function formatAmount(typed: TypedValues, agent: number, amount: bigint, divisor = 1n): string {
  const { values, kind } = typed;
  const value = rational(kind === 'chores' ? -amount : amount, toValuations(typed).scales[agent] * divisor);
  if (value.denominator === 1n || values[agent].some((text) => text.includes('/'))) return toFraction(value);
  return toExactText(value);
}
