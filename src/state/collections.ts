import { createStore } from 'zustand/vanilla';
import {
  createList,
  entitled,
  isEntitlement,
  isSpread,
  latestReplies,
  nameKey,
  sameName,
  type Member,
  type ItemList,
  type Reply,
} from '../document/item-list';
import { attempt, InputError } from '../engine';
import { fieldsOf, isRecord } from '../formats/record';
import { findReplies, listId, writeReply } from '../formats/item-list/reply';
import { notify } from './notices';
import { isStorageAllowed, readStored, writeStored } from './storage';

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

const KEY = 'polls';
const DRAFT_KEY = 'poll-draft';

// Each list is stored with its replies as they were sent, so that a restored file's simply join them.
function read(): Collection[] {
  return Object.values(readStored(KEY) ?? {}).flatMap((stored) => {
    if (!isRecord(stored) || typeof stored.items !== 'string' || !Array.isArray(stored.replies)) return [];
    const items = stored.items.split('\n');
    const list = attempt(() => createList(stored.kind === 'chores' ? 'chores' : 'goods', items));
    if (list instanceof InputError) return [];
    const entitlements = Object.entries(fieldsOf(stored.entitlements)).flatMap(([name, value]) =>
      isEntitlement(value) ? [[name, value] as const] : [],
    );
    return {
      list,
      replies: latestReplies(findReplies(list, stored.replies.join('\n')).replies),
      entitlements: new Map(entitlements),
      onDevice: stored.onDevice === true,
    };
  });
}

export const collections = createStore<readonly Collection[]>(read);

/** Takes in what another tab, or a restored file, has stored. */
export function refreshCollections(): void {
  if (isStorageAllowed()) collections.setState(read(), true);
}

export function collectionOf(all: readonly Collection[], id: number): Collection | undefined {
  return all.find(({ list }) => listId(list) === id);
}

/** Null removes the list. */
function change(list: ItemList, update: (before: Collection) => Partial<Collection> | null): void {
  refreshCollections();
  const before = collectionOf(collections.getState(), listId(list)) ?? emptyCollection(list);
  const changed = update(before);
  const all = [
    ...collections.getState().filter((each) => each !== before),
    ...(changed ? [{ ...before, ...changed }] : []),
  ];
  collections.setState(all, true);
  const entries = all.map((each) => [
    `poll ${listId(each.list)}`,
    {
      kind: each.list.kind,
      items: each.list.items.join('\n'),
      replies: each.replies.map((reply) => writeReply(each.list, reply)),
      entitlements: Object.fromEntries(each.entitlements),
      onDevice: each.onDevice,
    },
  ]);
  if (!writeStored(KEY, Object.fromEntries(entries) as object))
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

/** Also starts the list's collection. Gives the names whose earlier reply was replaced. */
export function addReplies(list: ItemList, added: readonly Reply[]): string[] {
  let replaced: string[] = [];
  change(list, ({ replies: known }) => {
    const all = [...known, ...added];
    const isNews = (reply: Reply): boolean =>
      !known.some(({ name, time }) => name === reply.name && time === reply.time);
    const hasEarlier = (reply: Reply): boolean =>
      all.some(({ name, time }) => sameName(name, reply.name) && time < reply.time);
    replaced = latestReplies(all)
      .filter((reply) => isNews(reply) && hasEarlier(reply))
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

/** What a student has entered for this list so far. Only her latest list is kept. */
export function readDraft(list: ItemList): Pick<Reply, 'name' | 'points'> | null {
  const { id, name, points } = readStored(DRAFT_KEY) ?? {};
  return id === listId(list) && typeof name === 'string' && Array.isArray(points) && isSpread(points, list)
    ? { name, points }
    : null;
}

export function saveDraft(list: ItemList, { name, points }: Pick<Reply, 'name' | 'points'>): void {
  writeStored(DRAFT_KEY, { id: listId(list), name, points });
}
