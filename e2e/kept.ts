import type { Page } from '@playwright/test';

/** The links of the work in IndexedDB. */
export function keptLinks(page: Page) {
  return page.evaluate(async () => {
    if ((await indexedDB.databases()).length === 0) return [];
    const answer = <T>(request: IDBRequest<T>) =>
      new Promise<T>((done) => (request.onsuccess = () => done(request.result)));
    const database = await answer(indexedDB.open('maximin-lab'));
    const entries = await answer(database.transaction('recent').objectStore('recent').getAll());
    database.close();
    return entries.map(({ link }): string => link);
  });
}
