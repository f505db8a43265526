import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';
import { createDoc, type Doc } from '../document/document';
import { createInstance } from '../engine';

/** Web Storage whose keys are its own properties, as in a browser. */
export class MemoryStorage {
  getItem(key: string): string | null {
    return Object.hasOwn(this, key) ? (Reflect.get(this, key) as string) : null;
  }

  setItem(key: string, value: string): void {
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

/** A browser that has kept nothing yet. */
export function newBrowser(): void {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('localStorage', new MemoryStorage());
  vi.stubGlobal('sessionStorage', new MemoryStorage());
}

/** The modules as a new tab loads them: they share only the browser's storage with other tabs. */
export async function newTab() {
  vi.resetModules();
  return {
    ...(await import('../state/recent')),
    ...(await import('../state/recent-store')),
    ...(await import('../state/all-work')),
    ...(await import('../state/notices')),
    ...(await import('../state/storage')),
    ...(await import('../state/preferences')),
  };
}

/** A document of one row, as a revision of the piece of work that `origin` stands for. */
export function docOf(row: string, origin: object = {}): Doc {
  return { ...createDoc(createInstance([row.split(',')])), origin };
}

/** What a new tab finds, each as its name and values, sorted. */
export async function storedWork(): Promise<string[]> {
  const { entries } = await (await newTab()).listRecent();
  return entries.map(({ name, link }) => `${name} ${/values=([^&]*)/.exec(link)?.[1]}`.trim()).sort();
}

export function refuse(): never {
  throw new DOMException('no room', 'QuotaExceededError');
}
