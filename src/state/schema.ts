import { fieldsOf } from '../formats/record';

/** Reads stored JSON, and never throws: a part that is missing or damaged becomes its default. */
export type Schema<T> = (stored: unknown) => T;

export function text<const Default>(fallback: Default): Schema<string | Default> {
  return (stored) => (typeof stored === 'string' ? stored : fallback);
}

export function number<const Default>(fallback: Default): Schema<number | Default> {
  return (stored) => (typeof stored === 'number' ? stored : fallback);
}

export function flag(fallback: boolean): Schema<boolean> {
  return (stored) => (typeof stored === 'boolean' ? stored : fallback);
}

export function oneOf<const T>(values: readonly T[], fallback: NoInfer<T>): Schema<T> {
  return (stored) => values.find((value) => value === stored) ?? fallback;
}

/** Drops the items that read as null. */
export function array<T>(item: Schema<T | null>): Schema<T[]> {
  return (stored) => (Array.isArray(stored) ? stored.map(item).filter((each) => each !== null) : []);
}

/** An object with any keys. Drops the entries that read as null. */
export function dictionary<T>(value: Schema<T | null>): Schema<Record<string, T>> {
  return (stored) => {
    const entries = Object.entries(fieldsOf(stored)).map(([key, each]) => [key, value(each)]);
    return Object.fromEntries(entries.filter(([, each]) => each !== null)) as Record<string, T>;
  };
}

export function object<T>(fields: { readonly [Key in keyof T]: Schema<T[Key]> }): Schema<T> {
  const schemas = Object.entries<Schema<unknown>>(fields);
  return (stored) =>
    Object.fromEntries(schemas.map(([key, read]) => [key, read(fieldsOf(stored)[key])])) as T;
}
