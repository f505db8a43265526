import { beforeEach, expect, test, vi } from 'vitest';
import { createList } from '../document/item-list';

const list = createList('goods', ['Piano', 'Sofa']);
const reply = (name, time, first = 60) => ({ name, time, points: [first, 100 - first] });

beforeEach(() => {
  const stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
  });
});

function newTab() {
  vi.resetModules();
  return import('./collections');
}

test('replies from two tabs both stay, and an old chat pasted again undoes nothing', async () => {
  const [first, second] = [await newTab(), await newTab()];
  expect(first.addReplies(list, [reply('Ada', 1)])).toEqual([]);
  expect(second.addReplies(list, [reply('Ben', 2), reply('Ada', 3, 10)])).toEqual(['Ada']);
  expect(first.addReplies(list, [reply('Ada', 1)])).toEqual([]);
  expect((await newTab()).collections.getState()).toMatchObject([
    { list, replies: [reply('Ada', 3, 10), reply('Ben', 2)] },
  ]);
});

test('an entitlement outlasts a reload and a later reply', async () => {
  const first = await newTab();
  first.addReplies(list, [reply('Ada', 1), reply('__proto__', 1), reply('constructor', 1)]);
  first.setEntitlement(list, 'Ada', 2);
  first.setEntitlement(list, '__proto__', 3);
  first.addReplies(list, [reply('ADA', 2)]);
  const { collections, membersOf } = await newTab();
  expect(membersOf(collections.getState()[0]).map(({ entitlement }) => entitlement)).toEqual([
    2,
    3,
    undefined,
  ]);
});

test('a list that was stored without entitlements still opens', async () => {
  const stored = {
    kind: 'chores',
    items: 'Dishes\nBins, and glass\nOven',
    replies: ['mxl1jqodcagsjfvqgmqudzawiyopy4wq'],
  };
  localStorage.setItem('maximin-lab:1:polls', JSON.stringify({ 'poll 1': stored }));
  const { collections, membersOf } = await newTab();
  expect(collections.getState().map(membersOf)).toEqual([[{ name: 'Ada', points: [50, 20, 30] }]]);
  expect(collections.getState()[0].onDevice).toBe(false);
});
