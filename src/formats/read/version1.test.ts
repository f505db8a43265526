import { expect, test } from 'vitest';
import { read } from '../../library';
import { brief, openQuestions } from '../../testing/reading';
import samples from '../../testing/version1/exports.json';
import { readInput } from '.';

test.each(
  samples.flatMap(({ instance, files }) =>
    Object.entries(files).map(([format, text]) => ({ format, text, instance, goods: instance.goods })),
  ),
)('the $format export of $goods opens whole', async ({ text, instance }) => {
  for (const input of [text, new TextEncoder().encode(text)]) {
    const reading = await readInput(input);
    expect([reading.instance, openQuestions(reading)]).toEqual([instance, []]);
  }
});

test('a column of weights that is kept, as in an export, gets a notice', async () => {
  const { notices } = await read('\ufeffAgent,Weight,x\r\nAda,2,1\r\n');
  expect(notices).toEqual([expect.stringContaining('“Weight” was kept')]);
});

const form = (headings, ...rows) =>
  [`Timestamp,Name,${headings}`, ...rows.map((row) => `2026-03-02,${row}`)].join('\n');

test.each([
  ['{"Ada": {0: 1, 1: 2}, "Ben": {0: 3, 1: 4}}', 'Ada,Ben | 0,1 | 1 2; 3 4', '{"transpose":true}'],
  [
    form('Home [x],Home [y],z,Comments', 'Ada,1,2,3,Fun', 'Ben,4,5,6,'),
    'Ada,Ben | x,y,z | 1 2 3; 4 5 6',
    '{"valueColumns":[{"first":3,"last":4}]}',
  ],
])('%j is read as before, and a notice gives the other answer', async (text, result, option) => {
  const { problem, notices } = await read(text);
  expect(brief({ instance: problem })).toBe(result);
  expect(notices.join()).toContain(option);
  expect(openQuestions(await readInput(text))).toHaveLength(1);
});

test('a form that also has answers in words is not presumed to be all goods', async () => {
  await expect(read(form('Home [x],Home [y],Age,Why?', 'Ada,1,2,20,Fun'))).rejects.toThrow(/Which question/);
});

test.each([
  [form('x,y,z', 'Ada,1,,2', 'Ben,3,,4'), 'Ada,Ben | x,y,z | 1 0 2; 3 0 4'],
  [form('x,y,Why?,How?', 'Ada,1,2,Fun,', 'Ben,3,4,Dull,'), 'Ada,Ben | x,y | 1 2; 3 4'],
  [form('Desk - oak,Desk - pine', 'Ada,1,2'), 'Ada | Desk - oak,Desk - pine | 1 2'],
  [form('Worth? - x,Worth? - y', 'Ada,1,2'), 'Ada | x,y | 1 2'],
])('the form %j has the goods that it names', async (text, result) => {
  expect(brief(await readInput(text))).toBe(result);
});
