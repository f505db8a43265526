import { beforeEach, expect, test } from 'vitest';
import { newBrowser, newTab } from '../testing/browser-storage';
import { writeStored } from './storage';

const recipe = (seed: number) => ({ kind: 'share', level: 2, setting: 'chores', seed, version: 1 }) as const;

async function openTab() {
  return { ...(await newTab()), ...(await import('./practice-record')) };
}

beforeEach(newBrowser);

test('two tabs add to one record, and a hint after the answer takes nothing away', async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.saveTry(recipe(1), 'solved');
  second.saveTry(recipe(2), 'helped');
  first.saveTry(recipe(2), 'solved');
  second.saveTry(recipe(1), 'helped');
  expect((await openTab()).practiceRecord.getState()).toEqual({
    'share 2 chores': { solved: [1, 2], helped: [2] },
  });
});

test('the file of all work carries the record, and adds it to the one that is here', async () => {
  const there = await openTab();
  there.saveTry(recipe(1), 'solved');
  const { text } = await there.saveAllWork();
  newBrowser();
  const here = await openTab();
  here.saveTry(recipe(2), 'solved');
  await here.restoreAllWork(text);
  expect(here.practiceRecord.getState()).toEqual({ 'share 2 chores': { solved: [2, 1], helped: [] } });
});

test('a damaged record is no harm', async () => {
  writeStored('practice', { a: 3, b: { solved: [1, 'x', 1], helped: 7 } });
  expect((await openTab()).practiceRecord.getState()).toEqual({ b: { solved: [1], helped: [] } });
});
