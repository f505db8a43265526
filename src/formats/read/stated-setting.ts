// The setting, as a saved file or code states it in fields beside the values.

import { at, countOf, InputError, ITEM_KINDS, quote, type Combination, type ItemKind } from '../../engine';
import { readKey } from '../parameter';
import { isAbsent, isDictionary, isList, textAt } from './collections';
import { isText, type Dictionary, type Literal } from './literal';
import type { Matrix } from './matrix';
import { pick } from './orientation';

/** Weights and combinations go by the rows and columns of the values as they are written. */
export interface Stated {
  readonly kind?: ItemKind;
  readonly weights?: readonly string[];
  readonly combinations?: readonly Combination[];
}

/** The last is fairpyx's. */
const WEIGHT_KEYS = ['weights', 'entitlements', 'agent_entitlements'];

/**
 * The fields that hold the setting. Version 1 ignored them all, and other programs have their own "kind", and "weights"
 * for items. So outside a file of version 2, a field that is plainly something else is still ignored.
 */
export function settingKeys(fields: Dictionary, { cells }: Matrix): string[] {
  const [kind, weights, combinations] = ['kind', 'weights', 'combinations'].map((key) => fields.get(key));
  const foreign = [
    !ITEM_KINDS.some((known) => known === kind) && 'kind',
    isList(weights) && weights.length !== cells.length && weights.length === cells[0]?.length && 'weights',
    !(isList(combinations) && combinations.every(isDictionary)) && 'combinations',
  ];
  const isStrict = Number(fields.get('version')) > 1;
  return ['kind', ...WEIGHT_KEYS, 'combinations'].filter(
    (key) => fields.has(key) && (isStrict || isAbsent(fields.get(key)) || !foreign.includes(key)),
  );
}

export function readStated(fields: Dictionary, matrix: Matrix): Stated {
  const keys = settingKeys(fields, matrix).filter((key) => !isAbsent(fields.get(key)));
  const read = <T>(key: string | undefined, reader: (field: Literal) => T): T | undefined =>
    key && keys.includes(key) ? at(quote(key), () => reader(fields.get(key) ?? '')) : undefined;
  const [weightKey, twin] = keys.filter((key) => WEIGHT_KEYS.includes(key));
  if (twin) throw new InputError(`${quote(weightKey)} and ${quote(twin)} cannot both be given`);
  return {
    // A saved file that names no kind holds goods.
    kind:
      read('kind', (field) => readKey(textAt(field, 'it'), ITEM_KINDS)) ??
      (fields.has('version') ? 'goods' : undefined),
    weights: read(weightKey, (field) =>
      // fairpyx takes one number for all.
      isText(field) && weightKey === 'agent_entitlements'
        ? matrix.cells.map(() => field)
        : byAgent(field, matrix, 'entitlement'),
    ),
    combinations: read('combinations', (field) => {
      if (!isList(field)) throw new InputError('it must be a list');
      return field.map((each, place) => at(`combination ${place + 1}`, () => readCombination(each, matrix)));
    }),
  };
}

/** A list in the agents' order, or a dictionary by their names. */
function byAgent(field: Literal, { cells, rowNames }: Matrix, noun: string): string[] {
  if (isText(field))
    throw new InputError(`${quote(field)} stands where a list with each agent’s ${noun} should be`);
  if (isList(field)) {
    if (field.length !== cells.length)
      throw new InputError(`${countOf(field.length, noun)} for ${countOf(cells.length, 'agent')}`);
    return field.map((entry, agent) => textAt(entry, `${noun} ${agent + 1}`));
  }
  const names = rowNames ?? cells.map((_, agent) => `${agent}`);
  const stranger = [...field.keys()].find((name) => !names.includes(name));
  if (stranger !== undefined) throw new InputError(`it names ${quote(stranger)}, who is not an agent`);
  return names.map((name) => {
    const entry = field.get(name);
    if (entry === undefined) throw new InputError(`${quote(name)} has no ${noun}`);
    return textAt(entry, quote(name));
  });
}

/** Goods go by index from 0, or by name. Where the values go by name, a name that is a number is a name. */
function readCombination(field: Literal, matrix: Matrix): Combination {
  const [goods, values] = ['goods', 'values'].map((key) =>
    isDictionary(field) ? field.get(key) : undefined,
  );
  if (!isList(goods) || values === undefined)
    throw new InputError('it must be like {"goods": [0, 1], "values": [4, 0]}');
  const count = matrix.cells[0]?.length ?? 0;
  const indexOf = (text: string): number => {
    const named = matrix.columnNames?.indexOf(text) ?? -1;
    const isIndex = /^-?\d+$/.test(text) && !(isDictionary(values) && named >= 0);
    if (!isIndex && named < 0) throw new InputError(`it names ${quote(text)}, which is not a good`);
    if (isIndex && (Number(text) < 0 || Number(text) >= count))
      throw new InputError(`it names good ${text}, but goods run from 0 to ${count - 1}`);
    return isIndex ? Number(text) : named;
  };
  return {
    goods: goods.map((good) => indexOf(textAt(good, '“goods”'))),
    values: byAgent(values, matrix, 'value'),
  };
}

/** The stated fields, for these of the agents and goods. */
export function restrict(
  { weights, combinations }: Stated,
  agents: readonly number[],
  goods: readonly number[],
): Stated {
  return {
    weights: weights && pick(weights, agents),
    combinations: combinations?.map((each, place) => ({
      goods: renumber(each.goods, goods, place),
      values: pick(each.values, agents),
    })),
  };
}

export function renumber(parts: readonly number[], goods: readonly number[], place: number): number[] {
  if (parts.every((part) => goods.includes(part))) return parts.map((part) => goods.indexOf(part));
  throw new InputError(`combination ${place + 1} has a good that was left out`);
}
