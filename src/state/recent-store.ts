// Work is stored in IndexedDB. A write there can be cut off by a reload, so an entry first goes to localStorage, which is
// synchronous, and waits there until its copy is on the disk. The first release's entries move in the same way, and
// where IndexedDB fails, all of them simply go on waiting.
import { createStore } from 'zustand/vanilla';
import { withTimeout, TimeoutError, transact } from './database';
import { KEY, mergeEntries, recentOf, VERSION_1_KEY, type Recent } from './recent-entry';
import { readStored, removeStored, storedKeys, writeStored } from './storage';

/** A longer link would stall the page and crowd localStorage, so it goes there only if IndexedDB fails. */
const MAX_WAITING = 100_000;

/** The entries that only this page holds so far. */
export const unstored = createStore<readonly Recent[]>(() => []);

export interface RecentList {
  /** Newest first. An entry that cannot be read is left in storage, and out of the list. */
  readonly entries: readonly Recent[];
  /** Why the entries in IndexedDB are missing, if they are. */
  readonly fault: 'refused' | 'silent' | null;
}

export async function listRecent(timeout?: number): Promise<RecentList> {
  // Another tab may move these while the list is being read.
  const before = waiting();
  const list = (settled: Recent[]): Recent[] => mergeEntries(settled, [...before, ...unstored.getState()]);
  try {
    const stored = transact('readonly', (store) => store.getAll());
    return { entries: list(readable(await withTimeout(stored, timeout))), fault: null };
  } catch (error) {
    return { entries: list([]), fault: error instanceof TimeoutError ? 'silent' : 'refused' };
  }
}

/** False if the browser took some of them nowhere. The page then holds those, and offers them with each later write. */
export async function storeRecent(...entries: Recent[]): Promise<boolean> {
  const keys = new Set(entries.map(({ key }) => key));
  const held = entries.filter((entry) => entry.link.length > MAX_WAITING || !writeWaiting(entry));
  unstored.setState((all) => [...all.filter(({ key }) => !keys.has(key)), ...held], true);
  const moving = moveToDatabase();
  if (held.length > 0) await moving;
  return !unstored.getState().some((entry) => held.includes(entry));
}

/** False if the browser refused. */
export async function renameRecent(key: string, name: string): Promise<boolean> {
  const early = readWaiting(key);
  const renamed = early !== null && writeWaiting({ ...early, name });
  unstored.setState((all) => all.map((entry) => (entry.key === key ? { ...entry, name } : entry)), true);
  const renaming = transact('readwrite', async (store) => {
    const entry = recentOf(await store.get(key));
    if (entry) await store.put({ ...entry, name });
    return entry !== null;
  });
  return (await withTimeout(renaming).catch(() => false)) || renamed;
}

/** False if the browser refused. */
export async function deleteRecent(key: string): Promise<boolean> {
  const wasWaiting = [...waiting(), ...unstored.getState()].some((entry) => entry.key === key);
  removeStored(key);
  unstored.setState((all) => all.filter((entry) => entry.key !== key), true);
  try {
    await withTimeout(transact('readwrite', (store) => store.delete(key)));
  } catch {
    return wasWaiting;
  }
  // There may be room now.
  void moveToDatabase();
  return true;
}

/** Moves whatever is waiting. It never rejects, and nothing leaves localStorage before its copy is on the disk. */
export async function moveToDatabase(): Promise<void> {
  if (waiting().length + unstored.getState().length > 0) await withTimeout(move()).catch(saveWithoutDatabase);
}

async function move(): Promise<void> {
  const { early, held } = await transact('readwrite', async (store) => {
    // Once this is answered, every earlier move has ended, in any tab.
    await store.count();
    const [early, held] = [waiting(), unstored.getState()];
    const arriving = [...early, ...held];
    const known = readable(await Promise.all(arriving.map(({ key }) => store.get(key))));
    // Most writes update one entry, and need not read the others.
    const before = known.length === arriving.length ? known : readable(await store.getAll());
    const after = mergeEntries(before, arriving);
    for (const entry of after) if (!before.includes(entry)) await store.put(entry);
    for (const { key } of dropped(before, after)) await store.delete(key);
    return { early, held };
  });
  for (const copied of early) {
    const now = readWaiting(copied.key);
    if (now?.link === copied.link && now.name === copied.name && now.revision === copied.revision)
      removeStored(copied.key);
  }
  unstored.setState((all) => all.filter((entry) => !held.includes(entry)), true);
}

/** Without IndexedDB, localStorage takes all that it can, under the same rules. */
function saveWithoutDatabase(): void {
  unstored.setState((all) => all.filter((entry) => !writeWaiting(entry)), true);
  const before = waiting();
  const after = mergeEntries([], before);
  if (after.every((entry) => before.includes(entry) || writeWaiting(entry)))
    for (const { key } of dropped(before, after)) removeStored(key);
}

function dropped(before: readonly Recent[], after: readonly Recent[]): Recent[] {
  return before.filter(({ key }) => !after.some((entry) => entry.key === key));
}

function readable(stored: readonly unknown[]): Recent[] {
  return stored.flatMap((entry) => recentOf(entry) ?? []);
}

function waiting(): Recent[] {
  return [VERSION_1_KEY, KEY].flatMap((start) => storedKeys(start)).flatMap((key) => readWaiting(key) ?? []);
}

function readWaiting(key: string): Recent | null {
  return recentOf({ ...readStored(key), key });
}

function writeWaiting({ key, ...entry }: Recent): boolean {
  return writeStored(key, entry);
}

/** The name that an entry was given while it waited. Once it has moved, it has its name from IndexedDB. */
export function waitingName(key: string): string {
  return (unstored.getState().find((entry) => entry.key === key) ?? readWaiting(key))?.name ?? '';
}
