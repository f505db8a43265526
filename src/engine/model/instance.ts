import { checkCombinations } from './combinations';
import { withoutUndefined, type EveryField } from './fields';
import { at, attempt, countOf, InputError, quote } from './input-error';
import { LIMITS } from './limits';
import { modelOf, type ItemKind } from './setting';
import { scaleRow, type TypedValues } from './valuations';
import { valueProblem } from './value';
import { parseWeight, wholeWeights } from './weights';

/** Never mutated, so its identity can key a cache. Every field is listed in `INSTANCE_FIELDS`. */
export interface Instance extends TypedValues {
  readonly agents: readonly string[];
  readonly goods: readonly string[];
}

/** The optional fields of an instance, unchecked. */
export interface SettingInput {
  readonly kind?: ItemKind;
  readonly weights?: readonly (string | number)[];
  readonly combinations?: readonly {
    readonly goods: readonly number[];
    readonly values: readonly (string | number)[];
  }[];
}

const asTyped = (row: readonly (string | number)[]): string[] => row.map((value) => String(value).trim());

export const defaultAgentName = (index: number): string => `Agent ${index + 1}`;
export const defaultGoodName = (index: number): string => `g${index + 1}`;

/**
 * For data from outside: checks shape, limits and values, and fills in missing names. It leaves out what
 * changes nothing: the kind of goods, equal weights and an empty list.
 */
export function createInstance(
  values: readonly (readonly (string | number)[])[],
  agents?: readonly string[],
  goods?: readonly string[],
  { kind = 'goods', weights = [], combinations = [] }: SettingInput = {},
): Instance {
  const goodCount = goods?.length ?? values[0]?.length ?? 0;
  checkSize(values.length, goodCount);
  if (agents && agents.length !== values.length) {
    throw new InputError(
      `${countOf(agents.length, 'agent name')} for ${countOf(values.length, 'row')} of values`,
    );
  }
  const fields: EveryField<Instance> = {
    agents: values.map((_, agent) => agents?.[agent].trim() || defaultAgentName(agent)),
    goods: Array.from({ length: goodCount }, (_, good) => goods?.[good].trim() || defaultGoodName(good)),
    values: values.map(asTyped),
    kind: kind === 'goods' ? undefined : kind,
    combinations:
      combinations.length > 0
        ? combinations.map((each) => ({ goods: [...each.goods], values: asTyped(each.values) }))
        : undefined,
    weights: weights.length > 0 ? asTyped(weights) : undefined,
  };
  checkInstance(fields);
  return withoutUndefined(wholeWeights(fields.weights) ? fields : { ...fields, weights: undefined });
}

/** Throws InputError, with the cause and the place, unless the numbers make one of the settings. */
export function checkInstance(instance: Instance): void {
  instance.values.forEach((_, agent) => checkRow(instance, agent));
  checkWeights(instance);
  checkCombinations(instance);
}

function checkWeights({ agents, weights, kind, combinations }: Instance): void {
  if (!weights) return;
  if (weights.length !== agents.length)
    throw new InputError(`${countOf(weights.length, 'entitlement')} for ${countOf(agents.length, 'agent')}`);
  weights.forEach((text, agent) =>
    at(`row ${agent + 1} (${quote(agents[agent])}), entitlement`, () => parseWeight(text)),
  );
  if (!wholeWeights(weights)) return;
  if (modelOf(kind).signed) throw new InputError('unequal entitlements cannot go with mixed items');
  if (combinations?.length) throw new InputError('unequal entitlements cannot go with combinations');
}

export function checkSize(agentCount: number, goodCount: number): void {
  if (agentCount === 0 || goodCount === 0) throw new InputError('at least one agent and one good are needed');
  if (agentCount > LIMITS.agents) {
    throw new InputError(`there are ${agentCount} agents; the limit is ${LIMITS.agents}`);
  }
  if (goodCount > LIMITS.goods) {
    throw new InputError(`there are ${goodCount} goods; the limit is ${LIMITS.goods.toLocaleString('en')}`);
  }
}

function checkRow({ agents, goods, values, kind }: Instance, agent: number): void {
  const row = values[agent];
  const place = `row ${agent + 1} (${quote(agents[agent])})`;
  if (row.length !== goods.length) {
    throw new InputError(`${place} has ${countOf(row.length, 'value')} for ${countOf(goods.length, 'good')}`);
  }
  const fault = attempt(() => scaleRow(row, kind));
  if (!(fault instanceof InputError)) return;
  const good = row.findIndex((text) => valueProblem(text, kind) !== null);
  const column = good < 0 ? '' : `, column ${good + 1} (${quote(goods[good])})`;
  throw new InputError(`${place}${column}: ${fault.message}`);
}

/** `name`, or "name (2)" and so on if it is taken. */
export function unusedName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${name} (${copy})`;
  return candidate;
}

/** The names, with each repeat numbered. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    const unique = seen.has(name) ? unusedName(name, taken) : name;
    seen.add(name);
    taken.add(unique);
    return unique;
  });
}

export function withDistinctNames(instance: Instance): Instance {
  return { ...instance, agents: distinctNames(instance.agents), goods: distinctNames(instance.goods) };
}
