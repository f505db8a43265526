import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { brief, openQuestions, refusal } from '../../testing/reading';
import { SURVEY_GOODS, surveyCsv, surveyValue } from '../../testing/survey';
import { readInput } from '.';

const NAMED = 'Ada,Ben | x,y | 1 2; 3 4';
const roles = ({ outline }, axis) =>
  (axis === 'row' ? outline.rows.map(({ number }) => number) : outline.columns)
    .map((number) => (outline.roles[axis].get(number) ?? '-')[0])
    .join('');

test.each([
  ['Name,Age,x,y\nAda,20,1,2\nBen,21,3,4', { skipColumns: [2] }, NAMED],
  ['Name,Age,x,y\nAda,20,1,2\nBen,21,3,4', { skipColumns: ['Age'] }, NAMED],
  ['Name,Age,x,y\nAda,20,1,2\nBen,21,3,4', { valueColumns: [{ first: 3 }] }, NAMED],
  ['Name,x,Town,y\nAda,1,Rome,2\nBen,3,Oslo,4', { valueColumns: [{ first: 1, last: 9 }] }, NAMED],
  ['Name,x,Town,y\nAda,1,Rome,2\nBen,3,Oslo,4', { nameColumn: 'Town' }, 'Rome,Oslo | x,y | 1 2; 3 4'],
  ['x,Seat,y\n1,17,2\n3,23,4', { nameColumn: 2 }, '17,23 | x,y | 1 2; 3 4'],
  ['Name,x,y\nAda,1,2\nBen,3,4', { headerColumn: false }, '| x,y | 1 2; 3 4'],
  [',x,y\nAda,1,2\nTest,?,?\nBen,3,4', { skipRows: ['Test'] }, NAMED],
  [',x,y\nAda,1,2\nBen,3,4\n5,6,7,8,9', { skipRows: [4] }, NAMED],
  [',x,y\nAda,1,2,late\nBen,3,4', { skipColumns: [4] }, NAMED],
  [',x,y\nCy,0,0\nAda,1,2\nBen,3,4\nDi,9,9', { valueRows: [{ first: 3, last: 4 }] }, NAMED],
  ['2026,3,2\nRun,7,7\nWho,x,y\nAda,1,2\nBen,3,4', { nameRow: 3 }, NAMED],
  ['Ada,1,2\nBen,3,4\nWho,x,y', { nameRow: 3 }, NAMED],
  ['9,9\nName,x,y\nAda,1,2\nBen,3,4', { skipRows: [1] }, NAMED],
  ['3 2\n\n1 2\n5 5\n3 4', { skipRows: [4] }, '|  | 1 2; 3 4'],
  ['Agent,Weight,y\nAda,1,2\nBen,3,4', { valueColumns: [2, 3] }, 'Ada,Ben | Weight,y | 1 2; 3 4'],
  [',x,y,All\nAda,1,2,3', { valueColumns: [{ first: 2 }, 'All'] }, 'Ada | x,y,All | 1 2 3'],
  [',z,x,y,Total\nAda,50,1,2,53\nBen,50,3,4,57', { valueColumns: [{ first: 3 }] }, NAMED],
  [',x,z,y,Total\nAda,1,50,2,53\nBen,3,50,4,57', { skipColumns: ['z'] }, NAMED],
  ['Item,Ada,Cy,Ben\nx,1,0,3\ny,2,0,4', { skipColumns: [3] }, NAMED],
  ['agent,good,bid,paid\nAda,x,9,1\nAda,y,9,2\nBen,x,9,3\nBen,y,9,4', { valueColumns: ['paid'] }, NAMED],
  ['agent,good,value\nAda,x,1\nAda,x,8\nAda,y,2\nBen,x,3\nBen,y,4', { skipRows: [3] }, NAMED],
  [
    '{"Ada": {"x": 1, "z": 9, "y": 2}, "Cy": {}, "Ben": {"x": 3, "y": 4}}',
    { skipRows: [2], skipColumns: ['z'] },
    NAMED,
  ],
  ['1 & 2 \\\\ 9 & 9 \\\\ 3 & 4', { skipRows: [2] }, '|  | 1 2; 3 4'],
  ['[[17, 1, 2], [23, 3, 4]]', { nameColumn: 1 }, '17,23 |  | 1 2; 3 4'],
  ['{"Ada": [1, 2], "Ben": [3, 4]}', { skipColumns: [0] }, '|  | 1 2; 3 4'],
])('reads %j with %j', async (text, options, result) => {
  const reading = await readInput(text, options);
  expect(brief(reading)).toBe(result);
  expect(openQuestions(reading)).toEqual([]);
});

test.each([
  [{ skipColumns: [9] }, /column 9 was asked for, but the columns run from 1 to 4/],
  [{ valueRows: [{ first: 7 }] }, /row 7 was asked for/],
  [{ nameColumn: 'Twon' }, /no column is called “Twon”/],
  [{ valueColumns: [2, 3] }, /row 2, column 3 .*“Rome” is not a number/],
  [{ skipColumns: [{ first: 1 }] }, /no values/],
  [{ skipRows: [{ first: 1 }] }, /no values/],
])('refuses %j, and still shows the table', async (options, message) => {
  const error = await refusal('Name,x,Town,y\nAda,1,Rome,2\nBen,3,Oslo,4', options);
  expect(error.message).toMatch(message);
  expect(error.interpretation.outline.rows).toHaveLength(3);
});

test('any choice of lines gives exactly the cells where they cross', async () => {
  const numbers = [1, 2, 3, 4, 5];
  const cell = (row, column) => `${row * 10 + column}`;
  const text = numbers.map((row) => numbers.map((column) => cell(row, column)).join()).join('\n');
  const side = fc
    .shuffledSubarray(numbers, { minLength: 2 })
    .map(([name, ...values]) => ({ name, values: values.toSorted((a, b) => a - b) }));
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.constantFrom(text, `[[${text.replaceAll('\n', '],[')}]]`),
      async (down, across, input) => {
        const options = {
          nameRow: down.name,
          valueRows: down.values,
          nameColumn: across.name,
          valueColumns: across.values,
        };
        expect((await readInput(input, options)).instance).toEqual({
          agents: down.values.map((row) => cell(row, across.name)),
          goods: across.values.map((column) => cell(down.name, column)),
          values: down.values.map((row) => across.values.map((column) => cell(row, column))),
        });
      },
    ),
    { numRuns: 500 },
  );
});

test('the outline gives the role of every line, and the place of a fault', async () => {
  const text = 'Estate\nID,Name,x,Town,y,Total\n1,Ada,1,Rome,2,3\n2,Ben,3,Oslo,4,7';
  const reading = await readInput(text);
  expect([roles(reading, 'row'), roles(reading, 'column')]).toEqual(['-nvv', '-nv-v-']);
  const { interpretation } = await refusal(text.replace(',4,', ',lots,'), { transpose: true });
  expect(interpretation.outline.fault).toEqual([
    { axis: 'column', number: 5 },
    { axis: 'row', number: 4 },
  ]);
});

test('an allocation does not outlive a skipped good', async () => {
  const reading = await readInput('{"values": [[1, 2], [3, 4]], "allocation": [[0], []]}', {
    skipColumns: [1],
  });
  expect([reading.allocation, reading.assumptions]).toEqual([
    undefined,
    [expect.stringContaining('dropped')],
  ]);
});

describe('a survey of 1,000 respondents with 36 other questions', () => {
  const rows = { first: 801, last: 1000 };
  const expectAnswers = ({ instance }) => {
    expect([instance.goods, instance.agents.length, instance.agents[0]]).toEqual([
      SURVEY_GOODS,
      200,
      'Student 801',
    ]);
    expect(instance.values[199]).toEqual(SURVEY_GOODS.map((_, good) => `${surveyValue(999, good)}`));
  };

  test('asks which question holds the values', async () => {
    const [{ choices }] = openQuestions(await readInput(surveyCsv(1000), { rows }));
    expect(choices.map(({ label }) => label)).toEqual([
      '“What is each worth to you?”, 6 columns',
      'Every question with numbers, 15 columns',
    ]);
    const reading = await readInput(surveyCsv(1000), { rows, ...choices[0].options });
    expectAnswers(reading);
    expect(openQuestions(reading)).toEqual([]);
  });

  test('needs only a range of columns if the goods share no question', async () => {
    expectAnswers(await readInput(surveyCsv(1000, false), { rows, valueColumns: [{ first: 32, last: 37 }] }));
  });
});
