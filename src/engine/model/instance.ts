import { attempt, countOf, InputError, quote } from './input-error';
import { LIMITS } from './limits';
import { scaleRow } from './valuations';
import { valueProblem } from './value';

/** Who, what, and each value as it was typed. Never mutated, so identity can key a cache. */
export interface Instance {
  readonly agents: readonly string[];
  readonly goods: readonly string[];
  readonly values: readonly (readonly string[])[];
}

export const defaultAgentName = (index: number): string => `Agent ${index + 1}`;
export const defaultGoodName = (index: number): string => `g${index + 1}`;

/** The gate for data from outside: checks shape, limits and values, and fills in missing names. */
export function createInstance(
  values: readonly (readonly (string | number)[])[],
  agents?: readonly string[],
  goods?: readonly string[],
): Instance {
  const goodCount = goods?.length ?? values[0]?.length ?? 0;
  checkSize(values.length, goodCount);
  if (agents && agents.length !== values.length) {
    throw new InputError(
      `${countOf(agents.length, 'agent name')} for ${countOf(values.length, 'row')} of values`,
    );
  }
  const instance: Instance = {
    agents: values.map((_, agent) => agents?.[agent].trim() || defaultAgentName(agent)),
    goods: Array.from({ length: goodCount }, (_, good) => goods?.[good].trim() || defaultGoodName(good)),
    values: values.map((row) => row.map((value) => String(value).trim())),
  };
  instance.values.forEach((_, agent) => checkRow(instance, agent));
  return instance;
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

function checkRow({ agents, goods, values }: Instance, agent: number): void {
  const row = values[agent];
  const place = `row ${agent + 1} (${quote(agents[agent])})`;
  if (row.length !== goods.length) {
    throw new InputError(`${place} has ${countOf(row.length, 'value')} for ${countOf(goods.length, 'good')}`);
  }
  const fault = attempt(() => scaleRow(row));
  if (!(fault instanceof InputError)) return;
  const good = row.findIndex((text) => valueProblem(text) !== null);
  const column = good < 0 ? '' : `, column ${good + 1} (${quote(goods[good])})`;
  throw new InputError(`${place}${column}: ${fault.message}`);
}

export function sameInstance(a: Instance, b: Instance): boolean {
  const same = (x: readonly string[], y: readonly string[]): boolean =>
    x === y || (x.length === y.length && x.every((text, index) => text === y[index]));
  return (
    same(a.agents, b.agents) && same(a.goods, b.goods) && a.values.every((row, i) => same(row, b.values[i]))
  );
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
