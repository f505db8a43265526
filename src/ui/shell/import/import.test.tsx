import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  check,
  drop,
  field,
  fill,
  get,
  open,
  press,
  queryAll,
  texts,
  upload,
} from '../../../testing/app';
import { SURVEY_GOODS, surveyCsv } from '../../../testing/survey';

const START = '#v=1&values=71,72;73,74';

const dialog = () => get('dialog', 'Import');
const preview = () => get('region', 'Preview');
const previewed = (role: string) => texts(queryAll(role, undefined, preview()));

async function enter(text: string) {
  await open(START);
  await press('Import');
  await fill(field('Text to import'), text);
}

test('a dropped file takes the place of the last, and a report brings its allocation', async () => {
  await open(START);
  await drop('first.csv', '5,6');
  expect(dialog()).toHaveTextContent('1 agent and 2 goods');
  await drop('report.json', readFileSync('src/testing/version1/report.json'));
  expect(dialog()).toHaveTextContent('2 agents and 3 goods');
  await press('Import', dialog());
  expect(location.hash).toContain('owners=2,1,2');
});

test('the switches change the reading', async () => {
  await enter('7,8,9\n5,1,3\n6,2,4');
  await check(field('Names in first row'));
  await check(field('Names in first column'));
  expect(previewed('rowheader')).toEqual(['5', '6']);
  await check(field('Goods in rows'));
  expect(previewed('rowheader')).toEqual(['8', '9']);
});

test('a survey of 1,000 takes two clicks, and a stray word one more', async () => {
  await open(START);
  await drop('survey.csv', surveyCsv(1000).replace(',7,20,33,', ',7,lots,33,'));
  await check(field(/“What is each worth to you\?”/));
  await press('Take these');
  expect(get('alert', undefined, dialog())).toHaveTextContent('“lots” is not a number');
  await press('Skip row 5');
  expect(previewed('columnheader')).toEqual(SURVEY_GOODS);
  expect(previewed('rowheader')[1]).toBe('Student 3');
  expect(button('Rows and columns')).toHaveFocus();
  await press('Import', dialog());
  expect(get('grid')).toHaveTextContent('Kayak');
});

test('some of too many rows can be taken', async () => {
  await enter(Array.from({ length: 500 }, (_, row) => `Person ${row + 1},3,4`).join('\n'));
  expect(get('alert', undefined, dialog())).toHaveTextContent('500 agents; the limit is 200');
  await press('Take these');
  expect(dialog()).toHaveTextContent('20 agents and 2 goods');
  await fill(field(/starting at number/), '498');
  expect(previewed('rowheader')).toEqual(['Person 498', 'Person 499', 'Person 500']);
});

test('another encoding can be chosen', async () => {
  await enter('');
  await upload('src/testing/inputs/excel-semicolon-cp1252.csv');
  expect(preview()).toHaveTextContent('Zoë');
  const spellings = field(/Which spelling is right\?/) as HTMLSelectElement;
  await fill(spellings, spellings.options[2].value);
  expect(preview()).toHaveTextContent('Zoл');
});

test('names stay text', async () => {
  await enter('Name,<img src=x>\n<b>Ada</b>,1');
  expect(previewed('rowheader')).toEqual(['<b>Ada</b>']);
  expect(preview().querySelector('img, b')).toBeNull();
});

test('entitlements and combinations are previewed, and can be read as items', async () => {
  await enter('Name,Left,Right,Left + Right\nAda,1,2,5\nBen,3,4,0');
  expect(get('status', undefined, dialog()).textContent).toBe('2 agents and 2 goods');
  expect(previewed('columnheader')).toEqual(['Left', 'Right', 'Left + Right']);
  await check(field(/A separate item/));
  expect(get('status', undefined, dialog()).textContent).toBe('2 agents and 3 goods');
  await upload('src/testing/faults/weight-column.csv');
  expect(previewed('columnheader').at(-1)).toBe('Entitlement');
  await press('Import', dialog());
  expect(location.hash).toContain('&weights=2,1&algorithm=picking');
});
