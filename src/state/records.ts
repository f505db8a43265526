import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Schema } from './schema';
import { isStorageAllowed, readStored, writeStored, type Area } from './storage';

interface Declaration<T> {
  readonly key: string;
  readonly area?: Area;
  /** The record's default is what this gives for null. */
  readonly schema: Schema<T>;
  /** The inverse of `schema`, for a record that is not stored as it is. */
  readonly serialize?: (value: T) => object;
}

export interface StoredRecord<T> {
  readonly read: () => T;
  /** False if the browser refused. */
  readonly write: (value: T) => boolean;
}

/** Declares a small record in Web Storage. Read it just before writing it, since another tab may have changed it. */
export function storedRecord<T extends object>(declaration: Declaration<T>): StoredRecord<T> {
  const { key, area, schema, serialize = (value) => value } = declaration;
  return {
    read: () => schema(readStored(key, area)),
    write: (value) => writeStored(key, serialize(value), area),
  };
}

export interface RecordStore<T> extends StoreApi<T> {
  /** Takes in what another tab, or a restored file, has stored. An embedded page has only its memory. */
  readonly refresh: () => void;
  /** Refreshes, changes and saves. False if the browser refused. */
  readonly update: (change: (before: T) => T) => boolean;
}

const refreshers: (() => void)[] = [];

/** A stored record that views subscribe to. On a refresh, storage replaces memory unless `merge` says otherwise. */
export function recordStore<T extends object>(
  declaration: Declaration<T>,
  merge: (inMemory: T, stored: T) => T = (_, stored) => stored,
): RecordStore<T> {
  const { read, write } = storedRecord(declaration);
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
