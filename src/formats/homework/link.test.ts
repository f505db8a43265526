import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { statementOf } from '../../content/exercises';
import { exerciseFor } from '../../content/homework/homework';
import { readLink } from '../link/read';
import { writeLink } from '../link/write';
import { checksumOf, encodeJson } from './codes';
import { markUploads } from './collection';
import { findHandIns, writeHandIn } from './hand-in';
import { homeworkParams, readHomeworkPlace } from './link';

const FROZEN = JSON.parse(readFileSync('src/testing/version2/homework.json', 'utf8'));

async function open(hash: string) {
  const { part: _, ...params } = (await readLink(hash)).params;
  return readHomeworkPlace(params);
}

test('the frozen link gives the frozen numbers, and is written as it was', async () => {
  const { homework } = await open(FROZEN.link);
  const tables = homework.specs.map((spec) => statementOf(exerciseFor(spec, FROZEN.student)).table);
  expect(tables.map((table) => table?.instance.values.join(';') ?? null)).toEqual(FROZEN.values);
  const params = { part: 'homework', ...homeworkParams(homework) };
  expect(await writeLink({ ...(await readLink(FROZEN.link)), params })).toBe(FROZEN.link);
});

test('the frozen hand-in gets the frozen marks, and is written as it was', async () => {
  const { homework, id } = await open(FROZEN.link);
  expect([...markUploads(homework, [{ place: '', text: FROZEN.handIn }])]).toMatchObject([
    { student: FROZEN.student, outcomes: FROZEN.outcomes },
  ]);
  expect(writeHandIn(id, findHandIns(FROZEN.handIn)[0].content)).toBe(FROZEN.handIn);
});

test('a link that is cut short anywhere is refused', async () => {
  for (let end = FROZEN.link.indexOf('&id=') + 2; end < FROZEN.link.length; end++)
    await expect(open(FROZEN.link.slice(0, end))).rejects.toMatchObject({ name: 'InputError' });
});

const own = (fields: object): string =>
  `own.${encodeJson({ exercise: 'share', agents: ['A', 'B'], goods: ['x'], values: [['1'], ['2']], ...fields })}`;

test.each([
  ['judge.4.goods.1.1', {}, 'in “e1”: “4” is not a whole number from 1 to 3'],
  ['judge.1.goods.1.2', {}, 'needs a newer Maximin Lab'],
  ['judge.1.goods', {}, 'is not kind.level.setting.seed.version'],
  ['judge.1.goods.01.1', {}, 'not as Maximin Lab writes it'],
  ['judge.1.goods.1.1', { e3: 'x' }, '“e3” is not a parameter'],
  ['judge.1.goods.1.1', { stage: 'grade' }, 'in “stage”'],
  ['judge.1.goods.1.1', { exercise: '3' }, 'in “exercise”'],
  ['own.xyz', {}, 'not JSON'],
  [own({ values: 3 }), {}, '“values”: a list is needed'],
  [own({ agent: 2 }), {}, '“agent”: “2” is not a whole number from 0 to 1'],
  [own({ exercise: 'judge' }), {}, 'needs an allocation'],
])('bad link %# says why', (e1, more, why) => {
  expect(() => readHomeworkPlace({ id: checksumOf(`\n${e1}`), e1, ...more })).toThrow(why);
});
