// What a candidate has beyond its values, in the settings other than plain goods.

import { indices } from '../../engine/model/allocation';
import { generateWeights } from '../../engine/model/generate';
import { attempt, InputError } from '../../engine/model/input-error';
import { createInstance, type SettingInput } from '../../engine/model/instance';
import { randomBelow, type Random } from '../../engine/model/random';
import { modelOf } from '../../engine/model/setting';
import { integerValuations, toValuations, type Valuations } from '../../engine/model/valuations';
import type { ExampleRequest } from './request';

type Rows = readonly (readonly number[])[];

export interface Terms {
  readonly weights?: readonly number[];
  /** For mixed items: 1 or −1 for each value. */
  readonly signs?: Rows;
  readonly combinations?: readonly {
    readonly goods: readonly number[];
    readonly values: readonly number[];
  }[];
}

/** The numbers of an example, as `createInstance` takes them. */
export interface ExampleValues {
  readonly values: Rows;
  readonly typed: SettingInput;
}

const MAX_COMBINATIONS = 4;
const MAX_EXTRA = 9;

function anyPair(goods: number, random: Random): number[] {
  const first = randomBelow(random, goods);
  return [first, (first + 1 + randomBelow(random, goods - 1)) % goods].sort((a, b) => a - b);
}

export function freshTerms({ setting, agents, goods }: ExampleRequest, random: Random): Terms {
  if (modelOf(setting).weighted) return { weights: generateWeights(agents, random) };
  if (modelOf(setting).signed)
    return { signs: indices(agents).map(() => indices(goods).map(() => (random() < 0.5 ? -1 : 1))) };
  if (modelOf(setting).additive || goods < 2) return {};
  const combinations = indices(1 + randomBelow(random, MAX_COMBINATIONS)).map(() => ({
    goods: anyPair(goods, random),
    values: indices(agents).map(() => randomBelow(random, MAX_EXTRA + 1)),
  }));
  return { combinations };
}

/** One weight, sign, pair or extra value changed. Null if there is none to change. */
export function changedTerms({ agents, goods }: ExampleRequest, terms: Terms, random: Random): Terms | null {
  const { weights, signs, combinations } = terms;
  const agent = randomBelow(random, agents);
  if (weights) return { weights: weights.with(agent, generateWeights(1, random)[0]) };
  const good = randomBelow(random, goods);
  if (signs) return { signs: signs.with(agent, signs[agent].with(good, -signs[agent][good])) };
  if (!combinations) return null;
  const place = randomBelow(random, combinations.length);
  const old = combinations[place];
  const extra = randomBelow(random, 2 * MAX_EXTRA + 1) - MAX_EXTRA;
  const changed =
    random() < 0.2
      ? { ...old, goods: anyPair(goods, random) }
      : { ...old, values: old.values.with(agent, extra) };
  return { combinations: combinations.with(place, changed) };
}

export function exampleValues(
  { setting }: ExampleRequest,
  sizes: Rows,
  { signs, weights, combinations }: Terms,
): ExampleValues {
  return {
    values: signs
      ? sizes.map((row, agent) => row.map((size, item) => size && size * signs[agent][item]))
      : sizes,
    typed: { kind: modelOf(setting).kind, weights, combinations },
  };
}

/** Null unless the numbers are valid, and need the setting: both signs, unequal weights, or distinct combinations. */
export function valuationsOf(request: ExampleRequest, sizes: Rows, terms: Terms): Valuations | null {
  if (modelOf(request.setting).plainGoods) return integerValuations(sizes);
  const { values, typed } = exampleValues(request, sizes, terms);
  const { signs, combinations = [] } = terms;
  if (signs && !(values.flat().some((value) => value < 0) && values.flat().some((value) => value > 0)))
    return null;
  if (combinations.some((each) => each.values.every((extra) => extra === 0))) return null;
  if (new Set(combinations.map(({ goods }) => goods.join())).size < combinations.length) return null;
  const instance = attempt(() => createInstance(values, undefined, undefined, typed));
  const valuations = instance instanceof InputError ? null : toValuations(instance);
  return valuations?.setting === request.setting ? valuations : null;
}
