import { beforeEach, expect, test, vi } from 'vitest';
import { createPoll } from '../document/poll';

const poll = createPoll('goods', ['Piano', 'Sofa']);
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
  return import('./polls');
}

test('replies from two tabs both stay, and an old chat pasted again undoes nothing', async () => {
  const [first, second] = [await newTab(), await newTab()];
  expect(first.addReplies(poll, [reply('Ada', 1)])).toEqual([]);
  expect(second.addReplies(poll, [reply('Ben', 2), reply('Ada', 3, 10)])).toEqual(['Ada']);
  expect(first.addReplies(poll, [reply('Ada', 1)])).toEqual([]);
  expect((await newTab()).collections.getState()).toMatchObject([
    { poll, replies: [reply('Ada', 3, 10), reply('Ben', 2)] },
  ]);
});
