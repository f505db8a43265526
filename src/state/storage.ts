// Browser storage can be blocked, full or corrupt, and even reading `localStorage` can throw. Nothing here throws.

import { fieldsOf, RECORD_KEYS, type Fields } from '../formats/record';

const PREFIX = 'maximin-lab:1:';

export type Area = 'localStorage' | 'sessionStorage';

let writable = true;
/** The `RECORD_KEYS` that the browser refused to store, so that they can still be read and saved to a file. */
const refused = new Map<string, string>();

/** The embedded view stores nothing. */
export function allowStorage(allowed: boolean): void {
  writable = allowed;
}

export function isStorageAllowed(): boolean {
  return writable;
}

function orElse<T>(access: () => T, otherwise: T): T {
  try {
    return access();
  } catch {
    return otherwise;
  }
}

/** What is missing or damaged has no fields. */
export function readStored(key: string, area: Area = 'localStorage'): Fields {
  const text = (): string | null => refused.get(key) ?? globalThis[area].getItem(PREFIX + key);
  return fieldsOf(orElse((): unknown => JSON.parse(text() ?? 'null'), null));
}

/** False if the browser refused. */
export function writeStored(key: string, value: object, area: Area = 'localStorage'): boolean {
  const text = JSON.stringify(value);
  const written = orElse(() => {
    if (writable) globalThis[area].setItem(PREFIX + key, text);
    return true;
  }, false);
  if (written) refused.delete(key);
  else if (RECORD_KEYS.some((record) => record === key)) refused.set(key, text);
  return written;
}

export function removeStored(key: string): void {
  orElse(() => localStorage.removeItem(PREFIX + key), undefined);
}

export function storedKeys(prefix: string): string[] {
  return orElse(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(PREFIX + prefix))
    .map((key) => key.slice(PREFIX.length));
}
