import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, fromOwners, indices, parseValue } from '../../engine';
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
const exact = (instance) => ({ ...instance, values: instance.values.map((row) => row.map(parseValue)) });

test.each(Object.keys(INSTANCE_FORMATS))('%s reads back the same', async (key) => {
  await fc.assert(
    fc.asyncProperty(allocated, async ({ instance, allocation }) => {
      const reading = await readInput(
        new TextEncoder().encode(INSTANCE_FORMATS[key].write(instance, allocation)),
      );
      expect(exact(reading.instance)).toEqual(exact(instance));
      expect(reading.allocation).toEqual(['saved', 'python'].includes(key) ? allocation : undefined);
      expect(reading.ambiguities.filter(({ settled }) => !settled)).toEqual([]);
    }),
    { numRuns: 1500 },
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
