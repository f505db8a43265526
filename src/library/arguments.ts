// Checks on the shape of arguments, for callers without types.

import { at, InputError, quote } from '../engine';
import { readInteger, readKey } from '../formats/parameter';
import { isRecord } from '../formats/record';

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export function recordOf(value: unknown, fault: string): Readonly<Record<string, unknown>> {
  if (!isRecord(value)) throw new InputError(fault);
  return value;
}

/** Takes an array or a typed array. A hole becomes undefined, so that it is checked too. */
export function itemsOf(value: unknown, place: string): unknown[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value))
    throw new InputError(`${place} ${isGiven(value) ? 'must be a list' : 'is missing'}`);
  return Array.from(value as ArrayLike<unknown>);
}

export function textOf(value: unknown, place: string): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
    return String(value);
  throw new InputError(`${place} ${isGiven(value) ? 'must be a string or a number' : 'is missing'}`);
}

export function rowOf(row: unknown, place: string): string[] {
  return itemsOf(row, place).map((value, good) =>
    typeof value === 'string' ? value : textOf(value, `${place}, column ${good + 1}`),
  );
}

export function indicesOf(list: unknown, place: string, owner: 'agents' | 'goods'): number[] {
  return itemsOf(list, place).map((index) => {
    if (typeof index !== 'number')
      throw new InputError(`${place} must hold the ${owner}’ indices, as numbers`);
    return index;
  });
}

export type Readers<Options> = { readonly [Key in keyof Options]-?: (value: unknown) => Options[Key] };

/** The options that are given, each checked by its reader. A misspelt one is refused, not ignored. */
export function optionsOf<Options>(options: unknown, readers: Readers<Options>): Options {
  const keys = Object.keys(readers) as (keyof Options & string)[];
  const given = recordOf(options, 'the options must be an object');
  const entries = Object.entries(given).flatMap(([name, value]) => {
    const key = at('in the options', () => readKey(name, keys));
    return isGiven(value) ? [[key, at(key, () => readers[key](value))]] : [];
  });
  return Object.fromEntries(entries) as Options;
}

export const keyOf =
  <Key extends string>(keys: readonly Key[]) =>
  (value: unknown): Key =>
    readKey(textOf(value, 'it'), keys);

export const integerOf =
  (min: number, max: number) =>
  (value: unknown): number =>
    readInteger(textOf(value, 'it'), min, max);

/** Whether one letter added, dropped or changed, or two neighbours exchanged, makes one word the other. */
function isOneSlipFrom(word: string, key: string): boolean {
  let same = 0;
  while (same < key.length && word[same] === key[same]) same++;
  const [a, b] = [word.slice(same), key.slice(same)];
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || a === b[1] + b[0] + b.slice(2);
}

/** Other fields may be the caller's own, so only one that is nearly a missing field's name is refused. */
export function refuseMisspelt(fields: Readonly<Record<string, unknown>>, keys: readonly string[]): void {
  for (const name of Object.keys(fields)) {
    const meant = keys.find((key) => !(key in fields) && isOneSlipFrom(name.toLowerCase(), key));
    if (meant) throw new InputError(`a problem has no field ${quote(name)}; write ${quote(meant)}`);
  }
}
