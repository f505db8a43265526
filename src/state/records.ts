import { createStore, type StoreApi } from 'zustand/vanilla';
import { fieldsOf } from '../formats/record';
import { isStorageAllowed, readStored, writeStored, type Area } from './storage';

interface StoredRecord<T> {
  readonly read: () => T;
  /** False if the browser refused. */
  readonly write: (value: T) => boolean;
}

/** Declares a small record in Web Storage. Read it just before writing it, since another tab may have changed it. */
export function storedRecord<T extends object>(key: string, schema: Schema<T>, area?: Area): StoredRecord<T> {
  return { read: () => schema(readStored(key, area)), write: (value) => writeStored(key, value, area) };
}

interface RecordStore<T> extends StoreApi<T> {
  /** Takes in what another tab, or a restored file, has stored. An embedded page has only its memory. */
  readonly refresh: () => void;
  /** Refreshes, changes and saves. False if the browser refused. */
  readonly update: (change: (before: T) => T) => boolean;
}

const refreshers: (() => void)[] = [];

/** A stored record that views subscribe to. On a refresh, storage replaces memory unless `merge` says otherwise. */
export function recordStore<T extends object>(
  { read, write }: StoredRecord<T>,
  merge: (inMemory: T, stored: T) => T = (_, stored) => stored,
): RecordStore<T> {
  const store = createStore<T>(read);
  const latest = (): T => (isStorageAllowed() ? merge(store.getState(), read()) : store.getState());
  const refresh = (): void => store.setState(latest(), true);
  refreshers.push(refresh);
  return {
    ...store,
    refresh,
    update(change) {
      store.setState(change(latest()), true);
      return write(store.getState());
    },
  };
}

/** A store whose module has not been loaded yet will read storage when it is. */
export function refreshRecordStores(): void {
  for (const refresh of refreshers) refresh();
}

/** Reads stored JSON, and never throws: a part that is missing or damaged becomes its default. */
type Schema<T> = (stored: unknown) => T;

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
