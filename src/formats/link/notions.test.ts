import { expect, test } from 'vitest';
import { integerValuations } from '../../engine';
import { toLink } from '../../library';
import { readAllocationsLink } from './allocations';
import { readLink } from './read';
import { writeLink } from './write';

const VALUES = '#values=3,1;1,2';

test.each([VALUES, '#view=lessons', '#'])('the notions of %s are read, and written again', async (start) => {
  const link = await readLink(`${start}&notions=ef%2Cprop,ef1`);
  expect(link.notions).toEqual(['ef', 'prop', 'ef1']);
  expect(await writeLink(link)).toContain('&notions=ef,prop,ef1');
});

test('a link without them is written without them', async () => {
  expect(await writeLink(await readLink(VALUES))).not.toContain('notions');
});

test.each(['', 'ef,', 'envy'])('notions=%s is refused by name', async (text) => {
  await expect(readLink(`${VALUES}&notions=${text}`)).rejects.toThrow('in “notions”');
});

test('evidence or a proof of a notion that is not named stays closed', async () => {
  const viewOf = async (rest) => (await readLink(`${VALUES}&notions=ef,prop&${rest}`)).view;
  expect([(await viewOf('evidence=gmms')).evidence, (await viewOf('evidence=ef')).evidence]).toEqual([
    null,
    'ef',
  ]);
  expect([(await viewOf('proof=half')).proof, (await viewOf('proof=ef-prop')).proof.key]).toEqual([
    null,
    'ef-prop',
  ]);
});

test('All allocations filters and sorts only by what is on show', () => {
  const read = (params) => readAllocationsLink(params, integerValuations([[1], [2], [3]]), ['ef']);
  expect(read({ holds: 'ef' }).holds).toEqual(['ef']);
  expect(() => read({ fails: 'mms' })).toThrow('“mms” is not on show');
  expect(() => read({ sort: 'ratio' })).toThrow('in “sort”');
});

test('the library writes them, and refuses an empty list', async () => {
  expect(await toLink([[1]], { notions: ['ef', 'po'] })).toContain('notions=ef,po');
  await expect(toLink([[1]], { notions: [] })).rejects.toThrow('notions: the list is empty');
  await expect(toLink([[1]], { notions: ['ef'], evidence: 'gmms' })).rejects.toThrow('“gmms” is not among');
});
