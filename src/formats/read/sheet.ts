import { InputError, LIMITS } from '../../engine';
import { MAX_CELLS } from './matrix';
import type { Notes } from './notes';
import { looksNumeric } from './numbers';
import type { Table } from './table';
import { parseRoot, select, type XmlElement } from './xml';

export type Format = 'date' | 'percent' | undefined;

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** By the index of a cell's style. */
  readonly formats: readonly Format[];
  /** Day 0, in milliseconds of Unix time. */
  readonly epoch: number;
  /** Whether its writer left the formulas for a spreadsheet to work out. */
  readonly awaitsCalculation: boolean;
}

const DIGITS_SHOWN = 15;
const DAY_MS = 86_400_000;

export function readSheet(part: Uint8Array, book: Book, notes: Notes): Table {
  const grid = new Map<number, string[]>();
  const formulas: { cells: string[]; column: number; formula: string; stored?: string }[] = [];
  let [number, width] = [0, 0];
  function readRow(row: XmlElement): void {
    number = Number(row.attributes.r ?? number + 1);
    let column = -1;
    for (const cell of select(row, 'c')) {
      column = cell.attributes.r ? addressOf(cell.attributes.r).column : column + 1;
      const text = cellText(cell, book, notes).trim();
      if (text === '') continue;
      width = Math.max(width, column + 1);
      if (!(number * width <= MAX_CELLS)) throw tooLarge();
      const cells = grid.get(number) ?? [];
      grid.set(number, cells);
      cells[column] = text;
      const formula = textOf(cell, 'f');
      if (formula !== undefined && (cell.attributes.t ?? 'n') === 'n')
        formulas.push({ cells, column, formula, stored: textOf(cell, 'v') });
    }
  }
  const sheet = parseRoot(part, new Map([['row', readRow]]));
  // XlsxWriter stores 0 for every formula.
  if (book.awaitsCalculation && formulas.every(({ stored }) => !Number(stored)))
    for (const { cells, column, formula } of formulas) cells[column] = `=${formula}`;
  fillMerged(select(sheet, 'mergeCells', 'mergeCell'), grid, width, notes);
  const rows = [...grid]
    .sort(([a], [b]) => a - b)
    .map(([row, cells]) => ({
      number: row,
      cells: Array.from({ length: width }, (_, index) => cells[index] ?? ''),
    }));
  return { rows, unit: 'row', marks: 'point', storesFractions: true };
}

function tooLarge(): InputError {
  return new InputError(
    `a sheet spans far more than the limit of ${LIMITS.agents} agents and ${LIMITS.goods.toLocaleString('en')} goods`,
  );
}

/** "C7" is row 7, and column 2 from 0. */
function addressOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw new SyntaxError(`${reference} is not the address of a cell`);
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: Number(digits), column: column - 1 };
}

function textOf({ children }: XmlElement, name: string): string | undefined {
  return children.find((child) => child.name === name)?.text;
}

/** Plain or in styled runs, without the phonetic guide of Japanese text. */
export function stringOf(item: XmlElement): string {
  return [...select(item, 't'), ...select(item, 'r', 't')]
    .map(({ text }) => text)
    .join('')
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** An error or an uncalculated formula stays text, since a blank would pass for 0. */
function cellText(cell: XmlElement, book: Book, notes: Notes): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const stored = textOf(cell, 'v') ?? '';
  const formula = textOf(cell, 'f');
  if (type === 'inlineStr') return select(cell, 'is').map(stringOf).join('');
  if (type === 's') return stored && book.strings[Number(stored)];
  if (type === 'b') return `${stored === '1'}`;
  if (type !== 'n') return stored;
  if (formula !== undefined && stored === '') return `=${formula}`;
  if (stored === '' || !Number.isFinite(Number(stored))) return stored;
  const format = book.formats[Number(style)];
  if (format === 'date') {
    const date = new Date(book.epoch + Math.round(Number(stored) * DAY_MS));
    return Number.isNaN(date.getTime()) ? '#DATE' : date.toISOString().replace('T00:00:00.000Z', '');
  }
  const shown = shownNumber(stored, notes);
  return format === 'percent' ? `${Number((Number(shown) * 100).toPrecision(DIGITS_SHOWN))}%` : shown;
}

/** A workbook stores 0.3 as 0.30000000000000004; its author saw, and meant, 15 digits. */
function shownNumber(text: string, notes: Notes): string {
  if (/^-?\d+$/.test(text)) return text;
  const shown = Number(Number(text).toPrecision(DIGITS_SHOWN));
  if (shown !== Number(text))
    notes.assume(`Numbers were rounded to the ${DIGITS_SHOWN} digits that a spreadsheet shows.`);
  return `${shown}`;
}

/** A merged number holds for every cell that it covers. Text is only carried down, so that a title stays one cell. */
function fillMerged(
  merges: readonly XmlElement[],
  grid: Map<number, string[]>,
  width: number,
  notes: Notes,
): void {
  let covered = 0;
  for (const { attributes } of merges) {
    const [from, to = from] = attributes.ref.split(':').map(addressOf);
    const text = grid.get(from.row)?.[from.column];
    if (text === undefined) continue;
    const isNumber = looksNumeric(text);
    const last = isNumber ? Math.min(to.column, width - 1) : from.column;
    covered += Math.max(0, to.row - from.row + 1) * Math.max(0, last - from.column + 1);
    if (covered > MAX_CELLS) throw tooLarge();
    for (let row = from.row; row <= to.row; row++) {
      const cells = grid.get(row);
      for (let column = from.column; cells && column <= last; column++) cells[column] = text;
    }
    if (isNumber) notes.assume('A number in merged cells was read for each of them.');
  }
}
