import { openDB, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import { storedKeys } from './storage';

const NAME = 'maximin-lab';
const STORE = 'recent';

/** IndexedDB can stay silent for ever: behind a frozen tab, or through a fault of the browser. */
export const TIMEOUT_MS = 4000;

export class TimeoutError extends Error {}

let connection: Promise<IDBPDatabase> | undefined;
const running = new Set<Pick<IDBTransaction, 'abort'>>();

/** Runs `work` as one transaction, and resolves once all of it is on the disk. It may wait only for the store. */
export async function transact<Mode extends 'readonly' | 'readwrite', T>(
  mode: Mode,
  work: (store: IDBPObjectStore<unknown, [typeof STORE], typeof STORE, Mode>) => Promise<T>,
): Promise<T> {
  try {
    const transaction = (await connect()).transaction(STORE, mode, { durability: 'strict' });
    track(transaction);
    const working = work(transaction.store).catch((error: unknown) => {
      // A request that fails has aborted it already; one that throws has not.
      if (!transaction.error) transaction.abort();
      throw error;
    });
    return (await Promise.all([working, transaction.done]))[0];
  } catch (error) {
    // Safari loses connections while a tab is in the background, and only a new one works again.
    disconnect();
    throw error;
  }
}

let newBrowser: Promise<boolean> | undefined;

/** Whether this browser had stored nothing when first asked. It avoids creating the database, which is slow. */
export function isNewBrowser(): Promise<boolean> {
  return (newBrowser ??= hasStoredNothing().catch(() => false));
}

/** Rejects if the browser will not say. */
async function hasStoredNothing(): Promise<boolean> {
  return storedKeys('').length === 0 && (await indexedDB.databases()).every(({ name }) => name !== NAME);
}

/** Rejects with TimeoutError after a while. The request itself goes on, and may still succeed. */
export function withTimeout<T>(request: Promise<T>, milliseconds = TIMEOUT_MS): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError()), milliseconds);
    void request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** WebKit freezes a page that is left, for the Back button. Its transactions would then hold up every other page's. */
export function releaseDatabase(): void {
  for (const transaction of running) {
    try {
      transaction.abort();
    } catch {
      // It is committing already.
    }
  }
  disconnect();
}

function track(transaction: { abort(): void; done: Promise<void> }): void {
  const forget = (): boolean => running.delete(transaction);
  running.add(transaction);
  transaction.done.then(forget, forget);
}

function connect(): Promise<IDBPDatabase> {
  connection ??= openDB(NAME, 1, {
    upgrade(database, _from, _to, transaction) {
      track(transaction);
      database.createObjectStore(STORE, { keyPath: 'key' });
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  return connection;
}

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => {});
  connection = undefined;
}
