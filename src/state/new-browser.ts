import { mayHaveDatabase } from './database';
import { storedKeys } from './storage';

/** Whether this browser has stored nothing at all. It says so without creating the database, which is slow. */
export async function isNewBrowser(): Promise<boolean> {
  return storedKeys('').length === 0 && !(await mayHaveDatabase());
}
