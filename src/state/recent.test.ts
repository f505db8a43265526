import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createDoc } from '../document/document';
import { createInstance, generateValues, sameInstance, seededRandom } from '../engine';
import { MAX_LINK_LENGTH } from '../formats/link/link';
import { readLink } from '../formats/link/read';
import { docOf, storedWork, MemoryStorage, newBrowser, newTab, refuse } from '../testing/browser-storage';
import { TIMEOUT_MS } from './database';
import { MAX_UNNAMED, newKey, type Recent } from './recent-entry';

type Tab = Awaited<ReturnType<typeof newTab>>;

const VERSION_1: Record<string, string> = JSON.parse(
  readFileSync('src/testing/version1/storage.json', 'utf8'),
);
const HOMEWORK = 'maximin-lab:1:recent:mjf6k2a0x1y2z3';
const VERSION_1_WORK = ['3,1;2,2', 'Homework 3 8,5,1/2;4,6,0.5'];

const waitingKeys = () => Object.keys(localStorage).filter((key) => /:(recent|work):/.test(key));
const warnings = (tab: Tab) => tab.notices.getState().map(({ text }) => text);

async function edit(tab: Tab, row: string, origin?: object) {
  tab.saveDoc(docOf(row, origin));
  await tab.allSaved();
  await tab.moveToDatabase();
}

/** Opens the newest entry to go on with it, and returns its piece of work. */
async function continueNewest(tab: Tab) {
  const origin = {};
  tab.openedFrom(docOf('0', origin), (await tab.listRecent()).entries[0], false);
  return origin;
}

function entryOfLength(length: number): Recent {
  const link = '#values=1&'.padEnd(length, 'x');
  return { key: newKey(), revision: 1, name: '', summary: '', savedAt: 1, link };
}

/** Makes the next write to IndexedDB do something else as well. */
function duringNextPut(meanwhile: (store: IDBObjectStore) => void) {
  const spy = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
    this: IDBObjectStore,
    value,
  ) {
    spy.mockRestore();
    const request = this.put(value);
    meanwhile(this);
    return request;
  });
}

beforeEach(newBrowser);

test('kept work has its setting and its sequence, even if it is too large for a link', async () => {
  const recipe = { distribution: 'uniform', agents: 70, goods: 2000, sameOrder: false, top: 1e14 } as const;
  const values = generateValues(recipe, seededRandom(1));
  const instance = createInstance(values, undefined, undefined, {
    kind: 'chores',
    weights: values.map((_, i) => i + 1),
  });
  const doc = { ...createDoc(instance), sequence: [69, 0] };
  const tab = await newTab();
  tab.saveDoc({ ...doc, origin: {} });
  await tab.allSaved();
  const [{ link, summary }] = (await (await newTab()).listRecent()).entries;
  expect([link.length > MAX_LINK_LENGTH, summary]).toEqual([true, expect.stringMatching(/2,000 chores$/)]);
  const kept = (await readLink(link)).doc;
  expect([sameInstance(kept.instance, instance), kept.sequence]).toEqual([true, doc.sequence]);
});

describe('version 1 storage', () => {
  beforeEach(() => void Object.assign(localStorage, VERSION_1));

  test('moves whole, though two tabs move it at once; what cannot be read stays', async () => {
    localStorage.setItem('maximin-lab:1:recent:torn', '{"name": "Tor');
    const tabs = [await newTab(), await newTab()];
    await Promise.all(tabs.map((tab) => tab.moveToDatabase()));
    expect(Object.keys(localStorage)).toEqual(['maximin-lab:1:preferences', 'maximin-lab:1:recent:torn']);
    expect(await storedWork()).toEqual(VERSION_1_WORK);
  });

  test.each([
    ['blocked', () => vi.spyOn(indexedDB, 'open').mockImplementation(refuse)],
    ['absent', () => vi.stubGlobal('indexedDB', undefined)],
    ['full', () => vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(refuse)],
    ['cut off after it took an entry', () => duringNextPut((store) => store.transaction.abort())],
  ])('stays, and is listed, if IndexedDB is %s', async (_, cause) => {
    cause();
    await (await newTab()).moveToDatabase();
    expect(Object.fromEntries(Object.entries(localStorage))).toEqual(VERSION_1);
    expect(await storedWork()).toEqual(VERSION_1_WORK);
  });

  test('stays if the page is left during the move, which then holds nobody up', async () => {
    const tab = await newTab();
    duringNextPut((await import('./database')).releaseDatabase);
    await tab.moveToDatabase();
    expect(Object.fromEntries(Object.entries(localStorage))).toEqual(VERSION_1);
    await tab.moveToDatabase();
    expect(waitingKeys()).toEqual([]);
  });

  test('loses no edit that a tab of the first release makes during the move', async () => {
    const edited = VERSION_1[HOMEWORK].replace('values=8', 'values=9').replace('1797800', '1797900');
    duringNextPut(() => localStorage.setItem(HOMEWORK, edited));
    const tab = await newTab();
    await tab.moveToDatabase();
    expect(localStorage.getItem(HOMEWORK)).toBe(edited);
    await tab.moveToDatabase();
    expect(waitingKeys()).toEqual([]);
    expect(await storedWork()).toEqual(['3,1;2,2', 'Homework 3 9,5,1/2;4,6,0.5']);
  });

  test('keeps both when such a tab and a new one go on with the same entry', async () => {
    const tab = await newTab();
    const origin = {};
    tab.openedFrom(docOf('0', origin), (await tab.listRecent()).entries[1], false);
    await edit(tab, '7', origin);
    localStorage.setItem(
      HOMEWORK,
      VERSION_1[HOMEWORK].replace('values=8', 'values=9').replace('1797800', '1797900'),
    );
    await edit(tab, '6', origin);
    expect(await storedWork()).toEqual(['3,1;2,2', 'Homework 3 6', 'Homework 3 9,5,1/2;4,6,0.5']);
  });
});

describe.each([
  ['IndexedDB', () => {}],
  ['localStorage alone', () => vi.stubGlobal('indexedDB', undefined)],
  ['IndexedDB alone', () => vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse)],
])('with %s', (_, cause) => {
  beforeEach(() => {
    cause();
  });

  test('edits update one entry, which keeps its name, in this tab and the next', async () => {
    const [tab, origin] = [await newTab(), {}];
    await edit(tab, '1', origin);
    expect(await tab.renameRecent((await tab.listRecent()).entries[0].key, 'Estate')).toBe(true);
    await edit(tab, '2', origin);
    expect(await storedWork()).toEqual(['Estate 2']);
    const next = await newTab();
    await edit(next, '3', await continueNewest(next));
    expect(await storedWork()).toEqual(['Estate 3']);
    expect([...warnings(tab), ...warnings(next)]).toEqual([]);
    expect(await next.deleteRecent((await next.listRecent()).entries[0].key)).toBe(true);
    expect(await storedWork()).toEqual([]);
  });

  test('two tabs that go on with one entry overwrite nothing', async () => {
    const [first, origin] = [await newTab(), {}];
    await edit(first, '1', origin);
    const [second, third] = [await newTab(), await newTab()];
    const origins = [await continueNewest(second), await continueNewest(third)];
    await edit(first, '2', origin);
    await Promise.all([edit(second, '3', origins[0]), edit(third, '4', origins[1])]);
    expect(await storedWork()).toEqual(['2', '3', '4']);
  });

  test('the same work again adds no entry, and edits from there leave the first alone', async () => {
    const [tab, origin] = [await newTab(), {}];
    await edit(tab, '1');
    await edit(tab, '1', origin);
    expect(await storedWork()).toEqual(['1']);
    await edit(tab, '2', origin);
    expect(await storedWork()).toEqual(['1', '2']);
  });

  test('only the oldest unnamed entry makes way', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const tab = await newTab();
    await edit(tab, '100');
    await tab.renameRecent((await tab.listRecent()).entries[0].key, 'Estate');
    const rows = Array.from({ length: MAX_UNNAMED + 1 }, (_, index) => `${index}`);
    for (const row of rows) {
      vi.setSystemTime(Date.now() + 1000);
      await edit(tab, row);
    }
    expect(await storedWork()).toEqual([...rows.slice(1), 'Estate 100'].sort());
  });
});

test('an edit outlasts a page that goes before IndexedDB answers, and the wait for it ends', async () => {
  const tab = await newTab();
  const silent = vi.spyOn(indexedDB, 'open').mockReturnValue(new IDBOpenDBRequest());
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  tab.saveDoc(docOf('5'));
  expect(tab.hasUnsavedWork()).toBe(true);
  await tab.allSaved();
  expect(tab.hasUnsavedWork()).toBe(false);
  const listing = tab.listRecent();
  await vi.advanceTimersByTimeAsync(TIMEOUT_MS);
  expect(await listing).toMatchObject({
    entries: [{ summary: expect.stringContaining('1 good') }],
    fault: 'silent',
  });

  silent.mockRestore();
  await (await newTab()).moveToDatabase();
  expect(waitingKeys()).toEqual([]);
  expect(await storedWork()).toEqual(['5']);
});

test('a full disk is reported once and harms nothing; when there is room, the work is kept', async () => {
  const [tab, origin] = [await newTab(), {}];
  await edit(tab, '1');
  const [old] = (await tab.listRecent()).entries;
  await edit(tab, '2', origin);
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(refuse);
  vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse);
  await edit(tab, '3', origin);
  expect(warnings(tab)).toEqual([expect.stringContaining('The address still holds all of it')]);
  expect(await storedWork()).toEqual(['1', '2']);
  expect(await tab.renameRecent(old.key, 'Estate')).toBe(false);

  vi.restoreAllMocks();
  await tab.deleteRecent(old.key);
  await vi.waitFor(() => expect(warnings(tab)).toEqual([]));
  expect(await storedWork()).toEqual(['3']);
});

test('work that is in neither storage nor the address counts as unkept', async () => {
  const tab = await newTab();
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(refuse);
  vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse);
  expect(await tab.storeRecent(entryOfLength(MAX_LINK_LENGTH))).toBe(false);
  expect(tab.hasUnsavedWork()).toBe(false);
  expect(await tab.storeRecent(entryOfLength(MAX_LINK_LENGTH + 1))).toBe(false);
  expect(tab.hasUnsavedWork()).toBe(true);
});

test('a connection that was lost is opened again', async () => {
  const tab = await newTab();
  await edit(tab, '1');
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementationOnce(function (this: IDBDatabase) {
    this.close();
    return refuse();
  });
  await edit(tab, '2');
  await edit(tab, '3');
  expect(waitingKeys()).toEqual([]);
  expect(await storedWork()).toEqual(['1', '2', '3']);
});
