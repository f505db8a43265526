import { quote } from '../../engine';
import { WEIGHT_HEADING } from './labels';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import type { Line } from './reading';

/** A table's row or column of weights or entitlements is neither an agent nor a good. */
export function dropWeights(matrix: Matrix, notes: Notes): Matrix {
  const { cells, rowNames, columnNames, lines, place } = matrix;
  if (!lines) return matrix;
  const find = (names: readonly string[] = [], side: readonly Line[]): number => {
    const index = names.findIndex((name) => WEIGHT_HEADING.test(name));
    if (index < 0 || names.length < 2 || notes.isSingledOut(side[index])) return Infinity;
    if (matrix.summaries !== 'any') {
      notes.assume(
        `${quote(names[index])} was kept as values, not weights, since the table is laid out as an export.`,
      );
      return Infinity;
    }
    notes.skip(side[index]);
    notes.assume(
      `${quote(names[index])} was skipped: weights are not used, and every agent counts the same.`,
    );
    return index;
  };
  const [row, column] = [find(rowNames, lines.rows), find(columnNames, lines.columns)];
  if (row === Infinity && column === Infinity) return matrix;
  return {
    ...matrix,
    cells: cells.toSpliced(row, 1).map((line) => line.toSpliced(column, 1)),
    rowNames: rowNames?.toSpliced(row, 1),
    columnNames: columnNames?.toSpliced(column, 1),
    lines: { rows: lines.rows.toSpliced(row, 1), columns: lines.columns.toSpliced(column, 1) },
    place: (down, across) => place(down + Number(down >= row), across + Number(across >= column)),
  };
}
