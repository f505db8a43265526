// Only the tab that made a key ever writes work under it, so two tabs cannot overwrite each other. A tab that goes on
// with an entry takes a key of its own, and names the revision that it replaces.
import { fitsAddress } from '../formats/link/link';
import { fieldsOf, storedInstanceOf, type StoredInstance } from '../formats/record';

export interface Revision {
  readonly key: string;
  /** Grows with each edit. */
  readonly revision: number;
}

/** One piece of stored work. */
export interface Recent extends StoredInstance, Revision {
  readonly replaces?: Revision;
  /** It came from a file of all work. */
  readonly restored?: boolean;
}

/** How keys start: those of the first release, whose tabs may still be open, and today's. */
export const VERSION_1_KEY = 'recent:';
export const KEY = 'work:';

/** Named and restored work is never dropped. */
export const MAX_UNNAMED = 50;

/** With `earlier`, the new key shows which work it continues. */
export function newKey(earlier?: string): string {
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  return `${KEY}${earlier ? lineageOf(earlier) : id}/${id}`;
}

/** What the keys of one piece of work have in common. */
export function lineageOf(key: string): string {
  return key.slice(key.indexOf(':') + 1).split('/')[0];
}

/** Null if what was stored is not an entry. */
export function recentOf(stored: unknown): Recent | null {
  const instance = storedInstanceOf(stored);
  const { key, revision, replaces, restored } = fieldsOf(stored);
  if (!instance || typeof key !== 'string') return null;
  return {
    ...instance,
    key,
    revision: typeof revision === 'number' ? revision : instance.savedAt,
    replaces: revisionOf(replaces),
    restored: restored === true,
  };
}

export function revisionOf(stored: unknown): Revision | undefined {
  const { key, revision } = fieldsOf(stored);
  return typeof key === 'string' && typeof revision === 'number' ? { key, revision } : undefined;
}

/** The entries once `arriving` have joined them, newest first. One that is untouched stays the same object. */
export function mergeEntries(settled: readonly Recent[], arriving: readonly Recent[]): Recent[] {
  const entries = new Map(settled.map((entry) => [entry.key, entry]));
  let added: Recent | undefined;
  for (const entry of arriving.toSorted((a, b) => a.revision - b.revision)) {
    const known = entries.get(entry.key);
    if (known && known.revision > entry.revision) continue;
    const earlier = known ?? takeReplaced(entries, entry);
    const isNew = !earlier && entry.key.startsWith(KEY) && isDroppable(entry);
    // An address that cannot hold its instance names the key instead, so that key must stay.
    const duplicate =
      isNew && fitsAddress(entry.link) && [...entries.values()].find(({ link }) => link === entry.link);
    if (duplicate) entries.set(duplicate.key, { ...duplicate, savedAt: entry.savedAt });
    else if (!earlier) entries.set(entry.key, entry);
    else entries.set(entry.key, { ...entry, name: entry.name || earlier.name, restored: earlier.restored });
    if (isNew && !duplicate) added = entry;
  }
  const all = [...entries.values()].sort((a, b) => b.savedAt - a.savedAt);
  // The new one stays even if the clock was put back.
  const others = all.filter((entry) => entry !== added && isDroppable(entry));
  const surplus = added ? others.slice(MAX_UNNAMED - 1) : [];
  return all.filter((entry) => !surplus.includes(entry));
}

/** If another tab has changed that entry since, it is that tab's now, and both stay. */
function takeReplaced(entries: Map<string, Recent>, { replaces }: Recent): Recent | undefined {
  const replaced = replaces && entries.get(replaces.key);
  if (!replaced || replaced.revision !== replaces.revision) return undefined;
  entries.delete(replaced.key);
  return replaced;
}

function isDroppable({ name, restored }: Recent): boolean {
  return !name && !restored;
}
