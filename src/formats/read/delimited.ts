import Papa from 'papaparse';
import { InputError } from '../../engine';
import { isCornerHeading } from './labels';
import type { Marks } from './matrix';
import { looksNumeric } from './numbers';
import { splitAtSpaces } from './spaced';
import type { Table } from './table';

/** In order of preference. Spreadsheets use the semicolon where the comma is the decimal mark. */
const MARKS: Record<string, Marks> = {
  '\t': undefined,
  ';': 'comma',
  ',': 'point',
  '|': 'point',
  ' ': 'point',
};
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
/** "Ada: 1, 2, 3" */
const NAMED_LIST = /^([^\n\t,;:"]{1,80}): (?=[-−]?[\d./]+, [-−]?\d)/gm;
const SAMPLE = { rows: 40, characters: 400_000 };

/** The separator after a first cell such as "Agent", which leaves no doubt about the format. */
export function headedSeparator(text: string): string | undefined {
  const [, corner = '', separator] = /^"?([^"\n,;\t]{1,30})"?([,;\t])/.exec(text) ?? [];
  return isCornerHeading(corner) ? separator : undefined;
}

/** CSV, TSV, and columns set apart by spaces. */
export function readDelimited(input: string): Table {
  const declared = SEPARATOR_LINE.exec(input)?.[1];
  const bare = input.replace(SEPARATOR_LINE, '\n');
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
      else if (/[\t;,|] *-?\d|\d *[\t;,|]|\d +-?\d/.test(cell.slice(0, 200))) score -= 1;
    }
    // Spaces also split at tabs, and would cut names and numbers that the tabs keep whole.
    if (separator === '\t' && score > 0) score *= 2;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}
