import { expect, test } from 'vitest';
import { toValuations } from '../../engine';
import { readAllocationsLink, writeAllocationsLink } from './allocations';
import { readLink } from './read';

async function open(hash: string, values = '1,2;3,4;5,6') {
  const { doc, params } = await readLink(`#values=${values}&view=allocations${hash}`);
  const valuations = toValuations(doc.instance);
  return { params, valuations, link: readAllocationsLink(params, valuations) };
}

test('the choices come back from a link, and the usual ones are left out', async () => {
  const { params, valuations, link } = await open('&holds=ef1,po&fails=mms&x=3&y=nash&sort=1&order=up');
  expect(link).toMatchObject({
    holds: ['ef1', 'po'],
    fails: ['mms'],
    x: 2,
    y: 'nash',
    by: 0,
    descending: false,
  });
  expect(writeAllocationsLink(link, valuations)).toEqual(params);
  expect(writeAllocationsLink((await open('')).link, valuations)).toEqual({});
});

test.each([
  ['&hold=ef', '“hold” is not a link parameter'],
  ['&holds=envy', 'in “holds”: “envy” is not one of'],
  ['&kind=chores&fails=efl', 'in “fails”: the notion “efl” does not apply to chores'],
  ['&x=4', 'in “x”: “4” is not one of'],
  ['&kind=mixed&y=ratio', 'in “y”: “ratio” is not one of'],
  ['&weights=3,1,1&sort=nash', 'in “sort”: “nash” is not one of'],
  ['&weights=3,1,1&y=least', 'in “y”: “least” is not one of'],
  ['&sample=0', 'in “sample”'],
])('%s is refused', async (hash, message) => {
  await expect(open(hash)).rejects.toThrow(message);
});

test.each([
  ['1,2,3;3,4,5;5,6,7', '', 'ratio', 'nash'],
  ['1,2,3;3,4,5;5,6,7', '&weights=3,1,1', 'ratio', 'total'],
  ['1,2,3;3,4,5;5,6,7', '&weights=3,1,1&kind=chores', 0, 'total'],
  ['1;2;3;4;5;6', '', 0, 'total'],
  ['1;2;3;4;5;6', '&kind=chores', 'least', 'least'],
])('%s%s is plotted up by %s and sorted by %s', async (values, hash, y, by) => {
  expect((await open(hash, values)).link).toMatchObject({ y, by });
});

test('the address of an instance too large for a link keeps the choices', async () => {
  expect(await readLink('#v=1&view=allocations&sample=2')).toMatchObject({
    doc: null,
    params: { sample: '2' },
  });
});
