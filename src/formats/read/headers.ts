import { listOf } from '../../explain/words';
import { quote } from '../../engine';
import { FORM_HEADING, isCornerHeading, METADATA_HEADING } from './labels';
import type { Notes } from './notes';
import { isDate, isWord, looksNumeric, mostlyWords } from './numbers';
import type { Row } from './reading';
import type { ChosenRoles } from './roles';
import { isCounting, SAMPLE_ROWS, type Grid } from './table';

type Cells = readonly string[];

/** The rows above the values. */
export interface Header {
  /** The row that names the columns. */
  readonly row?: Row;
  /** Each column's headings that are not blank, from the top. The last is its name. */
  readonly headings: readonly Cells[];
  /** The rows below. */
  readonly body: readonly Row[];
}

const MAX_HEADER_ROWS = 4;
const UNIT = /^(?:[([][^\d]*[)\]]|\p{Sc}|%|[-–—])?$/u;
/** The row of {"ImportId": …} that Qualtrics adds. */
const CODE = /^\{ ?["']ImportId/;

export function findHeader(grid: Grid, chosen: ChosenRoles, notes: Notes): Header {
  const { rows, columns } = grid;
  const headingsOf = (stack: readonly Row[]): Cells[] =>
    columns.map((_, column) => stack.map(({ cells }) => cells[column]).filter(Boolean));
  const [first] = rows;
  const named = rows.find(({ number }) => number === chosen.names);
  if (!named) {
    // Detection runs even when the user has chosen, so that its question stays on screen.
    const detected = chosen.roleOf(first.number) !== 'values' && startsWithNames(grid, notes);
    if (!(notes.options.headerRow ?? detected)) return { headings: headingsOf([]), body: rows };
  }

  const top = named ? rows.indexOf(named) : 0;
  if (top > 0 && top === rows.length - 1) {
    return { row: named, headings: headingsOf(rows.slice(top)), body: rows.slice(0, top) };
  }
  let end = top + 1;
  const isFree = (row: Row): boolean => chosen.roleOf(row.number) !== 'values';
  while (end < top + MAX_HEADER_ROWS && end < rows.length - 1 && isFree(rows[end])) {
    if (!continuesHeader(rows[end].cells, rows.slice(end + 1, end + SAMPLE_ROWS))) break;
    end++;
  }
  const block = rows.slice(top, end);
  const stack = block.filter(({ cells }, index) => index === 0 || (!named && holdsNames(cells)));
  const row = stack[stack.length - 1];
  const others = [...rows.slice(0, top), ...block].filter((other) => other !== row && isFree(other));
  if (others.length > 0) {
    const skipped = listOf(others.map(({ number }) => `${grid.unit} ${number}`));
    notes.assume(`The headings were taken from ${grid.unit} ${row.number}. Skipped: ${skipped}.`);
  }
  // pandas names the columns' side in the corner, and the rows' side on a line below it.
  const side = block
    .slice(1)
    .filter(({ cells }) => isCornerHeading(cells[0]) && !holdsNames(cells))
    .at(-1);
  const headings = headingsOf(stack);
  return { row, headings: side ? headings.with(0, [side.cells[0]]) : headings, body: rows.slice(end) };
}

function holdsNames(cells: Cells): boolean {
  return cells.slice(1).some((cell) => !UNIT.test(cell)) && !cells.some((cell) => CODE.test(cell));
}

/** A further row of headings, units or codes. It holds no number, and names no agent. */
function continuesHeader(cells: Cells, below: readonly Row[]): boolean {
  if (cells.some(looksNumeric)) return false;
  const [first] = cells;
  if (isCornerHeading(first) || METADATA_HEADING.test(first)) return true;
  if (cells.some((cell) => CODE.test(cell) || FORM_HEADING.test(cell))) return true;
  if (!UNIT.test(first)) return false;
  // Dashes alone are an agent's zeros, unless the other agents have names.
  if (!cells.some(isWord)) return isWord(below[0].cells[0]);
  return cells.some((cell, column) => isWord(cell) && below.some((row) => looksNumeric(row.cells[column])));
}

/** Whether the first row or column holds labels, where only the user can know. */
export function askLabels(
  notes: Notes,
  line: 'row' | 'column',
  cells: Cells,
  { likely, conventional }: { likely: boolean; conventional?: boolean },
): boolean {
  const key = line === 'row' ? 'headerRow' : 'headerColumn';
  const question = `What does the first ${line} hold (${quote(cells.slice(0, 20).join(', '))})?`;
  return notes.askYesNo(key, question, { yes: 'Labels', no: 'Values', byDefault: likely, conventional });
}

function startsWithNames(grid: Grid, notes: Notes): boolean {
  const [top, ...body] = grid.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const [corner = '', ...across] = top;
  const down = body.map((cells) => cells[0]);
  if (down.length === 0) return !top.some(looksNumeric);
  if (across.length === 0) return isWord(corner);
  if (isCornerHeading(corner) || (isWord(corner) && !isDate(corner) && isDate(down[0]))) return true;
  // A word above a column of words may as well be an answer.
  const aboveNumbers = across.filter((_, index) => body.some((cells) => looksNumeric(cells[index + 1])));
  const telling = aboveNumbers.length > 0 ? aboveNumbers : across;
  if (mostlyWords(telling)) return !looksNumeric(corner) || telling.filter(isWord).length > 1;
  if (corner === '') {
    if (across.some(isWord) || mostlyWords(down) || (isCounting(across) && isCounting(down))) return true;
    const couldBeLabels = new Set(across).size === across.length && !across.includes('');
    const blanksElsewhere = body.some((cells) => cells.includes(''));
    const likely = isCounting(across) || isCounting(down);
    return couldBeLabels && !blanksElsewhere && askLabels(notes, 'row', top, { likely });
  }
  if (isWord(corner)) return mostlyWords(top) && !mostlyWords(down) && across.length > 1;
  // pandas without its index writes 0, 1, 2, …; so does an agent who ranks the goods.
  const ranks = new Set(top);
  const othersRank = body.every((cells) => cells.every((cell) => ranks.has(cell)));
  return (
    across.length >= 3 && isCounting(top, 0) && !othersRank && askLabels(notes, 'row', top, { likely: true })
  );
}
