import Papa from 'papaparse';
import { InputError } from '../../engine';
import { isCornerHeading } from './labels';
import type { Marks } from './matrix';
import { isWord, looksNumeric } from './numbers';
import type { Row, Table } from './table';

/** In order of preference. Spreadsheets use the semicolon where the comma is the decimal mark. */
const MARKS: Record<string, Marks> = {
  '\t': undefined,
  ';': 'comma',
  ',': 'point',
  '|': 'point',
  ' ': 'point',
};
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
/** What Julia and MATLAB print above a matrix. */
const BANNER = /^\s*(?:\d+×\d+ .*:|\w+ =) *(?=\n)/;
/** "Ada: 1, 2, 3" */
const NAMED_LIST = /^([^\n\t,;:"]{1,80}): (?=[\d./]+, \d)/gm;
const SAMPLE = { rows: 40, characters: 400_000 };

/** The separator after a first cell such as "Agent", which leaves no doubt about the format. */
export function headedSeparator(text: string): string | undefined {
  const [, corner = '', separator] = /^"?([^"\n,;\t]{1,30})"?([,;\t])/.exec(text) ?? [];
  return isCornerHeading(corner) ? separator : undefined;
}

/** CSV, TSV, and columns set apart by spaces. */
export function readDelimited(input: string): Table {
  const declared = SEPARATOR_LINE.exec(input)?.[1];
  const bare = input.replace(SEPARATOR_LINE, '\n').replace(BANNER, (banner) => banner.replace(/./g, ''));
  const headed = declared ?? headedSeparator(bare);
  const text = headed ? bare : bare.replace(NAMED_LIST, '$1,');
  const separator = headed ?? detectSeparator(text);
  if (separator === ' ') return { rows: splitAtSpaces(text), unit: 'line', marks: 'point', isSpaced: true };
  const { data, errors } = parse(text, separator);
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) {
    throw new InputError(`row ${(broken.row ?? 0) + 1}: a quotation mark is not closed where its cell ends`);
  }
  const rows = data.map((cells, index) => ({ number: index + 1, cells: cells.map(tidy) }));
  return { rows, unit: 'row', marks: MARKS[separator] };
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // People type a space before an opening quotation mark, which would make it part of the cell.
  const spaced = delimiter === ',' && /, +"/.test(text);
  const tight = spaced ? text.replace(/(^|,|\n) *("(?:[^"]|"")*")/g, '$1$2') : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

/** An apostrophe in front is how a spreadsheet is told that "=x" is no formula. */
function tidy(cell: string): string {
  const text = cell.trim();
  return text.startsWith("'") ? text.replace(/^'(?='*[=+\-@])/, '') : text;
}

/** The right separator yields many numbers, and leaves no cell with another separator beside a digit. */
function detectSeparator(whole: string): string {
  const text = whole
    .slice(0, SAMPLE.characters)
    .replace(/^(?:#|%|\/\/) .*$/gm, '')
    .trimStart();
  let best = { separator: ',', score: -Infinity };
  for (const separator of Object.keys(MARKS)) {
    if (!text.includes(separator)) continue;
    const rows =
      separator === ' '
        ? text.split('\n', SAMPLE.rows).map((line) => line.split(/\s+/))
        : parse(text, separator, SAMPLE.rows).data;
    let score = 0;
    for (const cell of rows.flat().map((raw) => raw.trim())) {
      if (looksNumeric(cell)) score += /\s|,.*,/.test(cell) ? 0.75 : 1;
      else if (/[\t;,|] *\d|\d *[\t;,|]|\d +\d/.test(cell.slice(0, 200))) score -= 1;
    }
    // Spaces also split at tabs, and would cut names and numbers that the tabs keep whole.
    if (separator === '\t' && score > 0) score *= 2;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function splitAtSpaces(text: string): Row[] {
  const lines = text.split('\n').map((line) => line.replace(/^\s*(?:#(?!\d)|%|\/\/).*|\s#\s.*/, '').trim());
  const words = lines.map((line) =>
    (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) =>
      cell[0] === '"' ? cell.replace(/^"(.*)"$/, '$1') : cell,
    ),
  );
  const rows = joinNames(words);
  const width = rows.find((cells) => cells.some(looksNumeric) && cells.length > 2)?.length;
  const fits = (cells: readonly string[]): boolean =>
    width === undefined || cells.length === width || cells.length === width - 1;
  return rows.map((cells, index) => {
    if (cells.some(looksNumeric) || cells.length === 0) return { number: index + 1, cells };
    // A line of words is a header, perhaps with wider gaps between names than within them, or else a title.
    const line = lines[index];
    return { number: index + 1, cells: [line.split(/\s{2,}|\t/), words[index]].find(fits) ?? [line] };
  });
}

/** "Ada King 3 5" and "Agent 1: 3 5" each start with one name. */
function joinNames(rows: readonly string[][]): string[][] {
  const data = rows.filter((cells) => cells.some(looksNumeric));
  const numbered =
    data.length > 1 &&
    data.every((cells, index) => isWord(cells[0]) && cells[0] === data[0][0] && cells[1] === `${index + 1}`);
  return rows.map((cells) => {
    const length = cells.findIndex(looksNumeric) + Number(numbered);
    if (length < 1 || !cells.some(looksNumeric)) return cells;
    const allNamed = data.length === 1 || isWord(data[0][0]) === isWord(data[data.length - 1][0]);
    return allNamed ? [cells.slice(0, length).join(' ').replace(/:$/, ''), ...cells.slice(length)] : cells;
  });
}
