import { describe, expect, test } from 'vitest';
import { read } from '../../library';
import { brief, openQuestions, refusal } from '../../testing/reading';
import { readInput } from '.';

const instanceOf = async (...input) => (await readInput(...input)).instance;
const PLAIN = 'Ada,Ben | x,y | 1 2; 3 4';
const SAVED = '"agents": ["Ada", "Ben"], "goods": ["x", "y"], "values": [[1, 2], [3, 4]]';
const DICT = '{"Ada": {"x": 1, "y": 2}, "Ben": {"x": 3, "y": 4}}';

describe('the kind', () => {
  test('is never guessed, and the refusal says how to choose', async () => {
    expect((await refusal('1,-2,3')).message).toMatch(/column 2: “-2” is negative.*kind “mixed”/);
    expect((await refusal('1,-2,3', { kind: 'chores' })).message).toMatch(
      /column 2: .*costs must be 0 or more/,
    );
    expect(await instanceOf('Agent/Chore,x\nAda,1')).not.toHaveProperty('kind');
  });

  test('mixed items take a sign on every way of writing a number', async () => {
    const { values } = await instanceOf('a;b;c;d;e;f\n−2;-1,5;-1 1/2;-€3;-50%;-0', { kind: 'mixed' });
    expect(values).toEqual([['-2', '-1.5', '-3/2', '-3', '-0.5', '0']]);
  });

  test.each([
    'Ada: -1, -2, 3\nBen: 4, -5, -6',
    '     x  y  z\nAda -1 -2  3\nBen  4 -5 -6',
    '-1;-2;3\n4;-5;-6',
    '[[-1. -2.  3.]\n [ 4. -5. -6.]]',
    'V = [-1 -2 3; 4 -5 -6];',
    '\\begin{pmatrix} -1 & -\\frac{4}{2} & 3 \\\\ 4 & $-5$ & -6 \\end{pmatrix}',
  ])('no negative value is lost in %j', async (text) => {
    const { values } = await instanceOf(text, { kind: 'mixed' });
    expect(values.join(';')).toBe('-1,-2,3;4,-5,-6');
  });

  test('a negative total is dropped like any other', async () => {
    const reading = await readInput('Name,x,y,Total\nAda,-5,2,-3\nBen,1,-2,-1', { kind: 'mixed' });
    expect([reading.instance.goods, openQuestions(reading)]).toEqual([['x', 'y'], []]);
  });

  test.each([
    ['1,2,3', {}, 'chores'],
    ['Agent/Item (mixed),x\nAda,1', {}, 'mixed'],
    ['Agent/Good,x\nAda,1', {}, 'goods'],
    [`{"version": 1, ${SAVED}}`, {}, 'goods'],
    [`{"kind": "chores", ${SAVED}}`, { kind: 'mixed' }, 'mixed'],
  ])('comes from the options, then the input, then the open document (%#)', async (text, options, kind) => {
    const reading = await readInput(text, options, 'chores');
    expect([reading.kind, reading.instance.kind ?? 'goods']).toEqual([kind, kind]);
  });
});

describe('entitlements', () => {
  test.each([
    'Agent/Chore (costs),Oven,Bins,Entitlement\nAda,5,1,2\nBen,2,4,1',
    'Chore,Ada,Ben\nOven,5,2\nBins,1,4\nEntitlement,2,1',
  ])('are found beside chores in %j', async (text) => {
    expect((await readInput(text)).instance).toMatchObject({
      agents: ['Ada', 'Ben'],
      goods: ['Oven', 'Bins'],
      weights: ['2', '1'],
    });
  });

  test.each([
    ['Name,x,y,Entitlement\nAda,1,2,2\nBen,3,4,0.5', {}],
    ['Item,Ada,Ben\nWeight,2,0.5\nx,1,3\ny,2,4', {}],
    ['Name,Weight,x,y,Total\nAda,2,1,2,3\nBen,0.5,3,4,7\nTotal,,4,6,10', {}],
    ['Name,Weight,x,y\nCy,0,0,0\nAda,2,1,2\nBen,0.5,3,4', { rows: { first: 2, last: 3 } }],
    ['\ufeffAgent,Weight,x,y\r\nAda,2,1,2\r\nBen,0.5,3,4\r\n', { entitlements: true }],
    ['Name,Weight,x,y\nAda,0,1,2\nBen,7,3,4', { weights: [2, 0.5] }],
    [`{${SAVED}, "weights": [2, 0.5]}`, {}],
    [`fairpyx.Instance(valuations=${DICT}, agent_entitlements={"Ben": 0.5, "Ada": 2})`, {}],
    [
      '{"values": {"Cy": {"x": 0}, "Ada": {"x": 1, "y": 2}, "Ben": {"x": 3, "y": 4}}, "weights": [9, 2, 0.5]}',
      { skipRows: ['Cy'] },
    ],
  ])('are read from %j', async (text, options) => {
    const reading = await readInput(text, options);
    expect([brief(reading), reading.instance.weights, openQuestions(reading)]).toEqual([
      PLAIN,
      ['2', '0.5'],
      [],
    ]);
  });

  test.each([
    ['Name,x,y\nAda,1,2\nBen,3,4\nWeight,5,6', 'only agents have weights'],
    ['{"values": [[1, 2, 3]], "weights": [5, 6, 7], "kind": "knapsack"}', 'ignored: “weights” and “kind”'],
  ])('are not the weights of items in %j', async (text, notice) => {
    const { instance, assumptions } = await readInput(text);
    expect([instance.weights, assumptions.join()]).toEqual([undefined, expect.stringContaining(notice)]);
  });

  test('a good called Weight in a table with a row per value is a good', async () => {
    expect((await instanceOf('agent,good,value\nAda,Weight,1\nAda,x,2')).goods).toEqual(['Weight', 'x']);
  });
});

describe('combinations', () => {
  const TABLE = 'Name,x,y + x,y\nAda,1,5,2\nBen,3,-1,4';

  test.each([
    TABLE,
    'Item,Ada,Ben\nx,1,3\ny,2,4\ny+x,5,-1',
    'Name,x,y,Total,y + x\nAda,1,2,3,5\nBen,3,4,7,-1',
    `{${SAVED}, "combinations": [{"goods": [1, 0], "values": [5, -1]}]}`,
    `valuations = ${DICT}\ncombinations = [{"goods": ["y", "x"], "values": {"Ben": -1, "Ada": 5}}]`,
  ])('are read from %j', async (text) => {
    const reading = await readInput(text);
    expect([brief(reading), reading.instance.combinations]).toEqual([
      PLAIN,
      [{ goods: [1, 0], values: ['5', '-1'] }],
    ]);
  });

  test('a notice says what was assumed, and how to read it as before', async () => {
    const { notices } = await read(TABLE);
    expect(notices).toEqual([
      expect.stringMatching(/^“y \+ x” was read as the extra value.*"combinations":false/),
    ]);
    const { problem } = await read(TABLE.replace('-', ''), { combinations: false });
    expect([problem.version, problem.goods]).toEqual([1, ['x', 'y + x', 'y']]);
  });

  test('a heading that names a missing good gets a notice', async () => {
    const { notices } = await read('Agent/Good (combinations),x,y,x + y,x + z\nAda,1,2,3,4');
    expect(notices).toEqual(['“x + z” was read as an item, not a combination, since “z” is not a good.']);
  });

  test.each([
    ['Name,x,x + z\nAda,1,2', {}],
    ['Name,x,x + x\nAda,1,2', {}],
    ['\ufeffAgent,x,y,x + y\r\nAda,1,2,3\r\n', {}],
    ['Name,x,y,x + y\nAda,1,2,3', { kind: 'chores' }],
    ['{"goods": ["x", "y", "x + y"], "values": [[1, 2, 3]]}', {}],
    [`Name,${'abcdefghijklmnopq'.split('').join()},x + y,x,y\nAda${',1'.repeat(20)}`, {}],
  ])('the heading with a plus stays an item in %j', async (text, options) => {
    const { goods, combinations } = await instanceOf(text, options);
    expect([goods.join(), combinations]).toEqual([expect.stringContaining(' + '), undefined]);
  });
});

test.each([
  ['Name,Weight,x\nAda,2,1\nBen,0,1', {}, 'row 3, column 2 (“Ben”, “Weight”): “0” is zero'],
  ['Name,Weight,x\nAda,2,1\nBen,,1', {}, 'row 3, column 2 (“Ben”, “Weight”): the entitlement is missing'],
  ['Name,Weight,x\nAda,2,1\nBen,1,1', { kind: 'mixed' }, 'cannot go with mixed items'],
  ['Name,x,y,x + y\nAda,1,2,-2', {}, 'row 1 (“Ada”): adding “x” to the bundle “y” lowers its value'],
  [`{"version": 2, ${SAVED}, "kind": "bads"}`, {}, '“kind”: “bads” is not one of'],
  [`{${SAVED}, "weights": [1, 2, 3]}`, {}, '“weights”: 3 entitlements for 2 agents'],
  [`{${SAVED}, "weights": {"Ada": 1}}`, {}, '“weights”: “Ben” has no entitlement'],
  [`{${SAVED}, "weights": {"Cy": 1}}`, {}, 'it names “Cy”, who is not an agent'],
  [`{${SAVED}, "weights": [1, 2]}`, { transpose: true }, 'are for agents in rows'],
  [`{${SAVED}, "combinations": [{"goods": [0, 2], "values": [1, 1]}]}`, {}, 'combination 1: it names good 2'],
  [
    `{${SAVED}, "combinations": [{"goods": [0, "z"], "values": [1, 1]}]}`,
    {},
    'names “z”, which is not a good',
  ],
  [`{${SAVED}, "combinations": [{"goods": [0, 1]}]}`, {}, 'combination 1: it must be like'],
  [`{${SAVED}, "combinations": [{"goods": [0, 1], "values": [1, 1]}]}`, { skipColumns: [1] }, 'was left out'],
])('%j is refused', async (text, options, message) => {
  expect((await refusal(text, options)).message).toContain(message);
});
