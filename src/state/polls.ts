import { createStore } from 'zustand/vanilla';
import {
  createPoll,
  entitled,
  isEntitlement,
  isSpread,
  latestReplies,
  nameKey,
  sameName,
  type Member,
  type Poll,
  type Reply,
} from '../document/poll';
import { attempt, InputError } from '../engine';
import { fieldsOf, isRecord } from '../formats/record';
import { findReplies, pollId, writeReply } from '../formats/poll/reply';
import { notify } from './notices';
import { isStorageAllowed, readStored, writeStored } from './storage';

/** A poll that is being collected on this device. */
export interface Collection {
  readonly poll: Poll;
  /** Each name's latest. */
  readonly replies: readonly Reply[];
  /** By `nameKey`, so that one outlasts a later reply. A name that is not here has 1. */
  readonly entitlements: ReadonlyMap<string, number>;
  /** Whether the device is passed round, rather than a link sent out. */
  readonly onDevice: boolean;
}

export function emptyCollection(poll: Poll): Collection {
  return { poll, replies: [], entitlements: new Map(), onDevice: false };
}

export function membersOf({ replies, entitlements }: Collection): Member[] {
  return replies.map((reply) => entitled(reply, entitlements.get(nameKey(reply.name))));
}

const KEY = 'polls';
const DRAFT_KEY = 'poll-draft';

// Each poll is stored with its replies as they were sent, so that a restored file's simply join them.
function read(): Collection[] {
  return Object.values(readStored(KEY) ?? {}).flatMap((stored) => {
    if (!isRecord(stored) || typeof stored.items !== 'string' || !Array.isArray(stored.replies)) return [];
    const items = stored.items.split('\n');
    const poll = attempt(() => createPoll(stored.kind === 'chores' ? 'chores' : 'goods', items));
    if (poll instanceof InputError) return [];
    const entitlements = Object.entries(fieldsOf(stored.entitlements)).flatMap(([name, value]) =>
      isEntitlement(value) ? [[name, value] as const] : [],
    );
    return {
      poll,
      replies: latestReplies(findReplies(poll, stored.replies.join('\n')).replies),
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
  return all.find(({ poll }) => pollId(poll) === id);
}

/** Null removes the poll. */
function change(poll: Poll, update: (before: Collection) => Partial<Collection> | null): void {
  refreshCollections();
  const before = collectionOf(collections.getState(), pollId(poll)) ?? emptyCollection(poll);
  const changed = update(before);
  const all = [
    ...collections.getState().filter((each) => each !== before),
    ...(changed ? [{ ...before, ...changed }] : []),
  ];
  collections.setState(all, true);
  const entries = all.map((each) => [
    `poll ${pollId(each.poll)}`,
    {
      kind: each.poll.kind,
      items: each.poll.items.join('\n'),
      replies: each.replies.map((reply) => writeReply(each.poll, reply)),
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

/** Starts the poll's collection, or changes it. */
export function keepCollection(poll: Poll, changed: Partial<Collection>): void {
  change(poll, () => changed);
}

export function setEntitlement(poll: Poll, name: string, entitlement: number): void {
  change(poll, ({ entitlements }) => ({
    entitlements: new Map(entitlements).set(nameKey(name), entitlement),
  }));
}

/** Also starts the poll's collection. Gives the names whose earlier reply was replaced. */
export function addReplies(poll: Poll, added: readonly Reply[]): string[] {
  let replaced: string[] = [];
  change(poll, ({ replies: known }) => {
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

export function removeReply(poll: Poll, { name }: Reply): void {
  change(poll, ({ replies }) => ({ replies: replies.filter((reply) => reply.name !== name) }));
}

export function removeCollection(poll: Poll): void {
  change(poll, () => null);
}

/** What a student has entered for this poll so far. Only her latest poll is kept. */
export function readDraft(poll: Poll): Pick<Reply, 'name' | 'points'> | null {
  const { id, name, points } = readStored(DRAFT_KEY) ?? {};
  return id === pollId(poll) && typeof name === 'string' && Array.isArray(points) && isSpread(points, poll)
    ? { name, points }
    : null;
}

export function keepDraft(poll: Poll, { name, points }: Pick<Reply, 'name' | 'points'>): void {
  writeStored(DRAFT_KEY, { id: pollId(poll), name, points });
}
