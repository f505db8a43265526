// A page declares its link parameters once, as a table, and both reads and writes them from it.
import { at, InputError, NOTION_KEYS, quote, type NotionKey, type Setting } from '../../engine';
import { checkNotion, readIndex, readInteger, readKey } from '../parameter';

export type Params = Readonly<Record<string, string>>;

export interface Codec<T> {
  /** Throws InputError. */
  readonly read: (text: string) => T;
  /** Undefined leaves the parameter out. */
  readonly write: (value: T) => string | undefined;
}

export interface Parameter<T> extends Codec<NonNullable<T>> {
  /** Its name in the link, if that is not the field's. */
  readonly name?: string;
  /** The value of a parameter that the link leaves out. */
  readonly default: T;
  /** Written even when it has its default. */
  readonly always?: boolean;
}

/** A parameter for every field of `T`, in the order in which they are written. */
export type ParameterTable<T> = { readonly [Key in keyof Required<T>]: Parameter<T[Key]> };

function entriesOf<T>(table: ParameterTable<T>): [string, Parameter<unknown>][] {
  return Object.entries(table as Record<string, Parameter<unknown>>);
}

/** Throws InputError, with `place` naming the parameter. Ignores those that the table does not declare. */
export function readParameters<T>(
  table: ParameterTable<T>,
  params: Partial<Params>,
  place = (name: string): string => `in “${name}”`,
): T {
  const values = entriesOf(table).map(([key, { name = key, read, default: fallback }]) => {
    const text = params[name];
    return [key, text === undefined ? fallback : at(place(name), () => read(text))];
  });
  return Object.fromEntries(values) as T;
}

/** Leaves out the values that are absent, null or the default. */
export function writeParameters<T>(table: ParameterTable<T>, values: Partial<NoInfer<T>>): Params {
  const texts = entriesOf(table).flatMap(([key, { name = key, write, default: fallback, always }]) => {
    const [text, defaultText] = [Reflect.get(values, key), fallback].map((value: unknown) =>
      value === undefined || value === null ? undefined : write(value),
    );
    return text === undefined || (text === defaultText && !always) ? [] : [[name, text] as const];
  });
  return Object.fromEntries(texts);
}

/** The parameters that the table does not declare. */
export function undeclared(table: Readonly<Record<string, { name?: string }>>, params: Params): Params {
  const names = Object.entries(table).map(([key, { name = key }]) => name);
  return Object.fromEntries(Object.entries(params).filter(([name]) => !names.includes(name)));
}

/** Throws InputError for the first parameter that is not `known`. `owner` is such as "the experiment". */
export function refuseUnknown(params: Params, owner?: string, known: readonly string[] = []): void {
  const name = Object.keys(params).find((each) => !known.includes(each));
  if (name === undefined) return;
  throw new InputError(`${quote(name)} is not a ${owner ? `parameter of ${owner}` : 'link parameter'}`);
}

/** Throws InputError if there is any parameter, since each would need the one that is missing. */
export function refuseWithout(missing: string, params: Params): void {
  const name = Object.keys(params).at(0);
  if (name !== undefined) throw new InputError(`it has ${quote(name)} but no “${missing}”`);
}

export const TEXT: Codec<string> = { read: String, write: String };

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

export function separated<T>({ read, write }: Codec<T>, separator = ','): Codec<readonly T[]> {
  return {
    read: (text) => text.split(separator).map((item) => read(item)),
    write: (items) => items.map((item) => write(item)).join(separator),
  };
}

export function notionFor(setting: Setting): Codec<NotionKey> {
  const read = (text: string): NotionKey => {
    const key = readKey(text, NOTION_KEYS);
    checkNotion(key, setting);
    return key;
  };
  return { read, write: String };
}
