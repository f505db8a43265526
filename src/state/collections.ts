import {
  createList,
  entitled,
  isEntitlement,
  isSpread,
  latestReplies,
  LIST_KINDS,
  nameKey,
  sameName,
  type Entry,
  type ItemList,
  type Member,
  type Reply,
} from '../document/item-list';
import { attempt, InputError } from '../engine';
import { findReplies, listId, writeReply } from '../formats/item-list/reply';
import { notify } from './notices';
import { array, dictionary, flag, number, object, oneOf, recordStore, storedRecord, text } from './records';
import { readStored, writeStored } from './storage';

/** A list that is being collected on this device. */
export interface Collection {
  readonly list: ItemList;
  /** Each name's latest. */
  readonly replies: readonly Reply[];
  /** By `nameKey`, so that one outlasts a later reply. A name that is not here has 1. */
  readonly entitlements: ReadonlyMap<string, number>;
  /** Whether the device is passed round, rather than a link sent out. */
  readonly onDevice: boolean;
}

export function emptyCollection(list: ItemList): Collection {
  return { list, replies: [], entitlements: new Map(), onDevice: false };
}

export function membersOf({ replies, entitlements }: Collection): Member[] {
  return replies.map((reply) => entitled(reply, entitlements.get(nameKey(reply.name))));
}

// Replies are stored as the codes that were sent, so that restoring a file only has to join two arrays.
const STORED = object({
  kind: oneOf(LIST_KINDS, 'goods'),
  items: text(''),
  replies: (stored) => (Array.isArray(stored) ? stored.join('\n') : null),
  entitlements: dictionary((stored) => (isEntitlement(stored) ? stored : null)),
  onDevice: flag(false),
});

function readCollection(stored: unknown): Collection | null {
  const { kind, items, replies, entitlements, onDevice } = STORED(stored);
  const list = attempt(() => createList(kind, items.split('\n')));
  if (list instanceof InputError || replies === null) return null;
  return {
    list,
    replies: latestReplies(findReplies(list, replies).replies),
    entitlements: new Map(Object.entries(entitlements)),
    onDevice,
  };
}

function writeCollection({ list, replies, entitlements, onDevice }: Collection): [key: string, object] {
  const stored = {
    kind: list.kind,
    items: list.items.join('\n'),
    replies: replies.map((reply) => writeReply(list, reply)),
    entitlements: Object.fromEntries(entitlements),
    onDevice,
  };
  return [`poll ${listId(list)}`, stored];
}

export const collections = recordStore<readonly Collection[]>({
  read: () => Object.values(readStored('polls')).flatMap((stored) => readCollection(stored) ?? []),
  write: (all) => writeStored('polls', Object.fromEntries(all.map(writeCollection))),
});

export function collectionOf(all: readonly Collection[], id: number): Collection | undefined {
  return all.find(({ list }) => listId(list) === id);
}

/** An update that returns null removes the list. */
function change(list: ItemList, update: (before: Collection) => Partial<Collection> | null): void {
  const saved = collections.update((all) => {
    const before = collectionOf(all, listId(list)) ?? emptyCollection(list);
    const changed = update(before);
    return [...all.filter((each) => each !== before), ...(changed ? [{ ...before, ...changed }] : [])];
  });
  if (!saved)
    notify({
      kind: 'problem',
      text: 'The browser refuses to keep the replies, so a reload would lose them. Keep the chat that they came in.',
    });
}

/** Starts the list's collection, or changes it. */
export function saveCollection(list: ItemList, changed: Partial<Collection>): void {
  change(list, () => changed);
}

export function setEntitlement(list: ItemList, name: string, entitlement: number): void {
  change(list, ({ entitlements }) => ({
    entitlements: new Map(entitlements).set(nameKey(name), entitlement),
  }));
}

/** Also starts the list's collection. Returns the names whose earlier reply was replaced. */
export function addReplies(list: ItemList, added: readonly Reply[]): string[] {
  let replaced: string[] = [];
  change(list, ({ replies: known }) => {
    const all = [...known, ...added];
    const isNew = (reply: Reply): boolean =>
      !known.some(({ name, time }) => name === reply.name && time === reply.time);
    const hasEarlier = (reply: Reply): boolean =>
      all.some(({ name, time }) => sameName(name, reply.name) && time < reply.time);
    replaced = latestReplies(all)
      .filter((reply) => isNew(reply) && hasEarlier(reply))
      .map(({ name }) => name);
    return { replies: latestReplies(all) };
  });
  return replaced;
}

export function removeReply(list: ItemList, { name }: Reply): void {
  change(list, ({ replies }) => ({ replies: replies.filter((reply) => reply.name !== name) }));
}

export function removeCollection(list: ItemList): void {
  change(list, () => null);
}

/** What a student has entered so far, for her latest list only. */
const draft = storedRecord(
  'poll-draft',
  object({ id: number(null), name: text(null), points: array(number(NaN)) }),
);

export function readDraft(list: ItemList): Entry | null {
  const { id, name, points } = draft.read();
  return id === listId(list) && name !== null && isSpread(points, list) ? { name, points } : null;
}

export function saveDraft(list: ItemList, { name, points }: Entry): void {
  draft.write({ id: listId(list), name, points: [...points] });
}
