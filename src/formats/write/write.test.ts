import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, createInstance, fromOwners, indices, parseSigned, SETTINGS } from '../../engine';
import { readInput } from '../read';
import { INSTANCE_FORMATS } from '.';
import { escapeLatex } from './escape-latex';

const AWKWARD = [
  ...'0 1 2 1.5 1,200 Total Sum Agent Item Name Timestamp Notes ID good value values valuations allocation'.split(
    ' ',
  ),
  ..."version __proto__ =1+1 '=x -3 @a +b # #1 % // - --- a|b **a** <b> &amp; $x$ \\input{x} [a] a@b.example".split(
    ' ',
  ),
  ...'All Mean Weight Progress ResponseId'.split(' '),
  'sep=;',
  '"',
  "it's",
  'a "b", c',
  'a\nb',
  'a\n\n```\nb',
  'a  b',
  'Agent 2',
  'g1',
  'שלום',
  'مرحبا 1',
  '美',
  'Łęk',
  '😀',
  '2026-03-02',
  '\\begin{matrix}',
  '\\\\',
];
const name = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.constantFrom(...AWKWARD),
    fc.string(),
    fc.string({ unit: 'grapheme' }),
  )
  .map((text) => text.trim())
  .filter(Boolean);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 4 });
const value = fc.constantFrom(
  ...'0 0 1 1 2 3 1.234 0.50 1/3 1.5/7 2e3 1e-40 9007199254740993 0.12345678901234567890123'.split(' '),
  '9'.repeat(40),
);
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const allocated = fc.tuple(names, names).chain(([agents, goods]) =>
  fc.record({
    instance: exactly(exactly(value, goods.length), agents.length).map((values) =>
      createInstance(values, agents, goods),
    ),
    allocation: fc.option(
      exactly(fc.integer({ min: -1, max: agents.length - 1 }), goods.length).map((owners) =>
        fromOwners(owners, agents.length),
      ),
      { nil: undefined },
    ),
  }),
);
const exact = (instance) => ({
  ...instance,
  values: instance.values.map((row) => row.map(parseSigned)),
  weights: instance.weights?.map(parseSigned),
  combinations: instance.combinations?.map((each) => ({ ...each, values: each.values.map(parseSigned) })),
});

const signed = fc.tuple(fc.constantFrom('', '-'), value).map((parts) => parts.join(''));
const weight = fc.constantFrom('1', '2', '1.234', '1/3', '1200');
const inSetting = fc
  .tuple(allocated, fc.constantFrom(...SETTINGS.filter((setting) => setting !== 'goods')))
  .chain(([{ instance, allocation }, setting]) => {
    const { agents, goods, values } = instance;
    const combination = fc.record({
      goods: fc.shuffledSubarray(indices(goods.length), { minLength: Math.min(2, goods.length) }),
      values: exactly(fc.oneof(value, value, value, signed), agents.length),
    });
    const parts = {
      values:
        setting === 'mixed' ? exactly(exactly(signed, goods.length), agents.length) : fc.constant(values),
      kind: fc.constant(/chores|mixed/.exec(setting)?.[0]),
      weights: setting.startsWith('weighted') ? exactly(weight, agents.length) : fc.constant([]),
      combinations: fc.array(combination, { maxLength: setting === 'combinations' ? 3 : 0 }),
    };
    return fc.record(parts).map((fields) => ({
      instance: attempt(() => createInstance(fields.values, agents, goods, fields)),
      allocation,
    }));
  })
  .filter(({ instance }) => !(instance instanceof Error));

test.each(
  Object.keys(INSTANCE_FORMATS).flatMap((key) => [
    [key, 'plain goods', allocated, 1500],
    [key, 'the other settings', inSetting, 600],
  ]),
)('%s reads back the same for %s', async (key, _, cases, numRuns) => {
  await fc.assert(
    fc.asyncProperty(cases, async ({ instance, allocation }) => {
      const reading = await readInput(
        new TextEncoder().encode(INSTANCE_FORMATS[key].write(instance, allocation)),
      );
      expect(exact(reading.instance)).toEqual(exact(instance));
      expect(reading.allocation).toEqual(['saved', 'python'].includes(key) ? allocation : undefined);
      expect(reading.ambiguities.filter(({ settled }) => !settled)).toEqual([]);
    }),
    { numRuns },
  );
});

const numbered = (agents, goods, name = (index) => `g${index + 1}`) =>
  createInstance(
    indices(agents).map((agent) => indices(goods).map((good) => (agent * 71 + good + 3) ** 3 % 1000)),
    undefined,
    indices(goods).map(name),
  );
const tabulars = (latex) => latex.match(/\\begin\{tabular\}.*?\\end/gs);

test('a LaTeX table is plain while it fits a page, then small, then in parts', () => {
  const { write } = INSTANCE_FORMATS.latex;
  expect(write(numbered(4, 9))).toMatch(/^\\begin\{tabular\}/);
  expect(write(numbered(7, 16))).toContain('\\footnotesize');
  expect(tabulars(write(numbered(7, 16)))).toHaveLength(1);
  // Measured with pdflatex: a page takes 16 such columns, and 42 rows at 12 points.
  for (const part of tabulars(write(numbered(100, 50)))) {
    const rows = part.split('\\\\').slice(0, -1);
    expect(rows.length).toBeLessThanOrEqual(42);
    expect(rows[0].split('&').length - 1).toBeLessThanOrEqual(16);
  }
});

test('a LaTeX table in parts reads back whole, and a part that was changed is refused', async () => {
  const instance = numbered(90, 30, (index) => `Grandmother’s ${'very'.repeat(index)} old ${index}`);
  const latex = INSTANCE_FORMATS.latex.write(instance, [[0, 29]]);
  expect((await readInput(latex)).instance).toEqual(instance);
  await expect(readInput(latex.replace('Agent 2 &', 'Ben &'))).rejects.toThrow(/^line \d+: .* other agents/);
  await expect(readInput(latex.replace('old 0', 'new 0'))).rejects.toThrow(/^line \d+: .* other goods/);
  await expect(readInput(latex.replace('Agent 2 &', 'Agent 2 & 5 &'))).rejects.toThrow(
    /^line \d+: .* length/,
  );
});

test('under pdflatex a name in another script gets a stand-in and a warning, and no question marks', () => {
  const values = [
    [1, 2],
    [3, 4],
    [5, 6],
  ];
  const latex = INSTANCE_FORMATS.latex.write(
    createInstance(values, ['李明', 'Иван Петров', 'Đặng'], ['Item α', 'Item β']),
  );
  const printed = latex.replace(/\{\\ifdefined\\Umathchar [^\\]*\\else ([^\\]*)\\fi\}/g, '$1');
  expect(printed).toMatch(/Agent & Item g1 & Item g2 .*Agent 1 & 1.*Agent 2 +& 3.*Dang & 5/s);
  expect(latex).toContain('LaTeX Warning: pdflatex lacks');
  expect(latex).not.toContain('?');
  expect(INSTANCE_FORMATS.latex.write(createInstance([[1]], ['Đặng'], ['Zoë']))).not.toContain('Warning');
});

test('no name starts a formula in CSV', () => {
  const instance = createInstance([[1, 2]], ['=A1'], ['@x', 'a;-b']);
  expect(INSTANCE_FORMATS.csv.write(instance)).toBe('\ufeffAgent,\'@x,"a;-b"\r\n\'=A1,1,2\r\n');
});

test('no name is markup in Markdown, and held goods are bold', () => {
  const instance = createInstance([[1, 2]], ['<b>'], ['[a](b)', 'a|*b*']);
  expect(INSTANCE_FORMATS.markdown.write(instance, [[1]])).toBe(
    '| Agent | \\[a\\](b) | a\\|\\*b\\* |\n| :--- | ---: | ---: |\n| \\<b\\> | 1 | **2** |\n',
  );
});

test('escaped LaTeX holds no command or special character of the name', () => {
  const ours =
    /\{\\ifdefined\\Umathchar [^!-~]*\\else [a-zA-Z? ]*\\fi\}|\\text(?:backslash|ascii\w+|less|greater|bar)\{\}|\\texttt\{\\char34\}|\\newline|\\[ {}&%#$_]|\{[[\]*]?\}/g;
  fc.assert(
    fc.property(fc.oneof(name, fc.string({ unit: 'binary' })), (text) => {
      expect(escapeLatex(text).replace(ours, '')).not.toMatch(/[\\{}&%#$_^~[\n\u0250-\u1fff\u3000-\uffff]/);
    }),
  );
  expect(escapeLatex('Zoë ę')).toBe('Zoë {\\ifdefined\\Umathchar ę\\else e\\fi}');
});

const mixed = createInstance([['-3', '-1/3', '2']], ['Ada'], ['x', 'y', 'z'], { kind: 'mixed' });

test('a negative number is no formula in CSV, and has a minus sign in LaTeX', () => {
  expect(INSTANCE_FORMATS.csv.write(mixed)).toBe("\ufeffAgent/Item (mixed),x,y,z\r\nAda,-3,'-1/3,2\r\n");
  expect(INSTANCE_FORMATS.latex.write(mixed, [[0]])).toContain('Ada & \\textbf{$-$3} & $-$1/3 & 2');
});

test('beside entitlements, the goods that are held are still the ones in bold', () => {
  const instance = createInstance(
    ['12', '34'].map((row) => row.split('')),
    undefined,
    undefined,
    { weights: [7, 8] },
  );
  expect(INSTANCE_FORMATS.markdown.write(instance, [[0], [1]])).toContain('| **1** | 2 | 7 |');
  expect(INSTANCE_FORMATS.latex.write(instance, [[0], [1]])).toContain('& \\textbf{1} & 2 & 7');
});

test.each(Object.keys(INSTANCE_FORMATS))('%s leaves out equal weights', (key) => {
  const { write } = INSTANCE_FORMATS[key];
  expect(write({ ...numbered(2, 2), weights: ['3', '3'], combinations: [] })).toBe(write(numbered(2, 2)));
});

test('a good that is named like a combination stays a good, even if the table is saved again', async () => {
  const instance = createInstance([[1, 2, 3]], ['Ada'], ['a', 'b', 'a + b']);
  const resaved = INSTANCE_FORMATS.csv.write(instance).slice(1).replaceAll('\r', '');
  expect((await readInput(resaved)).instance).toEqual(instance);
});

test('a format says what it cannot carry', () => {
  const combined = (goods) =>
    createInstance([[1, 2, 3]], undefined, goods, { combinations: [{ goods: [0, 2], values: [4] }] });
  const caveats = (instance) =>
    Object.keys(INSTANCE_FORMATS).filter((key) => INSTANCE_FORMATS[key].caveat?.(instance));
  expect(caveats(combined(['a', 'b', 'a + b']))).toEqual(['csv', 'latex', 'markdown', 'python']);
  expect(caveats(combined(['C++', 'b', 'a + b']))).toEqual(['python']);
  expect(caveats(mixed)).toEqual([]);
  expect(INSTANCE_FORMATS.python.write({ ...numbered(1, 1), kind: 'chores' })).toMatch(
    /^# These are costs.*costs = /s,
  );
});
