import { checkSize, countOf, InputError, LIMITS, quote, type Setting } from '../../engine';
import type { Notes } from './notes';
import type { Line } from './reading';

/** The decimal mark that a format suggests. In code it is certainly the point. */
export type Marks = 'code' | 'point' | 'comma' | undefined;

/** A rectangle of value cells as they were written, apart from their names. */
export interface Matrix {
  readonly cells: readonly (readonly string[])[];
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
  /** Where a cell stands in the input. Empty if its names say it all. */
  readonly place: (row: number, column: number) => string;
  readonly marks: Marks;
  /** Which lines of the input the rows and columns are. Empty for a table with a row per value. */
  readonly lines?: { readonly rows: readonly Line[]; readonly columns: readonly Line[] };
  /** Whether 40% stands for a stored 0.4, as in a workbook. */
  readonly storesFractions?: boolean;
  readonly goodsInRows?: boolean;
  /** What the table's corner states. */
  readonly setting?: Setting;
  /** Which rows and columns may sum up the others: those called Total, or also those called All or Mean. */
  readonly summaries?: 'totals' | 'any';
}

interface NamedValue {
  readonly agent: string;
  readonly good: string;
  readonly value: string;
  readonly place: string;
}

/** A few sparse entries can span a vast rectangle; no file within the limits fills one larger than this. */
export const MAX_CELLS = LIMITS.bytes / 2;

/** Matches goods by name, in order of first appearance. `agents` may name some who have no entry. */
export function fromEntries(
  entries: readonly NamedValue[],
  marks: Marks,
  notes: Notes,
  agents: readonly string[] = [],
): Matrix {
  const rowNames = [...new Set([...agents, ...entries.map(({ agent }) => agent)])];
  const columnNames = [...new Set(entries.map(({ good }) => good))];
  if (rowNames.length * columnNames.length > MAX_CELLS) checkSize(rowNames.length, columnNames.length);
  const [rows, columns] = [rowNames, columnNames].map((names) => new Map(names.map((name, i) => [name, i])));
  const grid = rowNames.map(() => columnNames.map((): NamedValue | null => null));
  for (const entry of entries) {
    const [row, column] = [grid[rows.get(entry.agent) ?? 0], columns.get(entry.good) ?? 0];
    const earlier = row[column];
    if (earlier) {
      const places = entry.place && `, at ${earlier.place} and ${entry.place}`;
      throw new InputError(
        `the value of ${quote(entry.good)} to ${quote(entry.agent)} is given twice${places}`,
      );
    }
    row[column] = entry;
  }
  const missing = rowNames.length * columnNames.length - entries.length;
  if (missing > 0) {
    notes.assume(
      `Goods were matched by name, and ${countOf(missing, 'missing value')} ${missing === 1 ? 'was' : 'were'} read as 0.`,
    );
  }
  return {
    cells: grid.map((row) => row.map((entry) => entry?.value ?? '0')),
    rowNames,
    columnNames,
    place: (row, column) => grid[row][column]?.place ?? '',
    marks,
  };
}
