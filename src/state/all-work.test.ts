import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { writeWorkFile } from '../formats/work-file';
import { docOf, storedWork, MemoryStorage, newBrowser, newTab, refuse } from '../testing/browser-storage';
import { MAX_UNNAMED } from './recent-entry';
import { readStored, writeStored } from './storage';

const FROZEN = readFileSync('src/testing/version1/all-work.json', 'utf8');

function fileOf(...lines: [name: string, row: string][]): string {
  const instances = lines.map(([name, row]) => ({ name, summary: '', savedAt: 1, link: `#values=${row}` }));
  return writeWorkFile({ instances, lessons: {}, practice: {}, preferences: {} });
}

beforeEach(newBrowser);

test('the frozen file restores whole, and adds nothing a second time', async () => {
  const tab = await newTab();
  expect(await tab.restoreAllWork(FROZEN)).toEqual({ added: 2, present: 0, whole: true });
  expect(await tab.restoreAllWork(FROZEN)).toEqual({ added: 0, present: 2, whole: true });
  expect(tab.preferences.getState()).toMatchObject({ theme: 'dark', speed: 2 });
  expect(JSON.parse((await (await newTab()).saveAllWork()).text)).toMatchObject(JSON.parse(FROZEN));
});

test('the file has an edit that was made just before', async () => {
  const tab = await newTab();
  tab.saveDoc(docOf('4,2'));
  const { text } = await tab.saveAllWork();
  newBrowser();
  await (await newTab()).restoreAllWork(text);
  expect(await storedWork()).toEqual(['4,2']);
});

test('lessons and preferences gain what only the file has, and what was chosen here wins', async () => {
  writeStored('lessons', { envy: { stage: 1, done: [0, 1] }, scale: { stage: 1 } });
  writeStored('preferences', { theme: 'light', speed: 1 });
  const tab = await newTab();
  const lessons = { envy: { stage: 2, done: [1, 4], finished: true }, shares: { stage: 3 } };
  await tab.restoreAllWork(JSON.stringify({ ...JSON.parse(FROZEN), lessons }));
  expect(readStored('lessons')).toEqual({
    envy: { stage: 1, done: [0, 1, 4], finished: true },
    scale: { stage: 1 },
    shares: { stage: 3 },
  });
  expect(tab.preferences.getState()).toMatchObject({ theme: 'light', speed: 2 });
});

test.each([
  ['kept', () => {}],
  ['refused', () => vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse)],
])('the file carries lessons and preferences that the browser %s', async (_, cause) => {
  cause();
  const tab = await newTab();
  tab.writeStored('lessons', { envy: { stage: 2 } });
  tab.preferences.setState({ theme: 'dark' });
  const { text } = await tab.saveAllWork();
  newBrowser();
  await (await newTab()).restoreAllWork(text);
  expect(readStored('lessons')).toEqual({ envy: { stage: 2 } });
  expect(readStored('preferences')).toMatchObject({ theme: 'dark' });
});

test('no revision and no name is lost, on either side', async () => {
  const tab = await newTab();
  await tab.restoreAllWork(fileOf(['Estate', '1'], ['', '2'], ['Mine', '3'], ['Kept', '4']));
  await tab.restoreAllWork(
    fileOf(['Estate', '9'], ['Named', '2'], ['Twice', '2'], ['Yours', '3'], ['', '4']),
  );
  expect(await storedWork()).toEqual([
    'Estate 1',
    'Estate 9',
    'Kept 4',
    'Mine 3',
    'Named 2',
    'Twice 2',
    'Yours 3',
  ]);
});

test('restored work neither makes way nor pushes other work out', async () => {
  const tab = await newTab();
  tab.saveDoc(docOf('100'));
  const rows = Array.from({ length: MAX_UNNAMED + 5 }, (_, index) => `${index}`);
  await tab.restoreAllWork(fileOf(...rows.map((row): [string, string] => ['', row])));
  tab.saveDoc(docOf('101'));
  await tab.allSaved();
  await tab.moveToDatabase();
  expect(await storedWork()).toEqual([...rows, '100', '101'].sort());
});

test('storage that fails is owned up to', async () => {
  const tab = await newTab();
  vi.stubGlobal('indexedDB', undefined);
  vi.spyOn(MemoryStorage.prototype, 'setItem').mockImplementation(refuse);
  expect((await tab.restoreAllWork(fileOf(['', '1']))).whole).toBe(false);
  expect(await tab.saveAllWork()).toMatchObject({ instances: 1, whole: false });
});

test.each([
  [FROZEN.slice(0, 300), 'it is cut short'],
  [readFileSync('src/testing/version1/saved.json', 'utf8'), 'Import opens a single instance'],
  ['null', 'it was not made by'],
  [FROZEN.replace('"version": 1', '"version": 2'), 'newer than version 1'],
  [FROZEN.replace('"version": 1,', ''), '“version” is “null”'],
  [FROZEN.replace('"instances"', '"others"'), '“instances” must be a list'],
  [FROZEN.replace('"Homework 3"', '3'), 'instance 2: its “name”'],
  [JSON.stringify({ ...JSON.parse(FROZEN), lessons: [] }), '“lessons” must be an object'],
])('bad file %# says why, and changes nothing', async (text, why) => {
  await expect((await newTab()).restoreAllWork(text)).rejects.toThrow(why);
  expect([...Object.keys(localStorage), ...(await storedWork())]).toEqual([]);
});
