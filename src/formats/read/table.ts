import { listOf } from '../../content/words';
import { countOf, indices, InputError, quote } from '../../engine';
import { isCornerHeading } from './labels';
import type { Marks } from './matrix';
import type { Notes } from './notes';
import { isWord, looksNumeric } from './numbers';

export interface Row {
  /** In the input, from 1. */
  readonly number: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

/** Rows of text, as any tabular format gives them. */
export interface Table {
  readonly rows: readonly Row[];
  /** What the rows' numbers count. */
  readonly unit: 'row' | 'line';
  readonly marks: Marks;
  /** Numbers apart by spaces, where a line of sizes is customary. */
  readonly isSpaced?: boolean;
}

/** A rectangular table, with nothing around it. */
export interface TrimmedTable extends Table {
  /** Each column's number in the input, from 1. */
  readonly columns: readonly number[];
}

/** Enough rows to tell what a column holds. */
export const SAMPLE_ROWS = 300;

const filled = ({ cells }: Row): number => cells.reduce((count, cell) => count + Number(cell !== ''), 0);
const reach = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;
const isEmpty = (row: Row): boolean => reach(row) === 0;

function isComment(row: Row): boolean {
  return /^(?:#.|%|\/\/)/.test(row.cells[0]) && !row.cells.some(looksNumeric);
}

/** What is left of "1,200.50" on every line once it is split at the comma. */
function mayBeThousands({ rows, marks, isSpaced }: Table): boolean {
  const grouped = ({ cells }: Row): boolean => /^\d{1,3}(,\d{3})+\.\d+$/.test(cells.slice(0, 9).join());
  return marks === 'point' && !isSpaced && rows.every((row) => row.cells.length > 1 && grouped(row));
}

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(cells: readonly string[], from = Number(cells[0] === '1')): boolean {
  return cells.length > 0 && cells.every((cell, index) => cell === `${index + from}`);
}

export function selectColumns(grid: TrimmedTable, kept: readonly number[]): TrimmedTable {
  return {
    ...grid,
    columns: kept.map((column) => grid.columns[column]),
    rows: grid.rows.map(({ number, cells }) => ({ number, cells: kept.map((column) => cells[column]) })),
  };
}

/** Takes away titles, notes, a line of sizes and empty rows and columns, and refuses ragged rows. */
export function toGrid(table: Table, notes: Notes): TrimmedTable {
  const present = table.rows.filter((row) => !isEmpty(row) && !isComment(row));
  if (present.length === 0) throw new InputError('no values were found');
  const comments = table.rows
    .filter(({ cells }) => cells.length > 1)
    .filter(isComment)
    .map(({ cells }) => quote(cells.join(' ').trim()));
  if (comments.length > 0) notes.assume(`Comments were skipped: ${listOf(comments)}.`);
  if (mayBeThousands({ ...table, rows: present }))
    notes.assume('The commas were read as separating values, not thousands.');
  const rows = padCorner(dropSizes(dropProse(present, notes), table, notes));
  const width = rows.reduce((most, row) => Math.max(most, reach(row)), 0);
  checkWidths(rows, width, table);
  const grid = { ...table, rows, columns: indices(width).map((column) => column + 1) };
  const used = indices(width).filter((column) => rows.some(({ cells }) => cells[column] !== ''));
  if (used.length < width && used.length + used[0] < width) notes.assume('Empty columns were skipped.');
  const tidy = used.length === width && rows.every(({ cells }) => cells.length === width);
  return tidy ? grid : selectColumns(grid, used);
}

function dropProse(rows: readonly Row[], notes: Notes): readonly Row[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = Math.max(...sample.map(filled));
  const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(' ');
  const startsWithWord = ({ cells }: Row): boolean => isWord(cells.find(Boolean) ?? '');
  const isLone = (row: Row): boolean => width > 1 && filled(row) === 1 && startsWithWord(row);
  // Lines such as "Exported, 2 March" are told from a ragged row by the gap that sets them apart.
  const isAside = (row: Row): boolean =>
    isLone(row) || (startsWithWord(row) && filled(row) === 2 && width > 2);
  const gapBefore = (index: number): boolean => rows[index].number > rows[index - 1].number + 1;

  let start = 0;
  for (let index = 0; index < sample.length - 1 && isAside(rows[index]); index++) {
    const headsOneGood =
      width === 2 && rows[index].cells[0] === '' && reach(rows[index]) === reach(rows[index + 1]);
    const isTitle = isLone(rows[index]) && !headsOneGood;
    const headerFollows = !rows[index + 1].cells.some(looksNumeric) && filled(rows[index + 1]) > 2;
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
  const sizes = first.cells.slice(0, reach(first));
  if (rows.length < 2 || sizes.length !== 2 || !sizes.every((cell) => /^[1-9]\d*$/.test(cell))) return rows;
  const [agents, goods] = sizes.map(Number);
  const body = rows.slice(1);
  const hasCopies = body.length === agents + 1 && body[agents].number > body[agents - 1].number + 1;
  if (reach(body[0]) !== goods || (body.length !== agents && !hasCopies)) return rows;
  const meaning = `${countOf(agents, 'agent')} and ${countOf(goods, 'good')}`;
  if (first.cells.length >= goods && goods >= 2) {
    const answers = [
      [true, `The sizes: ${meaning}`],
      [false, 'The values of an agent'],
    ] as const;
    const apart = body[0].number > first.number + 1;
    const question = `What is ${quote(sizes.join(' '))} on ${unit} ${first.number}?`;
    if (
      !notes.ask(
        'sizes',
        question,
        apart ? answers : answers.toReversed(),
        apart || !isSpaced || agents === 1,
      )
    ) {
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
  const [header, ...body] = rows.slice(0, SAMPLE_ROWS);
  if (body.length === 0 || body.some(({ cells }) => cells.length !== header.cells.length + 1)) return rows;
  const names = body.map(({ cells }) => cells[0]);
  const isHeader = header.cells.every(isWord) || isCounting(header.cells, 0);
  const named = names.every(isWord) || (isCounting(names) && names.length > 1);
  if (
    !isHeader ||
    !named ||
    isCornerHeading(header.cells[0]) ||
    body.every((row) => row.cells.at(-1) === '')
  ) {
    return rows;
  }
  return rows.with(0, { ...header, cells: ['', ...header.cells] });
}

function checkWidths(rows: readonly Row[], width: number, { unit }: Table): void {
  if (rows.every(({ cells }) => cells.length >= width)) return;
  const length = ({ cells }: Row): number => Math.min(cells.length, width);
  const [first] = rows;
  const odd = rows.find((row) => length(row) !== length(first)) ?? first;
  throw new InputError(
    `${unit} ${odd.number} has ${countOf(length(odd), 'cell')}, but ${unit} ${first.number} has ${length(first)}; every row needs the same number`,
  );
}
