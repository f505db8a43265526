import { expect, test } from 'vitest';
import {
  button,
  choose,
  evidence,
  exported,
  follow,
  get,
  open,
  press,
  queryAll,
  ratio,
  reload,
  texts,
  type,
} from '../testing/app';

const LINK = '#values=8,7,20,5;9,11,12,8;9,10,18,3&notions=ef,propx,eq1';
const HIDDEN = /\b(G|P)?MMS\b(?! search)|\bEF[X1]|\bPO\b|Pareto/;
const onScale = () =>
  Array.from(document.querySelectorAll<HTMLElement>('[data-notion]'), ({ dataset }) => dataset.notion);

test('Explore shows only the link’s notions, through an edit and a reload', async () => {
  await open(LINK);
  expect([onScale(), ratio()]).toEqual([['ef', 'propx', 'eq1'], null]);
  expect(get('main')).not.toHaveTextContent(HIDDEN);
  await press('EQ1 holds');
  expect(evidence()).toHaveTextContent('By their own values');
  await type(0, 0, '1');
  await reload();
  expect(onScale()).toEqual(['ef', 'propx', 'eq1']);
  expect(evidence()).toHaveTextContent('EQ1: Equitable up to one good');
});

test('Compare and All allocations follow them, and so does the way back', async () => {
  await open(`${LINK}&view=compare`);
  expect(texts(queryAll('columnheader', /^[A-Z1]+$/, get('table', 'Algorithms')))).toEqual([
    'EF',
    'PROPX',
    'EQ1',
  ]);
  expect(button('Utilitarian: EF fails')).toBeVisible();
  expect(get('main')).not.toHaveTextContent(HIDDEN);
  await press('All allocations');
  await press(/^EQ1, met by/);
  expect(get('status', 'Count')).toHaveTextContent(/^\d+ of 81 are EQ1$/);
  expect(get('main')).not.toHaveTextContent(HIDDEN);
  expect(location.hash).toContain('notions=ef,propx,eq1&holds=eq1');
});

test('a link within a page that has no instance keeps them', async () => {
  await open('#view=lessons&notions=ef');
  await follow(/Why envy cannot always be avoided/);
  expect(location.hash).toMatch(/lesson=.*notions=ef|notions=ef.*lesson=/);
});

test('exports and the glossary have only them', async () => {
  await open(LINK);
  expect(Object.keys(JSON.parse((await exported(/^Report/)).text).checks)).toEqual(['ef', 'propx', 'eq1']);
  const { text } = await exported(/^Beamer/);
  expect([text.includes('PROPX'), HIDDEN.test(text)]).toEqual([true, false]);
  await choose('Menu', 'Glossary');
  expect(get('dialog')).toHaveTextContent('EQ1: Equitable');
  expect(get('dialog')).not.toHaveTextContent('EFX: ');
});

test('the evidence of an optional notion adds it to the default scale', async () => {
  await open('#values=1,2;2,1&evidence=eq');
  expect(onScale()).toEqual(expect.arrayContaining(['gmms', 'eq']));
  expect(evidence()).toHaveTextContent('EQ: Equitable');
});
