import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, fromOwners, parseValue } from '../../engine';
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
    /\{\\ifdefined\\Umathchar [^!-~]*\\else [a-zA-Z?]*\\fi\}|\\text(?:backslash|ascii\w+|less|greater|bar)\{\}|\\texttt\{\\char34\}|\\newline|\\[ {}&%#$_]|\{[[\]*]?\}/g;
  fc.assert(
    fc.property(fc.oneof(name, fc.string({ unit: 'binary' })), (text) => {
      expect(escapeLatex(text).replace(ours, '')).not.toMatch(/[\\{}&%#$_^~[\n\u0250-\u1fff\u3000-\uffff]/);
    }),
  );
  expect(escapeLatex('Zoë ę')).toBe('Zoë {\\ifdefined\\Umathchar ę\\else e\\fi}');
});
