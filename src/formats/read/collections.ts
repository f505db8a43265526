import { countOf, InputError, quote } from '../../engine';
import { AGENT_HEADING, isCornerHeading, NAME_HEADING } from './labels';
import { readTable } from './layout';
import { isText, type Dictionary, type Literal } from './literal';
import { fromEntries, type Matrix } from './matrix';
import type { Notes } from './notes';
import { isWord } from './numbers';

export const isDictionary = (literal?: Literal): literal is Dictionary => literal instanceof Map;
export const isList = (literal?: Literal): literal is Literal[] => Array.isArray(literal);
export const isAbsent = (literal?: Literal): literal is undefined =>
  literal === undefined || literal === 'null' || literal === 'None';
export const isName = (literal?: Literal): boolean =>
  !isAbsent(literal) && isText(literal) && isWord(literal);

export function textAt(literal: Literal, place: string): string {
  if (!isText(literal)) throw new InputError(`${place}: a list or dictionary stands where a value should be`);
  return literal.trim();
}

/** Blank if it is null or missing. */
function fieldOf(record: Dictionary, key: string, place: string): string {
  const field = record.get(key);
  return isAbsent(field) ? '' : textAt(field, place);
}

/** Lists and dictionaries of values, nested either way. */
export function toMatrix(literal: Literal, notes: Notes): Matrix {
  if (isText(literal)) throw new InputError(`${quote(literal)} stands where a list of values should be`);
  const rows = [...literal.values()];
  if (rows.length === 0) throw new InputError('no values were found');
  if (rows.every(isText)) {
    notes.assume('The one list of values was read as a single agent.');
    return toMatrix([literal], notes);
  }
  if (isDictionary(literal)) {
    const rowNames = [...literal.keys()];
    if (rows.every(isDictionary)) return fromNested(rows, rowNames, notes);
    const first = rows[0];
    const isColumns = isList(first) && first.every((cell) => isText(cell) && isWord(cell));
    if (!isColumns) return { ...fromLists(rows, '', rowNames), rowNames };
    const columns = fromLists(rows, '', rowNames).cells;
    return fromCells([rowNames, ...columns[0].map((_, row) => columns.map((cells) => cells[row]))], notes);
  }
  if (rows.every(isDictionary)) return fromRecords(rows, notes);
  const matrix = fromLists(rows, '');
  const { cells } = matrix;
  const hasNames =
    cells.length > 1 && (cells[0].slice(1).some(isWord) || cells.every((row) => isWord(row[0] ?? '')));
  return hasNames ? fromCells(cells, notes) : matrix;
}

export function fromCells(cells: Matrix['cells'], notes: Notes): Matrix {
  const rows = cells.map((row, index) => ({ number: index + 1, cells: row }));
  return readTable({ rows, unit: 'row', marks: 'point' }, notes);
}

export function fromLists(rows: readonly Literal[], key: string, names?: readonly string[]): Matrix {
  const label = (row: number): string =>
    names ? quote(names[row]) : `row ${row + 1}${key && ` of “${key}”`}`;
  const cells = rows.map((row, index) => {
    if (!isList(row)) throw new InputError(`${label(index)} must be a list of values`);
    return row.map((cell) => (isText(cell) ? cell.trim() : textAt(cell, label(index))));
  });
  const odd = cells.findIndex((row) => row.length !== cells[0].length);
  if (odd >= 0) {
    throw new InputError(
      `${label(odd)} has ${countOf(cells[odd].length, 'value')}, but ${label(0)} has ${cells[0].length}; every row needs the same number`,
    );
  }
  return { cells, place: (row, column) => `row ${row + 1}, column ${column + 1}`, marks: 'code' };
}

/** If the same field of each inner dictionary holds a name, or one of them holds only names, they are a table's lines. */
function fromNested(rows: readonly Dictionary[], outer: readonly string[], notes: Notes): Matrix {
  if (
    rows.length > 1 &&
    [...rows[0].keys()].some((key) => isCornerHeading(key) && rows.every((row) => isName(row.get(key))))
  ) {
    return fromRecords(rows, notes);
  }
  const matrix = fromDictionaries(rows, outer, notes);
  if (!rows.some((row) => row.size > 1 && [...row.values()].every(isName))) return matrix;
  const body = (matrix.columnNames ?? []).map((key) => rows.map((row) => fieldOf(row, key, quote(key))));
  return fromCells([outer, ...body], notes);
}

function fromDictionaries(rows: readonly Dictionary[], agents: readonly string[], notes: Notes): Matrix {
  const entries = rows.flatMap((row, index) =>
    [...row].map(([good, cell]) => {
      const agent = agents[index];
      if (isAbsent(cell)) return { agent, good, value: '', place: '' };
      const value = isText(cell) ? cell.trim() : textAt(cell, `${quote(agent)}, ${quote(good)}`);
      return { agent, good, value, place: '' };
    }),
  );
  return fromEntries(entries, 'code', notes, agents);
}

/** A list of dictionaries is a table whose header is their keys, unless each holds a name and a row of values. */
function fromRecords(records: readonly Dictionary[], notes: Notes): Matrix {
  const isNameKey = (key: string): boolean => [AGENT_HEADING, NAME_HEADING].some((name) => name.test(key));
  const nameKey = [...records[0].keys()].find(isNameKey);
  const rowKey = [...records[0]].find(([, field]) => !isText(field))?.[0];
  const numbers = records.map((_, index) => `${index + 1}`);
  if (nameKey !== undefined && rowKey !== undefined) {
    const rows = new Map(records.map((record, index) => [numbers[index], record.get(rowKey) ?? '']));
    const rowNames = records.map((record, index) => textAt(record.get(nameKey) ?? '', `row ${index + 1}`));
    return { ...toMatrix(rows, notes), rowNames };
  }
  const matrix = fromDictionaries(records, numbers, notes);
  const header = matrix.columnNames ?? [];
  if (header.some(isCornerHeading) || matrix.cells[0].some(isWord)) {
    const body = records.map((record, index) =>
      header.map((key) => fieldOf(record, key, `row ${index + 1}`)),
    );
    return fromCells([header, ...body], notes);
  }
  return { ...matrix, rowNames: undefined, place: (row) => `row ${row + 1}` };
}
