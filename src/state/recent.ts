import { isolate, listOf } from '../content/words';
import type { Doc } from '../document/document';
import { START_VIEW } from '../document/view';
import { countOf } from '../engine';
import { writeLink } from '../formats/link/write';
import { notify } from './notices';
import { readStored, removeStored, storedKeys, writeStored } from './storage';

/** One piece of kept work. Each has a storage key of its own, so two tabs never write the same list. */
export interface Recent {
  readonly key: string;
  /** Empty until the user names it. */
  readonly name: string;
  readonly summary: string;
  readonly savedAt: number;
  /** The document, in the format of links. */
  readonly link: string;
}

const RECENT = 'recent:';
const THIS_TAB = 'tab';
/** Named work is never dropped. */
const MOST_UNNAMED = 50;

/** For each piece of work, by its origin, the entry that this tab writes it to, as this tab last saw it. */
const entries = new WeakMap<object, Recent>();
let saving: Promise<void> = Promise.resolve();
let warned = false;

/** Newest first. An entry that cannot be read is left in storage, and out of the list. */
export function listRecent(): Recent[] {
  return storedKeys(RECENT)
    .flatMap((key) => readRecent(key) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** What this tab was working on before it was reloaded. */
export function recentOfThisTab(): Recent | null {
  const key = readStored(THIS_TAB, 'sessionStorage')?.key;
  return typeof key === 'string' ? readRecent(key) : null;
}

export function renameRecent(key: string, name: string): void {
  const entry = readRecent(key);
  if (entry) storeRecent({ ...entry, name: name.trim() });
}

export function storeRecent({ key, ...entry }: Recent): boolean {
  const stored = writeStored(key, entry);
  if (!stored && !warned) {
    notify({
      kind: 'problem',
      text: 'The browser’s storage is full or blocked, so this work is not being kept. The address still holds all of it. Deleting recent instances makes room.',
    });
  }
  warned = !stored;
  return stored;
}

/** Later edits of this piece of work update the entry, instead of starting a new one. */
export function continueIn(origin: object, entry: Recent): void {
  entries.set(origin, entry);
}

/** Writes are queued, because packing a large instance can take longer than the next edit. */
export function keep(doc: Doc): void {
  saving = saving.then(async () => save(doc, await documentLink(doc)));
}

export function documentLink(doc: Doc): Promise<string> {
  return writeLink({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
}

function save({ instance: { agents, goods }, origin = {} }: Doc, link: string): void {
  const current = entries.get(origin);
  const stored = current && readRecent(current.key);
  // If another tab has changed the entry since, it is that tab's now.
  const own = stored?.link === current?.link ? stored : null;
  if (own?.link === link) return;
  const twin = own ? undefined : listRecent().find((entry) => entry.link === link);
  const entry: Recent = {
    key: (own ?? twin)?.key ?? `${RECENT}${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`,
    name: (own ?? twin)?.name ?? '',
    summary: `${listOf(
      agents.map((name) => isolate(name, 16)),
      'and',
      4,
    )}; ${countOf(goods.length, 'good')}`,
    savedAt: Date.now(),
    link,
  };
  if (!storeRecent(entry)) return;
  // An identical entry is only moved to the top: edits from here must not overwrite it.
  if (!twin) entries.set(origin, entry);
  writeStored(THIS_TAB, { key: entry.key }, 'sessionStorage');
  if (own) return;
  for (const { key } of listRecent()
    .filter(({ name }) => !name)
    .slice(MOST_UNNAMED))
    removeStored(key);
}

function readRecent(key: string): Recent | null {
  const { name, summary, savedAt, link } = readStored(key) ?? {};
  const whole = typeof name === 'string' && typeof summary === 'string' && typeof link === 'string';
  // A broken date is no reason to hide the work.
  return whole ? { key, name, summary, link, savedAt: new Date(Number(savedAt)).getTime() || 0 } : null;
}
