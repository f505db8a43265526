import { indices, InputError } from '../../engine';
import { findColumns } from './columns';
import { findHeader } from './headers';
import { hasGoodsInRows, isCornerHeading, isPlainCorner, statedSetting } from './labels';
import { readLongForm } from './long-form';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { itemNames } from './questions';
import type { Axis, Line } from './reading';
import { chooseRoles } from './roles';
import { checkWidths, isCounting, toGrid, type Table } from './table';

type Cells = readonly string[];

const linesOf = (axis: Axis, lines: readonly { number: number }[]): Line[] =>
  lines.map(({ number }) => ({ axis, number }));

/** Gives each row and column of a table its role: names, values or skipped. What the options leave open is detected. */
export function readTable(table: Table, notes: Notes): Matrix {
  const { grid, chosen } = toGrid(numberedApart(table), notes);
  notes.chosen = chosen;
  const long = readLongForm(grid, chosen, notes);
  if (long) return long;
  const found = findHeader(grid, chosen.row, notes);
  const body = chosen.row.listsValues
    ? grid.rows.filter((row) => row !== found.row && chosen.row.roleOf(row.number) === 'values')
    : found.body;
  const header = { ...found, body };
  const { names, values, isForm } = findColumns(grid, header, chosen.column, notes);
  const [rows, columns] = [linesOf('row', body), linesOf('column', values)];
  notes.setRoles('row', header.row ? [header.row] : [], rows);
  notes.setRoles('column', names ? [names] : [], columns);
  // A switch about the first row or column would mislead if the names are in another.
  notes.layout = {
    ...(header.row && header.row !== grid.rows[0] ? {} : { headerRow: header.row !== undefined }),
    ...(names?.index ? {} : { headerColumn: names !== undefined }),
  };
  const width = Math.max(names?.number ?? 0, values.at(-1)?.number ?? 0);
  checkWidths(header.row ? [header.row, ...body] : body, width, grid, notes);

  const corner = names?.headings.at(-1) ?? '';
  // pandas numbers unnamed rows and columns from 0, and R from 1 in brackets; those are not names.
  const named = (labels: Cells): Cells | undefined => {
    const isIndex = isCounting(labels, 0) || labels.every((label) => /^\[,?\d+,?\]$/.test(label));
    if (!isIndex || isCornerHeading(corner) || labels.length === 0) return labels;
    notes.assume('Labels that only number the rows or columns were dropped.');
    return undefined;
  };
  const rowNames = names && named(body.map(({ cells }) => cells[names.index]));
  const columnNames =
    header.row && named(isForm ? itemNames(values) : values.map(({ headings }) => headings.at(-1) ?? ''));
  return {
    cells: body.map(({ cells }) => values.map(({ index }) => cells[index])),
    rowNames,
    columnNames,
    place: (row, column) => `${grid.unit} ${body[row].number}, column ${values[column].number}`,
    lines: { rows, columns },
    marks: grid.marks,
    storesFractions: grid.storesFractions,
    goodsInRows: hasGoodsInRows(corner, rowNames, columnNames),
    setting: statedSetting(corner),
    summaries: grid.isPlain || isPlainCorner(corner) ? 'totals' : 'any',
  };
}

/** LaTeX may put several rows on one line, but a role needs a number for each. */
function numberedApart(table: Table): Table {
  const rows = table.rows.filter(({ cells }) => cells.some(Boolean));
  if (rows.every(({ number }, index) => number !== rows[index - 1]?.number)) return table;
  return { ...table, unit: 'row', rows: rows.map(({ cells }, index) => ({ number: index + 1, cells })) };
}

/** Applies the options' roles to values that came as code. Their keys or lists of names count as row and column 0. */
export function selectLines(matrix: Matrix, notes: Notes): Matrix {
  const { cells, rowNames, columnNames } = matrix;
  const labelled = (name: string | undefined, row: Cells): Cells => (rowNames ? [name ?? '', ...row] : row);
  const rows = [
    ...(columnNames ? [{ number: 0, cells: labelled('', columnNames) }] : []),
    ...cells.map((row, index) => ({ number: index + 1, cells: labelled(rowNames?.[index], row) })),
  ];
  const numbers = indices(rows[0]?.cells.length ?? 0).map((index) => index + Number(!rowNames));
  if (cells.length === 0 || cells[0].length === 0) throw new InputError('no values were found');
  notes.source = { unit: 'row', rows, columns: numbers };
  const select = <T extends { number: number }>(
    axis: Axis,
    lines: readonly T[],
  ): { names?: T; values: T[] } => {
    const chosen = chooseRoles(axis, rows, numbers, notes.options);
    const roleOf = ({ number }: T): string | undefined => chosen.roleOf(number);
    const names =
      lines.find((line) => roleOf(line) === 'names') ??
      lines.find((line) => line.number === 0 && roleOf(line) !== 'skip');
    const values = lines.filter(
      (line) =>
        line !== names && line.number > 0 && roleOf(line) === (chosen.listsValues ? 'values' : undefined),
    );
    notes.setRoles(axis, names ? [names] : [], values);
    return { names, values };
  };
  const down = select('row', rows);
  const columns = numbers.map((number, index) => ({ number, index }));
  const across = select('column', columns);
  const valuesIn = (row: { cells: Cells }): Cells => across.values.map(({ index }) => row.cells[index]);
  const { names } = across;
  return {
    ...matrix,
    cells: down.values.map(valuesIn),
    rowNames: names && down.values.map((row) => row.cells[names.index]),
    columnNames: down.names && valuesIn(down.names),
    place: (row, column) => matrix.place(down.values[row].number - 1, across.values[column].number - 1),
    lines: { rows: linesOf('row', down.values), columns: linesOf('column', across.values) },
  };
}
