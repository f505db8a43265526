import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createList, tidy } from '../../document/item-list';
import { pack } from '../link/compression';
import { packResult, paramsOfResult, readListPlace, readResult } from './links';
import { findReplies, readReply, writeReply } from './reply';
import { resultText } from './result-text';

const list = createList('chores', ['Dishes', 'Bins, and glass', 'Oven']);
const ada = { name: 'Ada', points: [50, 20, 30], time: 1_800_000_000 };
const FROZEN_REPLY = 'mxl1jqodcagsjfvqgmqudzawiyopy4wq';
const FROZEN_RESULT = 'eJyLjo421DHQMYzViVZyTElU0jE10DEy0DE2AAnYPpvb92xGn02SnRJIjYGBjkFsbCwAcAQOwg';
const divisions = [
  {
    members: [
      { name: 'Ada', points: [50, 20, 30] },
      { name: '=李明<b>', points: [0, 100, 0] },
    ],
    allocation: [[1], [0, 2]],
  },
];

test('a released reply and a released result still open', async () => {
  expect(findReplies(list, FROZEN_REPLY).replies).toMatchObject([ada]);
  expect(await readResult(list, FROZEN_RESULT)).toEqual(divisions);
});

test('a reply is short, and reads back whatever the name', () => {
  expect(writeReply(list, ada).length).toBeLessThan(36);
  const names = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 6 })
    .map(tidy)
    .filter((name) => name !== '' && name.length <= 30);
  fc.assert(
    fc.property(names, (name) => {
      expect(readReply(writeReply(list, { ...ada, name }).toUpperCase())).toMatchObject({ ...ada, name });
    }),
  );
});

test('a reply that is cut short or has a letter changed is never read as another', () => {
  const code = writeReply(list, ada);
  const damaged = Array.from(code).flatMap((_, place) => [
    code.slice(0, place),
    ...Array.from('abxy27', (letter) => code.slice(0, place) + letter + code.slice(place + 1)),
  ]);
  const read = damaged.map(readReply).filter(Boolean);
  expect(read.length).toBeLessThan(damaged.length / 10);
  expect(read).toEqual(read.map(() => readReply(code)));
});

test('a chat gives its replies, ignores the talk, and names what cannot be used', () => {
  const chat = [
    '10:02 Lecturer: send your replies here, as in mxl…',
    `10:03 Ada: here you go *${writeReply(list, ada)}*!`,
    `10:03 Ben: ${writeReply(list, { ...ada, name: 'Ben' }).slice(0, -3)}`,
    `10:04 Chen: ${writeReply(createList('goods', list.items), { ...ada, name: 'Chen' })}`,
    `https://example.edu/lab/#v=1&view=practice&part=class&reply=${writeReply(list, { ...ada, name: 'Dev' })}`,
    `Eve: ${writeReply(list, { ...ada, name: 'Eve', points: [90, 90, 90] })}`,
  ].join('\r\n');
  const { replies, problems } = findReplies(list, chat);
  expect(replies.map(({ name }) => name)).toEqual(['Ada', 'Dev']);
  expect(problems).toEqual([
    'Line 3 (“10:03 Ben:”): the reply is garbled or cut short. Ask for it again.',
    'Line 4: Chen’s reply is for another list.',
    'Line 6 (“Eve:”): the reply is garbled or cut short. Ask for it again.',
  ]);
});

test('a result’s link reads back', async () => {
  const packed = await packResult(list, divisions);
  const { part: _, ...params } = paramsOfResult({ list, packed, algorithm: 'leximin' });
  const place = readListPlace(params);
  expect(place).toMatchObject({ screen: 'result', list, algorithm: 'leximin' });
  expect(await readResult(list, place.packed)).toEqual(divisions);
});

test('entitlements are in the result’s link and in its text', async () => {
  const [{ members, allocation }] = divisions;
  const weighted = [{ members: [members[0], { ...members[1], entitlement: 2 }], allocation }];
  expect(await readResult(list, await packResult(list, weighted))).toEqual(weighted);
  expect(resultText(list, weighted, 'gmms')).toBe(
    'Who gets what\nAda (entitlement 1): Bins, and glass\n=李明<b> (entitlement 2): Dishes and Oven\n\nMethod: GMMS search',
  );
  expect(resultText(list, [...divisions, ...divisions])).toMatch(
    /^Group 1\nAda: Bins.*\n\nGroup 2\n.*Oven$/s,
  );
});

test.each([
  ['[[[0,0,0],["Ada",50,20,31]]]', 'group 1: member 1 has no name, or points'],
  ['[[[0,0,0],["Ada",50,20,30,0]]]', 'member 1’s entitlement is not a whole number from 1 to 20'],
  ['[[[0,0,0],["Ada",50,20,30,2,2]]]', 'member 1 has no name, or points'],
  ['[[[0,1,0],["Ada",50,20,30]]]', 'not every item goes to a member'],
  ['[[[0,0,0]]]', 'from 1 to 200 members'],
  ['{', 'cut short or altered'],
])('the result %s is refused', async (text, problem) => {
  await expect(readResult(list, await pack(text))).rejects.toThrow(problem);
});

test.each([
  [{ items: 'Bins' }, 'in “items”: name from 2 to 20 goods'],
  [{ items: 'a\nb', kind: 'mixed' }, 'in “kind”'],
  [{ items: 'a\nb', result: 'x', by: 'luck' }, 'in “by”'],
  [{ item: 'a' }, '“item” is not a parameter'],
])('the link %j is refused', (params, problem) => {
  expect(() => readListPlace(params)).toThrow(problem);
});
