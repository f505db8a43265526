import { isRecord, RECORD_KEYS, type Fields } from '../formats/record';
import { readWorkFile, recordsFrom, writeWorkFile } from '../formats/work-file';
import { restorePreferences } from './preferences';
import { allSaved } from './recent';
import { newKey, type Recent } from './recent-entry';
import { listRecent, renameRecent, storeRecent } from './recent-store';
import { refreshRecordStores } from './records';
import { readStored, writeStored } from './storage';

export interface Saved {
  readonly text: string;
  readonly instances: number;
  /** False if IndexedDB could not be read. */
  readonly whole: boolean;
}

export interface Restored {
  readonly added: number;
  /** The file's instances that were here already. */
  readonly present: number;
  /** False if the browser refused to store some of it. */
  readonly whole: boolean;
}

export async function saveAllWork(): Promise<Saved> {
  await allSaved();
  const { entries, fault } = await listRecent();
  const work = { instances: entries, ...recordsFrom(readStored) };
  return { text: writeWorkFile(work), instances: entries.length, whole: !fault };
}

/** Adds what the file has and this browser lacks. A file that cannot be read throws InputError, and changes nothing. */
export async function restoreAllWork(text: string): Promise<Restored> {
  const work = readWorkFile(text);
  const here = [...(await listRecent()).entries];
  const added: Recent[] = [];
  for (const instance of work.instances) {
    const sameLink = [...here, ...added].filter(({ link }) => link === instance.link);
    if (sameLink.some(({ name }) => name === instance.name || !instance.name)) continue;
    const unnamed = here.find((entry) => !entry.name && sameLink.includes(entry));
    if (unnamed && (await renameRecent(unnamed.key, instance.name)))
      here[here.indexOf(unnamed)] = { ...unnamed, name: instance.name };
    else added.push({ ...instance, key: newKey(), revision: instance.savedAt, restored: true });
  }
  // The small records go first, since the instances pass through localStorage and may fill it.
  restorePreferences(work.preferences);
  const written = RECORD_KEYS.filter((key) => key !== 'preferences').map((key) =>
    writeStored(key, mergeFields(readStored(key), work[key])),
  );
  refreshRecordStores();
  const whole = (await storeRecent(...added)) && written.every(Boolean);
  return { added: added.length, present: work.instances.length - added.length, whole };
}

/** What is here, and at any depth the fields and list items that only the file has. */
function mergeFields(here: Fields, file: Fields): Fields {
  const own = Object.entries(here).map(([key, value]): [string, unknown] => {
    const other = Object.hasOwn(file, key) ? file[key] : undefined;
    if (isRecord(value) && isRecord(other)) return [key, mergeFields(value, other)];
    if (Array.isArray(value) && Array.isArray(other)) return [key, union(value, other)];
    return [key, value];
  });
  return { ...file, ...Object.fromEntries(own) };
}

function union(here: readonly unknown[], file: readonly unknown[]): unknown[] {
  const known = new Set(here.map((item) => JSON.stringify(item)));
  return [...here, ...file.filter((item) => !known.has(JSON.stringify(item)))];
}
