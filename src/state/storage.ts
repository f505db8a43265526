// Browser storage can be blocked, full or corrupt, and even naming it can throw. Nothing here ever does.

const PREFIX = 'maximin-lab:1:';

type Area = 'localStorage' | 'sessionStorage';

let writable = true;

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
  const stored = attempt((): unknown => JSON.parse(globalThis[area].getItem(PREFIX + key) ?? 'null'), null);
  return typeof stored === 'object' ? (stored as Record<string, unknown> | null) : null;
}

/** False if the browser refused. */
export function writeStored(key: string, value: object, area: Area = 'localStorage'): boolean {
  return attempt(() => {
    if (writable) globalThis[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  }, false);
}

export function removeStored(key: string): void {
  attempt(() => localStorage.removeItem(PREFIX + key), undefined);
}

export function storedKeys(start: string): string[] {
  return attempt(() => Object.keys(localStorage), [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));
}
