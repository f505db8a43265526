import type { Doc } from '../document/document';
import { START_VIEW, type View } from '../document/view';
import { InputError } from '../engine';
import type { Link } from '../formats/link/link';
import { readLink } from '../formats/link/read';
import { withTimeout, isNewBrowser } from './database';
import { notify } from './notices';
import { allSaved, documentLink, entryOf, thisTab } from './recent';
import { lineageOf, revisionOf, type Recent, type Revision } from './recent-entry';
import { listRecent } from './recent-store';
import { storedRecord } from './records';

/** What an entry in the browser's history holds in place of an instance that is too large for its address. */
export interface Pointer {
  readonly work: string;
  readonly view: View;
}

export interface Resumed {
  readonly doc: Doc;
  readonly view: View;
  readonly entry: Recent;
  /** Only the tab that was working on an entry goes on with it; a second tab gets a copy. */
  readonly asCopy: boolean;
}

const readAhead = (stored: unknown): Partial<Revision> => revisionOf(stored) ?? {};
/** The revision that was stored when the page closed, if the address did not show it yet. */
const aheadOfAddress = storedRecord('ahead-of-address', readAhead, 'sessionStorage');

/** Longer than the default: a large instance is slow to read, and there is nothing to show in its place. */
const POINTER_TIMEOUT_MS = 20_000;
/** After this long, assume that the browser is not new, and read its database. */
const NEW_BROWSER_TIMEOUT_MS = 300;

export function currentPointer(): Pointer | null {
  const state = history.state as Partial<Pointer> | null;
  return typeof state?.work === 'string'
    ? { work: state.work, view: { ...START_VIEW, ...state.view } }
    : null;
}

/** For a page that is leaving: `doc` has edits that its address does not show yet. */
export function noteAheadOfAddress(doc: Doc | null): void {
  const entry = doc && entryOf(doc);
  if (entry || aheadOfAddress.read().key)
    aheadOfAddress.write({ key: entry?.key, revision: entry?.revision });
}

/** The stored work that an address stands for, if any. Throws InputError if that work is gone. */
export async function resumedWork(link: Link, atStart: boolean): Promise<Resumed | null> {
  const pointer = link.doc ? null : currentPointer();
  const reloaded = atStart && wasReloaded();
  const ahead = reloaded ? aheadOfAddress.read() : undefined;
  if (atStart) noteAheadOfAddress(null);
  if (!pointer && !reloaded && (link.doc || !atStart)) return null;
  if (!pointer && (await withTimeout(isNewBrowser(), NEW_BROWSER_TIMEOUT_MS).catch(() => false))) return null;

  await allSaved();
  const { entries, fault } = await listRecent(pointer ? POINTER_TIMEOUT_MS : undefined);
  const own = entries.find(({ key }) => key === thisTab.read().key);
  const latest = entries.find(({ key, revision }) => key === ahead?.key && revision === ahead.revision);
  if (latest) return resume(latest, pointer?.view ?? link.view, latest !== own);
  if (link.doc) {
    const same = own?.link === (await documentLink(link.doc));
    return own && same ? { doc: link.doc, view: link.view, entry: own, asCopy: false } : null;
  }
  if (pointer) {
    const entry =
      entries.find(({ key }) => key === pointer.work) ??
      entries.find(({ key }) => lineageOf(key) === lineageOf(pointer.work));
    if (entry) return resume(entry, pointer.view, entry !== own);
    const why = fault ? 'storage cannot be read just now; reloading may help' : 'storage no longer has it';
    throw new InputError(`its instance is too large for an address, and this browser’s ${why}`);
  }
  if (fault === 'silent') {
    notify({
      kind: 'problem',
      text: 'The browser’s storage is not answering, so your earlier work may not show. Nothing was removed, and reloading may help.',
    });
  }
  const entry = (reloaded && own) || entries.at(0);
  return entry ? resume(entry, link.view, !reloaded || entry !== own).catch(() => null) : null;
}

async function resume(entry: Recent, view: View, asCopy: boolean): Promise<Resumed | null> {
  const { doc } = await readLink(entry.link);
  // The view may be that of an earlier revision, with more agents.
  const named = [view.agent, view.viewer, view.proof?.agent, ...(view.proof?.others ?? [])];
  const fits = doc && named.every((agent) => (agent ?? 0) < doc.instance.agents.length);
  return doc && { doc, view: fits ? view : START_VIEW, entry, asCopy };
}

function wasReloaded(): boolean {
  const navigations = performance.getEntriesByType('navigation');
  return navigations.some((entry) => 'type' in entry && entry.type === 'reload');
}
