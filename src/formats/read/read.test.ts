import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance, InputError, parseValue } from '../../engine';
import { brief, openQuestions as open, refusal } from '../../testing/reading';
import { readInput } from '.';

const sample = (name) => readFileSync(new URL(`../../testing/inputs/${name}`, import.meta.url));
const expected = JSON.parse(sample('expected.json').toString());
const exact = (values) => values.map((row) => row.map(parseValue));

test.each(Object.entries(expected.files))('%s gives the expected instance', async (name, kept) => {
  const reading = await readInput(sample(name));
  const unnamed = createInstance(expected.values);
  expect(exact(reading.instance.values)).toEqual(exact(expected.values));
  expect(reading.instance.agents).toEqual(kept.names_agents ? expected.agents : unnamed.agents);
  expect(reading.instance.goods).toEqual(kept.names_goods ? expected.goods : unnamed.goods);
  expect(open(reading)).toEqual([]);
});

const NAMED = 'Ada,Ben | x,y | 1 2; 3 4';
const BARE = '|  | 1 2; 3 4';

test.each([
  ['1,2\r3,4\r', BARE],
  ['1, 2\n3, 4', BARE],
  ['1,2,\n3,4,\n', BARE],
  ['5', '|  | 5'],
  ['1 2 3', '|  | 1 2 3'],
  ['100 200\n300 400', '|  | 100 200; 300 400'],
  ['1,5 2,5\n3 4', '|  | 1.5 2.5; 3 4'],
  ['1,5;2,5\n3,5;4,5', '|  | 1.5 2.5; 3.5 4.5'],
  ['1.200,50 €;3 €\n1 000 €;-', '|  | 1200.5 3; 1000 0'],
  ['"$1,200",3\n"1,00,000",4', '|  | 1200 3; 100000 4'],
  ["1'200.5\t½\n1 1/2\t3", '|  | 1200.5 1/2; 3/2 3'],
  ['40%,60%\n0,100%', '|  | 40 60; 0 100'],
  ['Ada,1,2\nBen,3,4', 'Ada,Ben |  | 1 2; 3 4'],
  ['Ada King: 1 2\nBen: 3 4', 'Ada King,Ben |  | 1 2; 3 4'],
  ['Ada: 1, 2\nBen: 3, 4', 'Ada,Ben |  | 1 2; 3 4'],
  ['Estate 2026\nx y z\n4 5 6', '| x,y,z | 4 5 6'],
  ['Agent 1: 1 2\nAgent 2: 3 4', BARE],
  ['x,y\nAda,1,2\nBen,3,4', NAMED],
  ['"x" "y"\n"Ada" 1 2\n"Ben" 3 4', NAMED],
  ['     x  y\nAda  1  2\nBen  3  4', NAMED],
  ['     Café table  y\nAda  1  2\nBen  3  4', 'Ada,Ben | Café table,y | 1 2; 3 4'],
  ['   0  1\n0  1  2\n1  3  4', BARE],
  ['Name, "x", "y"\n"Ada", 1, 2\n"Ben", 3, 4', NAMED],
  [',,,\n,,x,y\n,Ada,1,2\n,Ben,3,4\n\n,Source: the will,,', NAMED],
  ['Estate\nExported,2026-03-02\n\n,x,y,z\nAda,1,2,3', 'Ada | x,y,z | 1 2 3'],
  [',x\nAda,1\nBen,2', 'Ada,Ben | x | 1; 2'],
  [',101,102\nAda,1,2\nBen,3,4', 'Ada,Ben | 101,102 | 1 2; 3 4'],
  ['Student ID,x,y\n17,1,2\n23,3,4', '17,23 | x,y | 1 2; 3 4'],
  [',x,y,Sum\nAda,1,2,3\nBen,3,4,7\nTotal,4,6,10', NAMED],
  [',x,y,\nAda,1,2,3\nBen,3,4,7', NAMED],
  [',x,Total\nAda,1,5\nBen,3,4', 'Ada,Ben | x,Total | 1 5; 3 4'],
  [',x,x\nAda,1,2\nAda,3,4', 'Ada,Ada (2) | x,x (2) | 1 2; 3 4'],
  [',Agent 1,Agent 2\nx,1,3\ny,2,4', '| x,y | 1 2; 3 4'],
  [',Name,x,y\n0,Ada,1,2\n1,Ben,3,4', NAMED],
  ['value,item,player\n1,x,Ada\n2,y,Ada\n4,y,Ben\n3,x,Ben', NAMED],
  ['Ada,x,1\nAda,y,2\nBen,x,3\nBen,y,4', NAMED],
  ['agent,good,value\n7,8,1\n7,9,2\n6,9,4', '7,6 | 8,9 | 1 2; 0 4'],
  [
    'ID,Start time,Email,Name,Worth? [x],Worth? [y],Comments\n1,3/2/26 9:10,a@b.example,Ada,1,2,\n2,3/2/26 9:11,b@b.example,Ben,3,4,fun',
    NAMED,
  ],
  ['Timestamp,x,y\n2026-03-02 09:10,1,2\n2026-03-02 09:11,3,4', '| x,y | 1 2; 3 4'],
  ['2 3\n\n1 2 3\n4 5 6\n\n1 1 1', '|  | 1 2 3; 4 5 6'],
  ['2 2\n\n1 2\n3 4', BARE],
  ['x,y,\n1,2,Ada\n3,4,Ben', NAMED],
  [',x,y\n,(€),(€)\nAda,1,2\nBen,3,4', NAMED],
  [',x,y\n\x1b[32mAda\x1b[0m,1,2\nBen\0,3,4', NAMED],
  ['# Notes\n\nWho | x | y\n:-- | --: | --:\n**Ada** | 1 | `2`\nBen | 3 | 4\n\nThe end.', NAMED],
  [
    '\\begin{table}\\begin{tabular}{@{}lrr@{}}\\toprule % note\n & $x$ & \\textbf{y}\\\\\\midrule Zo\\"{e} & $\\frac{1}{2}$ & 1{,}000\\\\[2pt] Ben & \\tfrac34 & $2\\times10^{3}$\\\\\\bottomrule\\end{tabular}\\end{table}',
    'Zoë,Ben | x,y | 1/2 1000; 3/4 2000',
  ],
  ['1 & 2 \\\\ 3 & 4', BARE],
  ['import numpy as np\nV = np.array([[1, 2],\n  [3, 4]], dtype=np.int64)', BARE],
  ['[[1. 2.\n  3.]\n [4. 5.\n  6.]]', '|  | 1 2 3; 4 5 6'],
  ['V = [1, ...\n 2 % first\n 3, 4];', BARE],
  ['Rational[1//2 2; 3 4]', '|  | 1/2 2; 3 4'],
  ['2×2 Matrix{Int64}:\n 1  2\n 3  4', BARE],
  ['((1, 2), (3, 4))', BARE],
  ['[1, 2]\n[3, 4]', BARE],
  ['[[Fraction(1, 3), 1 / 4, np.float64(2.0)]]', '|  | 1/3 1/4 2'],
  ['{"Ada": [1, 2], "Ben": [3, 4]}', 'Ada,Ben |  | 1 2; 3 4'],
  ["Instance(valuations={'Ada': {'x': 1, 'y': 2}, 'Ben': {'y': 4, 'x': 3}}, agent_capacities=2)", NAMED],
  ['Dict("Ada" => Dict("x" => 1, "y" => 2), "Ben" => Dict("x" => 3, "y" => 4))', NAMED],
  ['[{"name": "Ada", "x": 1, "y": 2}, {"name": "Ben", "x": 3, "y": 4}]', NAMED],
  ['{"name": ["Ada", "Ben"], "x": [1, 3], "y": [2, 4]}', NAMED],
  ['{"columns": ["x", "y"], "index": ["Ada", "Ben"], "data": [[1, 2], [3, 4]]}', NAMED],
  ['[["", "x", "y"], ["Ada", 1, 2], ["Ben", 3, 4]]', NAMED],
  [
    '{"values": [[9007199254740993, 0.10000000000000000001]]}',
    '|  | 9007199254740993 0.10000000000000000001',
  ],
  ['Name,x,Town,y\nAda,1,Rome,2\nBen,3,Oslo,4', NAMED],
  ['x,Owner,y\n1,Ada,2\n3,Ben,4', NAMED],
  ['Ada,Rome,Italy,1\nBen,Oslo,Norway,3', 'Ada,Ben |  | 1; 3'],
  [',Goods,\n,x,y\nAda,1,2\nBen,3,4', NAMED],
  ['Respondent ID,Name,Worth?,\n,Open-Ended Response,x,y\n101,Ada,1,2\n102,Ben,3,4', NAMED],
  ['Timestamp,x,y,Why?\n2026-03-02,1,2,Fun\n2026-03-02,3,4,Dull', '| x,y | 1 2; 3 4'],
  [',x,y,All\nAda,1,2,1.5\nBen,3,4,3.5\nAll,2,3,2.5', NAMED],
  [',x,y,Mean,Max\nAda,1,2,1.5,2\nBen,3,4,3.5,4', NAMED],
  [',x,y,All\nAda,1,2,9\nBen,3,4,9', 'Ada,Ben | x,y,All | 1 2 9; 3 4 9'],
  [',x,y,Total\nAda,1,2,=B2+C2\nBen,3,4,=B3+C3', NAMED],
  ['Agent/Good,Weight,Timestamp,All\nAda,1,2,3', 'Ada | Weight,Timestamp,All | 1 2 3'],
  ['50%,0.5,1/2%', '|  | 0.5 0.5 0.005'],
  ['V =\n\n  1  2\n  3  4', BARE],
  ['item,x,y\nstudent,,\nAda,1,2\nBen,3,4', NAMED],
  ['{"0": {"name": "Ada", "x": 1, "y": 2}, "1": {"name": "Ben", "x": 3, "y": 4}}', NAMED],
  ['{"columns": ["name", "x", "y"], "index": [0, 1], "data": [["Ada", 1, 2], ["Ben", 3, 4]]}', NAMED],
  [',All,x,y\nAda,3,1,2\nBen,7,3,4', NAMED],
  ['     Lot 7  Rug\nAda      1    2\nBen      3    4', 'Ada,Ben | Lot 7,Rug | 1 2; 3 4'],
  ['Q2,Q3,Q1,EndDate\nx,y,Name,End Date\n1,2,Ada,2026-03-02\n3,4,Ben,2026-03-02', NAMED],
  ['Item,Ada,Ben\nWeight,2,1\nx,1,3\ny,2,4', NAMED],
  ['Timestamp,Desk - oak,Lamp - red\n2026-03-02,1,2', '| Desk - oak,Lamp - red | 1 2'],
  ['Run 1\n\n1 2 3', '|  | 1 2 3'],
  ['Sample 1\n1 2 3\n4 5 6', '|  | 1 2 3; 4 5 6'],
  ['Item 1 Item 2\nAda 1 2\nBen 3 4', 'Ada,Ben | Item 1,Item 2 | 1 2; 3 4'],
  ['       name  x  y\n0  Ada King  1  2\n1       Ben  3  4', 'Ada King,Ben | x,y | 1 2; 3 4'],
  ['       x  y\nagent\nAda    1  2\nBen    3  4', NAMED],
  ['{"name": {"0": "Ada", "1": "Ben"}, "x": {"0": 1, "1": 3}, "y": {"0": 2, "1": 4}}', NAMED],
  ['[{"who": "Ada", "x": 1, "y": 2, "notes": null}, {"who": "Ben", "x": 3, "y": 4, "notes": "late"}]', NAMED],
])('reads %j', async (text, result) => {
  const reading = await readInput(text);
  expect(brief(reading)).toBe(result);
  expect(open(reading)).toEqual([]);
});

test.each([
  ['blank-means-zero.csv', /2 blank values were read as 0, the first at row 2, column 4/],
  ['totals.csv', /totals .*“Total”.* dropped/],
  ['class-survey.csv', /skipped: “Timestamp”/],
  ['title-and-empty-rows.csv', /“Dividing the estate”/],
  ['fairpyx-missing-keys.json', /1 missing value was read as 0/],
  ['goods-in-rows.csv', /Each row was read as a good/],
])('says what it assumed in %s', async (name, sentence) => {
  expect((await readInput(sample(name))).assumptions.join('\n')).toMatch(sentence);
});

test.each([
  ['Name,x,Town\nAda,1,Rome\nBen,3,Oslo', /skipped: “Town”/],
  ['8,40%\n1,2', /“40%” was read as 0.4, at row 1, column 2/],
  ['2,1,3\n3,2,1', /if they are ranks/],
  ['{"Desk": {"Ada": 1, "Ben": 3}}', /“Desk”, were read as agents/],
  [',x,y,All\nAda,1,2,9', /“All” was kept/],
])('says what it assumed in %j', async (text, sentence) => {
  expect((await readInput(text)).assumptions.join('\n')).toMatch(sentence);
});

test.each(
  [
    ['', /empty/],
    [',x,y', /no values/],
    [',x,y\nAda,1,-2', /row 2, column 3 \(“Ada”, “y”\): “-2” is negative/],
    [',x,y\nAda,1,lots\nBen,3,4', /row 2, column 3 .*“lots” is not a number/],
    ['1,abc\n3,4', /row 1, column 2: “abc”/],
    ['abc,2\n3,4', /row 1, column 1: “abc”/],
    ['1 2\nabc 4\n5 6', /line 2, column 1: “abc”/],
    ['1,1/0', /column 2: “1\/0” divides by zero/],
    ['1,2,3\n4,5', /row 2 has 2 cells, but row 1 has 3/],
    ['1 2 3\n4 5 6 7', /line 2 has 4 cells/],
    [',x,y\nAda,1,2\nBen', /row 3 has 1 cell/],
    ['[[1, 2], [3]]', /row 2 has 1 value, but row 1 has 2/],
    ['1.5;2,5', /“2,5” is not a number with a decimal point/],
    [',x,y\nAda,1,lots', /“lots” is not a number/],
    [',x,y\nAda,1,\nBen,3,lots', /“lots” is not a number/],
    [',x,y\nAda,1,n/a\nBen,3,n/a\nCy,5,6', /“n\/a” is not a number/],
    [',x,y\nAda,n/a,n/a\nBen,3,4', /“n\/a” is not a number/],
    [',x,y\nAda,1,2 kg\nBen,3,4 kg', /“2 kg” is not a number/],
    [',x,y\nAda,1,#REF!\nBen,3,#REF!', /“#REF!” is not a number/],
    ['     a  ...  z\nAda  1  ...  2\nBen  3  ...  4', /“...” is not a number/],
    ['  [,1] [,2]\n[1,] 1 2\n[2,] 3 4\n  [,3] [,4]\n[1,] 5 6\n[2,] 7 8', /every row needs/],
    ['Agent,Weight,x\nAda,2,-1', /row 2, column 3 /],
    ['Ada 5\nBen 3 4', /line 2 has 3 cells/],
    ['"Ada,1\nBen,2', /row 1: a quotation mark/],
    ['agent,good,value\nAda,x,1\nAda,x,2', /given twice, at row 2 and row 3/],
    ['{"Ada": {"x": 1, "x": 2}}', /line 1, character 18: “x” is given twice/],
    ['{"values": [[1, 2], [3, 4]], "allocation": [[0], [0]]}', /good 0 is given twice/],
    ['{"values": [[1, 2]], "allocation": [[2]]}', /goods run from 0 to 1/],
    ['{"values": [[1, null]]}', /row 1, column 2: “null”/],
    ['{"values": [[1, 2]], "goods": ["x"]}', /“goods” has 1 name/],
    ['{"version": 3, "anything": 1}', /version 3, newer/],
    ['{"kind": "maximin-lab-work", "version": 1, "instances": []}', /Restore from a file/],
    ['{"values": [[1, 2]', /never closed/],
    ['[[1 2 ... 9]\n [1 2 ... 9]]', /left out/],
    ['[[1,5 2,5]]', /a comma is missing/],
    ['np.transpose([[1, 2]])', /is code/],
    ['['.repeat(100_000), /limit of 20/],
    ['\\begin{pmatrix}1 & 2\\varepsilon\\end{pmatrix}', /line 1, column 2: .* not a number/],
    [`1,${'7'.repeat(41)}`, /40 significant digits/],
    ['1,1e41', /±40/],
    ['1,'.repeat(2001), /2001 goods; the limit is 2,000/],
    ['1\n'.repeat(2_000_000), /lines; the limit is 200 agents/],
    ['1,'.repeat(2_000_000), /characters; the limit is .* 2,000 goods/],
    ['1'.repeat(20_000_001), /limit of 20 MB/],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 1, 2, 3, 4, 5, 6]), /not a text file/],
  ].map(([input, message]) => ({ input, message })),
)('refuses with $message', async ({ input, message }) => {
  const error = await refusal(input);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

describe('an ambiguous input', () => {
  test.each([
    ['1,200\t3\n4\t5', ['|  | 1200 3; 4 5', '|  | 1.2 3; 4 5']],
    ['1.200;3\n4;5', ['|  | 1200 3; 4 5', '|  | 1.2 3; 4 5']],
    ['2 2\n1 2\n3 4', ['|  | 2 2; 1 2; 3 4', BARE]],
    ['0,1,2,3\n9,8,7,6', ['|  | 9 8 7 6', '|  | 0 1 2 3; 9 8 7 6']],
    [',x,y,Total\nAda,1,2,3\nBen,3,4,9', [NAMED, 'Ada,Ben | x,y,Total | 1 2 3; 3 4 9']],
    ['{"values": [[1]]}\n{"values": [[2]]}', ['|  | 1', '|  | 2']],
    ['Run 1\nAda 1 2\n\nRun 2\nAda 3 4', ['Ada |  | 1 2', 'Ada |  | 3 4']],
    ['May,\n1,2\n,\nJune,\n3,4', ['|  | 1 2', '|  | 3 4']],
    ['{"x": {"0": 1, "1": 3}, "y": {"0": 2, "1": 4}}', ['x,y | 0,1 | 1 3; 2 4', '0,1 | x,y | 1 2; 3 4']],
  ])('%j offers choices, each of which settles it', async (text, results) => {
    const [{ choices }] = open(await readInput(text));
    const readings = await Promise.all(choices.map(({ options }) => readInput(text, options)));
    expect(readings.map(brief)).toEqual(results);
    expect(readings.flatMap(open)).toEqual([]);
  });

  test('in a code page that is not Western is asked about', async () => {
    const bytes = new Uint8Array([0xc0, 0xed, 0xed, 0xe0, ...Buffer.from(',1,2')]);
    expect(open(await readInput(bytes))).toHaveLength(1);
    expect((await readInput(bytes, { encoding: 'windows-1251' })).instance.agents).toEqual(['Анна']);
  });
});

test('windows-1252 keeps its euro sign, and UTF-16 needs no mark', async () => {
  expect(brief(await readInput(new Uint8Array([0x80, ...Buffer.from('1;2')])))).toBe('|  | 1 2');
  expect(brief(await readInput(Buffer.from('1,2\n3,4', 'utf16le').swap16()))).toBe(BARE);
});

test('CP949 keeps the syllables that EUC-KR lacks, and a wrong encoding is pointed out', async () => {
  const bytes = Buffer.from('8c63b9e6b0a2c652a2e62c312c32', 'hex');
  for (const encoding of ['euc-kr', 'cp949']) {
    expect((await readInput(bytes, { encoding })).instance.agents).toEqual(['똠방각힣€']);
  }
  const damaged = await readInput(Buffer.from('41b02c312c32', 'hex'), { encoding: 'cp949' });
  expect([brief(damaged), damaged.assumptions.at(-1)]).toEqual([
    'A\ufffd |  | 1 2',
    expect.stringContaining('line 1'),
  ]);
});

test('the switches overrule detection, and survive a refusal', async () => {
  const text = '7,8,9\n5,1,3\n6,2,4';
  const layout = { headerRow: true, headerColumn: true, transpose: true };
  const reading = await readInput(text, layout);
  expect([brief(reading), reading.layout]).toEqual(['8,9 | 5,6 | 1 2; 3 4', layout]);
  const { interpretation } = await refusal('x,y\n1,2', { headerRow: false });
  expect(interpretation.layout).toEqual({ headerRow: false, headerColumn: false, transpose: false });
});

test('too many rows are counted, and some can be taken', async () => {
  const text = `x,y\n${Array.from({ length: 500 }, (_, row) => `${row + 7},1`).join('\n')}`;
  const error = await refusal(text);
  expect([error.message, error.interpretation.availableRows]).toEqual([
    'there are 500 agents; the limit is 200',
    500,
  ]);
  expect(brief(await readInput(text, { rows: { first: 499, last: 600 } }))).toBe('| x,y | 505 1; 506 1');
  expect((await refusal(text, { rows: { first: 1, last: 201 } })).message).toMatch(/limit is 200/);
});

describe('any input gives an instance or an InputError', () => {
  const options = fc.record(
    { transpose: fc.boolean(), headerRow: fc.boolean(), headerColumn: fc.boolean(), totals: fc.boolean() },
    { requiredKeys: [] },
  );
  const lines = fc.array(fc.oneof(fc.nat(4), fc.record({ first: fc.nat(3) })), { maxLength: 2 });
  const role = fc.oneof(
    fc.constant({}),
    ...['nameRow', 'nameColumn'].map((key) => fc.record({ [key]: fc.nat(4) })),
    ...['valueRows', 'valueColumns', 'skipRows', 'skipColumns'].map((key) => fc.record({ [key]: lines })),
  );
  const roles = fc.array(role, { maxLength: 2 }).map((list) => Object.assign({}, ...list));
  const piece = fc.constantFrom(
    ...'0 1 2 2.5 1,5 1/0 - x Ada Total All Weight Name Timestamp agent good value "values" "allocation" "agents" constructor'.split(
      ' ',
    ),
    ...', ; | & [ ] { } ( ) : = " \' # % $ \\ \\\\ --- \\begin{matrix} \\end{matrix}'.split(' '),
    ...' \t\n\n,'.split(''),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...Object.keys(expected.files)), fc.nat(), fc.nat(12), piece)
    .map(([name, position, cut, insert]) => {
      const bytes = sample(name);
      const at = position % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(insert), bytes.subarray(at + cut)]);
    });
  const json = fc.dictionary(
    fc.constantFrom('values', 'valuations', 'agents', 'goods', 'allocation', 'x'),
    fc.oneof(
      fc.jsonValue({ maxDepth: 3 }),
      fc.array(fc.array(fc.nat(2), { maxLength: 2 }), { maxLength: 2 }),
    ),
  );

  test.each([
    ['bytes', fc.uint8Array()],
    ['fragments', fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.join(''))],
    ['damaged samples', damaged],
    ['JSON', json.map((value) => JSON.stringify(value))],
  ])('%s', async (_, inputs) => {
    await fc.assert(
      fc.asyncProperty(inputs, options, roles, async (input, chosen, given) => {
        const result = await readInput(input, { ...chosen, ...given }).catch((error) => error);
        if (result instanceof InputError) return;
        if (result instanceof Error) throw result;
        const { values, agents, goods } = result.instance;
        expect(createInstance(values, agents, goods)).toEqual(result.instance);
      }),
      { numRuns: 2000 },
    );
  });
});

test('nothing is dropped or split in silence', async () => {
  expect((await readInput('% share,Piano,Bike\nAda,1,2\nBen,3,4')).assumptions.join()).toMatch(
    /skipped: “% share Piano Bike”/,
  );
  expect((await readInput('1,200.50\n2,300.75')).assumptions.join()).toMatch(/not thousands/);
  expect((await refusal('\\begin{matrix}1 & 2 \\\\ 3 & $5_{1}$\\end{matrix}')).message).toMatch(/“5_1”/);
  const padded = '{"valuations": {"Ada ": {"x": 1}, "Ben": {"x": 2}}, "allocation": {"Ada ": ["x"]}}';
  expect((await readInput(padded)).allocation).toEqual([[0], []]);
});
