import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPoll, tidy } from '../../document/poll';
import { pack } from '../link/compression';
import { packResult, paramsOfResult, readPollPlace, readResult } from './links';
import { findReplies, readReply, writeReply } from './reply';
import { resultText } from './result-text';

const poll = createPoll('chores', ['Dishes', 'Bins, and glass', 'Oven']);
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
  expect(findReplies(poll, FROZEN_REPLY).replies).toMatchObject([ada]);
  expect(await readResult(poll, FROZEN_RESULT)).toEqual(divisions);
});

test('a reply is short, and reads back whatever the name', () => {
  expect(writeReply(poll, ada).length).toBeLessThan(36);
  const names = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 6 })
    .map(tidy)
    .filter((name) => name !== '' && name.length <= 30);
  fc.assert(
    fc.property(names, (name) => {
      expect(readReply(writeReply(poll, { ...ada, name }).toUpperCase())).toMatchObject({ ...ada, name });
    }),
  );
});

test('a reply that is cut short or has a letter changed is never read as another', () => {
  const code = writeReply(poll, ada);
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
    `10:03 Ada: here you go *${writeReply(poll, ada)}*!`,
    `10:03 Ben: ${writeReply(poll, { ...ada, name: 'Ben' }).slice(0, -3)}`,
    `10:04 Chen: ${writeReply(createPoll('goods', poll.items), { ...ada, name: 'Chen' })}`,
    `https://example.edu/lab/#v=1&view=practice&part=class&reply=${writeReply(poll, { ...ada, name: 'Dev' })}`,
    `Eve: ${writeReply(poll, { ...ada, name: 'Eve', points: [90, 90, 90] })}`,
  ].join('\r\n');
  const { replies, problems } = findReplies(poll, chat);
  expect(replies.map(({ name }) => name)).toEqual(['Ada', 'Dev']);
  expect(problems).toEqual([
    'Line 3 (“10:03 Ben:”): the reply is garbled or cut short. Ask for it again.',
    'Line 4: Chen’s reply is for another list.',
    'Line 6 (“Eve:”): the reply is garbled or cut short. Ask for it again.',
  ]);
});

test('a result’s link reads back', async () => {
  const packed = await packResult(poll, divisions);
  const { part: _, ...params } = paramsOfResult({ poll, packed, algorithm: 'leximin' });
  const place = readPollPlace(params);
  expect(place).toMatchObject({ screen: 'result', poll, algorithm: 'leximin' });
  expect(await readResult(poll, place.packed)).toEqual(divisions);
});

test('entitlements are in the result’s link and in its text', async () => {
  const [{ members, allocation }] = divisions;
  const weighted = [{ members: [members[0], { ...members[1], entitlement: 2 }], allocation }];
  expect(await readResult(poll, await packResult(poll, weighted))).toEqual(weighted);
  expect(resultText(poll, weighted, 'gmms')).toBe(
    'Who gets what\nAda (entitlement 1): Bins, and glass\n=李明<b> (entitlement 2): Dishes and Oven\n\nMethod: GMMS search',
  );
  expect(resultText(poll, [...divisions, ...divisions])).toMatch(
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
  await expect(readResult(poll, await pack(text))).rejects.toThrow(problem);
});

test.each([
  [{ items: 'Bins' }, 'in “items”: name from 2 to 20 goods'],
  [{ items: 'a\nb', kind: 'mixed' }, 'in “kind”'],
  [{ items: 'a\nb', result: 'x', by: 'luck' }, 'in “by”'],
  [{ item: 'a' }, '“item” is not a parameter'],
])('the link %j is refused', (params, problem) => {
  expect(() => readPollPlace(params)).toThrow(problem);
});
