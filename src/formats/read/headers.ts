import { quote } from '../../engine';
import { AGENT_HEADING, GOOD_HEADING, isCornerHeading, NUMBERED_AGENT, NUMBERED_GOOD } from './labels';
import { readLongForm } from './long-form';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { isWord, looksNumeric } from './numbers';
import { dropSurveyColumns } from './survey';
import { isCounting, SAMPLE_ROWS, toGrid, type Table, type TrimmedTable } from './table';

type Cells = readonly string[];

/** Separates a table's names from its values. */
export function readTable(table: Table, notes: Notes): Matrix {
  const whole = toGrid(table, notes);
  const long = readLongForm(whole, notes);
  if (long) return long;
  const grid = dropSurveyColumns(whole, notes);
  const { headerRow, headerColumn } = findHeaders(grid, notes);
  notes.layout = { headerRow, headerColumn };
  const [top, left] = [Number(headerRow), Number(headerColumn)];
  const body = grid.rows.slice(top + Number(headerRow && skipsUnits(grid, notes)));
  const corner = headerRow && headerColumn ? grid.rows[0].cells[0] : undefined;
  // pandas numbers unnamed rows and columns from 0; those are not names.
  const named = (names: Cells): Cells | undefined =>
    isCounting(names, 0) && !isCornerHeading(corner ?? '') ? undefined : names;
  const rowNames = headerColumn ? named(body.map(({ cells }) => cells[0])) : undefined;
  const columnNames = headerRow ? named(grid.rows[0].cells.slice(left)) : undefined;
  if ((headerColumn && !rowNames) || (headerRow && !columnNames)) {
    notes.assume('Labels that count 0, 1, 2, … were dropped.');
  }
  return {
    cells: body.map(({ cells }) => (headerColumn ? cells.slice(1) : cells)),
    rowNames,
    columnNames,
    place: (row, column) => `${grid.unit} ${body[row].number}, column ${grid.columns[column + left]}`,
    marks: grid.marks,
    goodsInRows: hasGoodsInRows(corner ?? '', rowNames, columnNames),
    mayHaveTotals: true,
  };
}

/** A second header row such as "(points)" or "€", with no name of its own. */
function skipsUnits({ rows, unit }: TrimmedTable, notes: Notes): boolean {
  const isUnit = (cell: string): boolean => /^(?:[([][^\d]*[)\]]|\p{Sc}|%|[-–—])?$/u.test(cell);
  if (rows.length < 3 || !rows[1].cells.every(isUnit)) return false;
  // Dashes alone are an agent's zeros, unless the other agents have names.
  if (!isWord(rows[2].cells[0]) && !rows[1].cells.some(isWord)) return false;
  notes.assume(`The units in ${unit} ${rows[1].number} were skipped.`);
  return true;
}

function hasGoodsInRows(corner: string, rowNames?: Cells, columnNames?: Cells): boolean {
  if (AGENT_HEADING.test(corner)) return false;
  const all = (names: Cells | undefined, pattern: RegExp): boolean =>
    names?.every((name) => pattern.test(name)) ?? false;
  return GOOD_HEADING.test(corner) || all(columnNames, NUMBERED_AGENT) || all(rowNames, NUMBERED_GOOD);
}

/** A stray word among numbers is a mistake to report, not a header. */
function mostlyWords(cells: Cells): boolean {
  return cells.filter(isWord).length > cells.filter(looksNumeric).length;
}

function findHeaders(grid: TrimmedTable, notes: Notes): { headerRow: boolean; headerColumn: boolean } {
  const rows = grid.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const [corner = '', ...across] = rows[0];
  const down = rows.slice(1).map((cells) => cells[0]);
  const ask = (key: 'headerRow' | 'headerColumn', likely: boolean, conventional = false): boolean => {
    const [line, cells] = key === 'headerRow' ? ['row', rows[0]] : ['column', [corner, ...down]];
    const answers = [
      [true, 'Labels'],
      [false, 'Values'],
    ] as const;
    const question = `What does the first ${line} hold (${quote(cells.slice(0, 20).join(', '))})?`;
    return notes.ask(key, question, likely ? answers : answers.toReversed(), conventional);
  };

  const detectRow = (): boolean => {
    if (down.length === 0) return !rows[0].some(looksNumeric);
    if (across.length === 0) return isWord(corner);
    if (isCornerHeading(corner)) return true;
    if (mostlyWords(across)) return !looksNumeric(corner) || across.filter(isWord).length > 1;
    if (corner === '') {
      if (across.some(isWord) || mostlyWords(down) || (isCounting(across) && isCounting(down))) return true;
      const couldBeLabels = new Set(across).size === across.length && !across.includes('');
      const blanksElsewhere = rows.slice(1).some((cells) => cells.includes(''));
      return couldBeLabels && !blanksElsewhere && ask('headerRow', isCounting(across) || isCounting(down));
    }
    if (isWord(corner)) return mostlyWords(rows[0]) && !mostlyWords(down) && across.length > 1;
    // pandas without its index writes 0, 1, 2, …; so does an agent who ranks the goods.
    const ranks = new Set(rows[0]);
    const othersRank = rows.every((cells) => cells.every((cell) => ranks.has(cell)));
    return across.length >= 3 && isCounting(rows[0], 0) && !othersRank && ask('headerRow', true);
  };
  const headerRow = keepChoice(detectRow(), notes.options.headerRow);

  const detectColumn = (): boolean => {
    if (across.length === 0) return false;
    if (!headerRow) return mostlyWords([corner, ...down]);
    if (corner === '' || isCornerHeading(corner) || mostlyWords(down)) return true;
    if (down.length < 3 || !isCounting(down)) return false;
    const labels = ask('headerColumn', false, true);
    if (!labels)
      notes.assume(`${quote(corner)} was read as a good, though its values count up like row numbers.`);
    return labels;
  };
  return { headerRow, headerColumn: keepChoice(detectColumn(), notes.options.headerColumn) };
}

/** Detection runs even when the user has chosen, so that its question stays on screen. */
function keepChoice(detected: boolean, chosen?: boolean): boolean {
  return chosen ?? detected;
}
