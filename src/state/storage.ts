// Browser storage can be blocked, full or corrupt, and even naming it can throw. Nothing here ever does.

import { RECORD_KEYS } from '../formats/record';

const PREFIX = 'maximin-lab:1:';

type Area = 'localStorage' | 'sessionStorage';

let writable = true;
/** The page holds `RECORD_KEYS` while the browser refuses them, so that they can still be read and saved to a file. */
const refused = new Map<string, string>();

/** The embedded view stores nothing. */
export function allowStorage(allowed: boolean): void {
  writable = allowed;
}

export function isStorageAllowed(): boolean {
  return writable;
}

function attempt<T>(access: () => T, otherwise: T): T {
  try {
    return access();
  } catch {
    return otherwise;
  }
}

export function readStored(key: string, area: Area = 'localStorage'): Record<string, unknown> | null {
  const text = (): string | null => refused.get(key) ?? globalThis[area].getItem(PREFIX + key);
  const stored = attempt((): unknown => JSON.parse(text() ?? 'null'), null);
  return typeof stored === 'object' ? (stored as Record<string, unknown> | null) : null;
}

/** False if the browser refused. */
export function writeStored(key: string, value: object, area: Area = 'localStorage'): boolean {
  const text = JSON.stringify(value);
  const written = attempt(() => {
    if (writable) globalThis[area].setItem(PREFIX + key, text);
    return true;
  }, false);
  if (written) refused.delete(key);
  else if (RECORD_KEYS.some((record) => record === key)) refused.set(key, text);
  return written;
}

export function removeStored(key: string): void {
  attempt(() => localStorage.removeItem(PREFIX + key), undefined);
}

export function storedKeys(start: string): string[] {
  return attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));
}
