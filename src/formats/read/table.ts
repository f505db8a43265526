import { listOf } from '../../explain/words';
import { countOf, indices, InputError, quote } from '../../engine';
import { isCornerHeading } from './labels';
import { MAX_CELLS, type Marks } from './matrix';
import type { Notes } from './notes';
import { isWord, looksNumeric } from './numbers';
import type { Axis, Row } from './reading';
import { chooseRoles, type ChosenRoles } from './roles';

/** Rows of text, as any tabular format gives them. */
export interface Table {
  readonly rows: readonly Row[];
  /** What the rows' numbers count. */
  readonly unit: 'row' | 'line';
  readonly marks: Marks;
  /** Numbers apart by spaces, where a line of sizes is customary. */
  readonly isSpaced?: boolean;
  readonly storesFractions?: boolean;
  /** Whether every line is an agent or a good, whatever it is called, but for true totals. */
  readonly isPlain?: boolean;
}

/** A rectangular table, with nothing around it, and none of the lines that the options skip. */
export interface Grid extends Table {
  readonly rows: readonly GridRow[];
  /** Each column's number in the input, from 1. */
  readonly columns: readonly number[];
}

interface GridRow extends Row {
  /** How many cells it has in the input. */
  readonly length?: number;
}

/** A column of a grid, below its header. */
export interface Column {
  /** In the grid's rows. */
  readonly index: number;
  /** In the input. */
  readonly number: number;
  /** From the top. The last is the column's name. */
  readonly headings: readonly string[];
  /** The first of its cells that are not blank. */
  readonly sample: readonly string[];
}

/** Enough rows to tell what a column holds. */
export const SAMPLE_ROWS = 300;

const filledCount = ({ cells }: Row): number => cells.reduce((count, cell) => count + Number(cell !== ''), 0);
const usedWidth = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;
const isEmpty = (row: Row): boolean => usedWidth(row) === 0;

function isComment(row: Row): boolean {
  return /^(?:#.|%|\/\/)/.test(row.cells[0]) && !row.cells.some(looksNumeric);
}

/** What is left of "1,200.50" on every line once it is split at the comma. */
function mayBeThousands({ rows, marks, isSpaced }: Table): boolean {
  const grouped = ({ cells }: Row): boolean => /^-?\d{1,3}(,\d{3})+\.\d+$/.test(cells.slice(0, 9).join());
  return marks === 'point' && !isSpaced && rows.every((row) => row.cells.length > 1 && grouped(row));
}

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(cells: readonly string[], from = Number(cells[0] === '1')): boolean {
  return cells.length > 0 && cells.every((cell, index) => cell === `${index + from}`);
}

/** Takes away titles, notes, a line of sizes, empty rows and columns, and what the options skip. */
export function toGrid(table: Table, notes: Notes): { grid: Grid; chosen: Record<Axis, ChosenRoles> } {
  const written = table.rows.filter((row) => !isEmpty(row));
  const columnsOf = (rows: readonly Row[]): number[] =>
    indices(rows.reduce((max, row) => Math.max(max, usedWidth(row)), 0)).map((column) => column + 1);
  if (written.length === 0) throw new InputError('no values were found');
  notes.source = { unit: table.unit, rows: written, columns: columnsOf(written) };
  const down = chooseRoles('row', written, [], notes.options);
  const rows = padCorner(trimRows({ ...table, rows: written }, down, notes));
  if (rows.length === 0) throw new InputError('no values were found');
  const shown = written.map((row) => (row.number === rows[0].number ? rows[0] : row));
  notes.source = { unit: table.unit, rows: shown, columns: columnsOf(shown) };

  const all = columnsOf(rows);
  if (rows.length * all.length > MAX_CELLS) checkWidths(rows, all.length, table, notes);
  const across = chooseRoles('column', shown, notes.source.columns, notes.options);
  const used = all.filter(
    (number) => across.roleOf(number) === 'names' || rows.some(({ cells }) => cells[number - 1]),
  );
  if (used.length + used[0] <= all.length) notes.assume('Empty columns were skipped.');
  const columns = used.filter((number) => across.roleOf(number) !== 'skip');
  if (columns.length === 0) {
    notes.setRoles('row', [], rows);
    throw new InputError('no values were found');
  }
  const select = ({ number, cells }: Row): GridRow => ({
    number,
    cells: columns.map((column) => cells[column - 1] ?? ''),
    length: cells.length,
  });
  return { grid: { ...table, rows: rows.map(select), columns }, chosen: { row: down, column: across } };
}

function trimRows(table: Table, { roleOf }: ChosenRoles, notes: Notes): readonly Row[] {
  const isFree = (row: Row): boolean => roleOf(row.number) === undefined;
  const isWanted = (row: Row): boolean => !isFree(row) && roleOf(row.number) !== 'skip';
  const comments = table.rows
    .filter((row) => row.cells.length > 1 && isFree(row) && isComment(row))
    .map(({ cells }) => quote(cells.join(' ').trim()));
  if (comments.length > 0) notes.assume(`Comments were skipped: ${listOf(comments)}.`);
  const present = table.rows.filter((row) => isWanted(row) || !isComment(row));
  if (present.length === 0) return [];
  if (mayBeThousands({ ...table, rows: present }))
    notes.assume('The commas were read as separating values, not thousands.');
  // The sizes count the skipped rows too, and a skipped row may have hidden a title.
  const inner = dropProse(present, isWanted, notes);
  const sized = isFree(inner[0]) ? dropSizes(inner, table, notes) : inner;
  const remaining = new Set(sized);
  const rows = present.filter((row) => isWanted(row) || (isFree(row) && remaining.has(row)));
  return rows.length < sized.length && rows.length > 0 ? dropProse(rows, isWanted, notes) : rows;
}

/** Several tables in one text, each below a title that follows an empty line. */
export function splitAtTitles(table: Table): { title?: string; table: Table }[] {
  const rows = table.rows.filter((row) => !isEmpty(row));
  const sections: { title?: string; rows: Row[] }[] = [{ rows: [] }];
  rows.forEach((row, index) => {
    const title = row.cells.find(Boolean) ?? '';
    const isApart = index === 0 || row.number > rows[index - 1].number + 1;
    const next = rows.at(index + 1);
    const headsTable = isApart && next && filledCount(row) === 1 && filledCount(next) > 1;
    if (headsTable && isWord(title) && !isComment(row)) sections.push({ title, rows: [] });
    else sections[sections.length - 1].rows.push(row);
  });
  const tables = sections.filter((section) => section.rows.some(({ cells }) => cells.some(looksNumeric)));
  const isSeries = tables.length > 1 && tables[0].title !== undefined;
  return isSeries
    ? tables.map((section) => ({ title: section.title, table: { ...table, rows: section.rows } }))
    : [{ table }];
}

function dropProse(rows: readonly Row[], isWanted: (row: Row) => boolean, notes: Notes): readonly Row[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = Math.max(...sample.map(filledCount));
  const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(' ');
  const startsWithWord = (row: Row): boolean => !isWanted(row) && isWord(row.cells.find(Boolean) ?? '');
  const isLone = (row: Row): boolean => width > 1 && filledCount(row) === 1 && startsWithWord(row);
  // Lines such as "Exported, 2 March" are told from a ragged row by the gap that sets them apart.
  const isAside = (row: Row): boolean =>
    isLone(row) || (startsWithWord(row) && filledCount(row) === 2 && width > 2);
  const gapBefore = (index: number): boolean => rows[index].number > rows[index - 1].number + 1;

  let start = 0;
  for (let index = 0; index < sample.length - 1 && isAside(rows[index]); index++) {
    const headsOneGood =
      width === 2 && rows[index].cells[0] === '' && usedWidth(rows[index]) === usedWidth(rows[index + 1]);
    const isTitle = isLone(rows[index]) && !headsOneGood;
    const next = rows[index + 1];
    const headerFollows =
      !next.cells.some(looksNumeric) && filledCount(next) > 2 && usedWidth(next) > usedWidth(rows[index]);
    if ((isTitle && start === index) || (!isLone(rows[index]) && headerFollows)) start = index + 1;
    else if (
      !headsOneGood &&
      !rows[index].cells.some(looksNumeric) &&
      gapBefore(index + 1) &&
      !isAside(rows[index + 1])
    )
      start = index + 1;
  }
  let end = rows.length;
  for (let index = end - 1; index > start && isLone(rows[index]); index--) {
    const readsAsNote = /: |^\*|(?:\S+\s+){3}/.test(textOf(rows[index]).slice(0, 200));
    if (gapBefore(index) || (readsAsNote && end === index + 1)) end = index;
  }
  const skipped = [...rows.slice(0, start), ...rows.slice(end)];
  if (skipped.length > 0) {
    notes.assume(`Text around the table was skipped: ${listOf(skipped.map((row) => quote(textOf(row))))}.`);
  }
  return rows.slice(start, end);
}

/** "3 5" above three rows of five. Spliddit's files add a last line with each good's number of copies. */
function dropSizes(rows: readonly Row[], { unit, isSpaced }: Table, notes: Notes): readonly Row[] {
  const [first] = rows;
  const sizes = first.cells.slice(0, usedWidth(first));
  if (rows.length < 2 || sizes.length !== 2 || !sizes.every((cell) => /^[1-9]\d*$/.test(cell))) return rows;
  const [agents, goods] = sizes.map(Number);
  const body = rows.slice(1);
  const hasCopies = body.length === agents + 1 && body[agents].number > body[agents - 1].number + 1;
  if (usedWidth(body[0]) !== goods || (body.length !== agents && !hasCopies)) return rows;
  const meaning = `${countOf(agents, 'agent')} and ${countOf(goods, 'good')}`;
  if (first.cells.length >= goods && goods >= 2) {
    const apart = body[0].number > first.number + 1;
    const question = `What is ${quote(sizes.join(' '))} on ${unit} ${first.number}?`;
    const areSizes = notes.askYesNo('sizes', question, {
      yes: `The sizes: ${meaning}`,
      no: 'The values of an agent',
      byDefault: apart,
      conventional: apart || !isSpaced || agents === 1,
    });
    if (!areSizes) {
      notes.assume(`The first ${unit} was read as values, though it could give the table's size.`);
      return rows;
    }
  }
  notes.assume(`The first ${unit} was read as the size: ${meaning}.`);
  if (hasCopies)
    notes.assume(`The last ${unit} was read as numbers of copies, and ignored: each good counts once.`);
  return body.slice(0, agents);
}

/** R and pandas print no cell above the row names. */
function padCorner(rows: readonly Row[]): readonly Row[] {
  const [header, ...below] = rows.slice(0, SAMPLE_ROWS);
  // pandas puts the name of the index on a line of its own.
  const body = below.slice(Number(below[0]?.cells.length === 1));
  if (body.length === 0 || body.some(({ cells }) => cells.length !== header.cells.length + 1)) return rows;
  const names = body.map(({ cells }) => cells[0]);
  const isHeader = header.cells.every(isWord) || isCounting(header.cells, 0);
  const isIndex = isCounting(names) && names.length > 1;
  const named = names.every(isWord) || isIndex;
  const hasCorner =
    isCornerHeading(header.cells[0]) && !(isIndex && body.every(({ cells }) => isWord(cells[1])));
  if (!isHeader || !named || hasCorner || body.every((row) => row.cells.at(-1) === '')) return rows;
  return rows.with(0, { ...header, cells: ['', ...header.cells] });
}

/** Refuses rows that do not all reach `width`. */
export function checkWidths(rows: readonly GridRow[], width: number, { unit }: Table, notes: Notes): void {
  const lengthOf = ({ cells, length = cells.length }: GridRow): number => Math.min(length, width);
  const [first] = rows;
  const odd = rows.find((row) => lengthOf(row) !== lengthOf(first));
  if (!odd) return;
  notes.fault = [{ axis: 'row', number: odd.number }];
  throw new InputError(
    `${unit} ${odd.number} has ${countOf(lengthOf(odd), 'cell')}, but ${unit} ${first.number} has ${lengthOf(first)}; every row needs the same number`,
  );
}
