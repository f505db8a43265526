// How the value of a link parameter is spelt. Imported as `codec`.
import { InputError, type Setting } from '../../engine';
import { NOTION_KEYS, type NotionKey } from '../../notions';
import { checkNotion, readIndex, readInteger, readKey } from '../parameter';
import type { Codec } from './parameter-table';
import { decode } from './query';

export const string: Codec<string> = { read: String, write: String };

export function oneOf<const T>(values: readonly T[], keyOf: (value: T) => string = String): Codec<T> {
  const keys = values.map(keyOf);
  return { read: (text) => values[keys.indexOf(readKey(text, keys))], write: keyOf };
}

export function integer(min: number, max: number): Codec<number> {
  return { read: (text) => readInteger(text, min, max), write: String };
}

/** From 1 in the link, and from 0 in the code. */
export function index(count: number): Codec<number> {
  return { read: (text) => readIndex(text, count), write: (value) => `${value + 1}` };
}

/** "end" stands for Infinity. */
export function orEnd({ read, write }: Codec<number>): Codec<number> {
  return {
    read: (text) => (text === 'end' ? Infinity : read(text)),
    write: (value) => (value === Infinity ? 'end' : write(value)),
  };
}

export function list<T>({ read, write }: Codec<T>, separator = ','): Codec<readonly T[]> {
  return {
    read: (text) => text.split(separator).map((item) => read(item)),
    write: (items) => items.map((item) => write(item)).join(separator),
  };
}

export function notionFor(setting: Setting, shown = NOTION_KEYS): Codec<NotionKey> {
  const read = (text: string): NotionKey => {
    const key = readKey(text, NOTION_KEYS);
    checkNotion(key, setting);
    if (shown.includes(key)) return key;
    throw new InputError(`the notion “${key}” is not on show; name it in “notions”`);
  };
  return { read, write: String };
}

/** Decodes before it reads, for a text whose punctuation another program may have encoded. */
export function decoded<T>({ read, write }: Codec<T>): Codec<T> {
  return { read: (text) => read(decode(text)), write };
}

/** Also reads an empty text, as an empty list. */
export function orEmpty<T>({ read, write }: Codec<readonly T[]>): Codec<readonly T[]> {
  return { read: (text) => (text ? read(text) : []), write };
}
