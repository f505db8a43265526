import { expect, test } from 'vitest';
import { readLink } from './read';
import { writeLink } from './write';

const docOf = async (hash) => (await readLink(hash)).doc;

test.each([
  ['kind=chores', 'top-trading', { kind: 'chores' }],
  ['kind=mixed', 'double-round-robin', { kind: 'mixed' }],
  ['weights=2,1/2', 'picking', { weights: ['2', '1/2'] }],
  ['kind=chores&weights=2,1', 'picking', { kind: 'chores', weights: ['2', '1'] }],
  ['weights=1,1', 'efl', { weights: ['1', '1'] }],
  [
    'combinations=1+2:4,0;2+3:-1,1/2',
    'efl',
    {
      combinations: [
        { goods: [0, 1], values: ['4', '0'] },
        { goods: [1, 2], values: ['-1', '1/2'] },
      ],
    },
  ],
  ['sequence=2,1,1', 'picking', {}],
])('%s can be typed by hand, and is written as version 2', async (part, algorithm, fields) => {
  const link = await readLink(`#values=1,2,3;4,5,6&${part}`);
  expect(link.doc.instance).toMatchObject(fields);
  const hash = await writeLink(link);
  expect(hash).toBe(`#v=2&values=1,2,3;4,5,6&${part}&algorithm=${algorithm}&ties=turns&step=0`);
  expect(await readLink(hash)).toEqual(link);
});

test('plain goods stay version 1, whatever the algorithm', async () => {
  const link = await readLink('#v=2&values=1,2&kind=goods&algorithm=picking');
  expect(await writeLink(link)).toBe('#v=1&values=1,2&algorithm=picking&ties=turns&step=0');
});

test('a sequence counts agents from 1, and is kept while another algorithm shows', async () => {
  const link = await readLink('#values=1;2&sequence=2,1&algorithm=lipton');
  expect(link.doc).toMatchObject({ algorithm: 'lipton', sequence: [1, 0] });
  expect(await writeLink(link)).toContain('sequence=2,1&');
  expect(await writeLink({ ...link, doc: { ...link.doc, sequence: [0] } })).toContain('sequence=1&');
});

test('a long link packs its setting and its sequence', async () => {
  const link = await readLink(`#values=1,2;3,4&kind=chores&weights=1,3&sequence=${'1,2,'.repeat(500)}1`);
  const hash = await writeLink(link);
  expect(hash).toMatch(/^#v=2&z=[\w-]+&algorithm=picking/);
  expect(await docOf(hash)).toEqual(link.doc);
});

test('a view that has outlasted its setting is left out', async () => {
  const doc = await docOf('#values=1,2;3,4&kind=chores');
  for (const part of ['evidence=efl&agent=1', 'proof=half']) {
    const link = await readLink(`#values=1,2;3,4&${part}`);
    expect(await writeLink({ ...link, doc })).toMatch(/step=0$/);
  }
});

test.each([
  ['kind=bads', 'in “kind”: “bads” is not one of goods, chores or mixed'],
  ['weights=1,0', 'in “weights”: row 2 (“Agent 2”), entitlement: “0” is zero'],
  ['weights=1', 'in “weights”: 1 entitlement for 2 agents'],
  ['kind=mixed&weights=1,2', 'in “weights”: unequal entitlements cannot go with mixed items'],
  ['combinations=1+2', 'combination 1: “1+2” is not a combination'],
  ['combinations=1+2:1,1;1+3:1,1', 'combination 2: “3” is not a whole number from 1 to 2'],
  ['combinations=1+2:1', 'combination 1: it has 1 value for 2 agents'],
  ['combinations=1+2:-9,0', 'lowers its value from 2 to -6'],
  ['kind=chores&combinations=1+2:1,1', 'in “combinations”: combinations are for goods only'],
  ['sequence=1,3', 'in “sequence”: turn 2: “3” is not a whole number from 1 to 2'],
  ['kind=mixed&sequence=1', 'in “sequence”: the algorithm “picking” does not apply to mixed items'],
  ['kind=chores&algorithm=efl', 'in “algorithm”: the algorithm “efl” does not apply to chores'],
  ['kind=mixed&evidence=efx0', 'in “evidence”: the notion “efx0” does not apply to mixed items'],
  ['weights=1,2&choices=a1', '“choices” does not apply to weighted goods'],
  ['kind=chores&proof=half', 'the proof “half” is for plain goods, not for chores'],
])('%s is refused', async (part, problem) => {
  await expect(readLink(`#values=1,2;3,4&${part}`)).rejects.toThrow(problem);
});

test('cut and choose is for two agents', async () => {
  expect((await docOf('#values=1,2;3,4&algorithm=cut-and-choose')).algorithm).toBe('cut-and-choose');
  await expect(readLink('#values=1;2;3&algorithm=cut-and-choose')).rejects.toThrow(
    'in “algorithm”: the algorithm “cut-and-choose” is for two agents, not 3',
  );
});
