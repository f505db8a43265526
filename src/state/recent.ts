import type { Doc } from '../document/document';
import { START_VIEW } from '../document/view';
import { countItems } from '../explain/vocabulary';
import { isolate, listOf } from '../explain/words';
import { fitsAddress } from '../formats/link/link';
import { writeLink } from '../formats/link/write';
import { dismiss, notify, type Notice } from './notices';
import { newKey, type Recent, type Revision } from './recent-entry';
import { storeRecent, unstored, waitingName } from './recent-store';
import { object, storedRecord, text } from './records';
import { isStorageAllowed } from './storage';

/** What this tab knows of one piece of work. */
interface Piece {
  /** Where its edits go. */
  readonly key: string;
  readonly replaces?: Revision;
  /** The latest document that was passed to `saveDoc`. */
  doc?: Doc;
  /** The entry that it was opened from, or last written to. */
  entry?: Recent;
  packing: Promise<void>;
  storing: Promise<void>;
}

/** The key of the entry that this tab last wrote to, even before it was reloaded. */
export const thisTab = storedRecord('tab', object({ key: text(null) }), 'sessionStorage');

const ONLY_IN_ADDRESS: Notice = {
  kind: 'problem',
  text: 'The browser’s storage is full or blocked, so this work is not being kept. The address still holds all of it. Deleting recent instances makes room.',
};
const ONLY_IN_PAGE: Notice = {
  kind: 'problem',
  text: 'The browser’s storage is full or blocked, and this work is too large for the address. It will be lost with this page, unless you save it from Export.',
};

/** By the document's origin. */
const pieces = new WeakMap<object, Piece>();
const saves = new Set<Promise<void>>();
let warning: Notice | null = null;

unstored.subscribe((entries) => {
  if (entries.length > 0 || !warning) return;
  dismiss(warning);
  warning = null;
});

/** Whether leaving the page now would lose work. */
export function hasUnsavedWork(): boolean {
  return saves.size > 0 || unstored.getState().some(({ link }) => !fitsAddress(link));
}

/** Notes that `entry` holds this document. Edits then take its place, or, for a copy, start a new entry. */
export function openedFrom(doc: Doc, entry: Recent, asCopy: boolean): void {
  const { key, revision } = entry;
  const place = asCopy ? { key: newKey() } : { key: newKey(key), replaces: { key, revision } };
  if (doc.origin) pieces.set(doc.origin, { ...newPiece(), ...place, doc, entry });
  if (!asCopy) thisTab.write({ key });
}

/** Compressing a large instance can outlast the next edit. A revision that is superseded meanwhile is skipped. */
export function saveDoc(doc: Doc): void {
  if (!doc.origin || !isStorageAllowed()) return;
  const piece = pieces.get(doc.origin) ?? newPiece();
  pieces.set(doc.origin, piece);
  if (piece.doc === doc) return;
  piece.doc = doc;
  piece.packing = piece.packing.then(async () => {
    if (piece.doc === doc) saveEntry(piece, doc, await documentLink(doc));
  });
  const saving: Promise<void> = piece.packing.then(() => piece.storing).finally(() => saves.delete(saving));
  saves.add(saving);
}

/** Resolves once every document that was passed to `saveDoc` is stored, or refused. */
export async function allSaved(): Promise<void> {
  await Promise.all(saves);
}

/** The entry that this document's piece of work was opened from, or last written to. */
export function entryOf({ origin }: Doc): Recent | undefined {
  return origin && pieces.get(origin)?.entry;
}

export function documentLink(doc: Doc): Promise<string> {
  return writeLink({ doc, view: START_VIEW, page: 'explore', layout: 'full', params: {} });
}

function newPiece(): Piece {
  return { key: newKey(), packing: Promise.resolve(), storing: Promise.resolve() };
}

function saveEntry(piece: Piece, { instance }: Doc, link: string): void {
  const { key, replaces, entry } = piece;
  if (entry?.link === link) return;
  const names = instance.agents.map((name) => isolate(name, 16));
  piece.entry = {
    key,
    replaces,
    revision: Math.max(Date.now(), (entry?.revision ?? 0) + 1),
    name: waitingName(key),
    summary: `${listOf(names, 'and', 4)}; ${countItems(instance)}`,
    savedAt: Date.now(),
    link,
  };
  piece.storing = storeRecent(piece.entry).then((stored) => {
    if (!stored) warn(fitsAddress(link) ? ONLY_IN_ADDRESS : ONLY_IN_PAGE);
  });
  thisTab.write({ key });
}

function warn(notice: Notice): void {
  if (warning === notice) return;
  if (warning) dismiss(warning);
  warning = notice;
  notify(notice);
}
