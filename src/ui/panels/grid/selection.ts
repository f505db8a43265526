import { columnCount, columnsOf } from '../../../document/columns';
import type { Doc } from '../../../document/document';

/** The row of the goods' names, and the column of the agents'. */
export const NAMES = -1;

/** Values have an agent's row and a good's column. By hand, the row after the last agent holds the owners. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** `active` takes the typing; `corner` is the far end of the range. */
export interface Selection {
  readonly active: Cell;
  readonly corner: Cell;
}

export interface CellRange {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
}

export const single = (cell: Cell): Selection => ({ active: cell, corner: cell });

export const sameCell = (a: Cell, b: Cell): boolean => a.row === b.row && a.column === b.column;

export function kindOf(
  { row, column }: Cell,
  { instance }: Doc,
): 'agent' | 'good' | 'heading' | 'owner' | 'value' {
  if (column === NAMES) return 'agent';
  if (row === NAMES) return column < instance.goods.length ? 'good' : 'heading';
  return row === instance.agents.length ? 'owner' : 'value';
}

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** The nearest cell that exists. The corner above the agents' names is not one. */
function nearestCell({ row, column }: Cell, { instance, mode }: Doc): Cell {
  const lastAgent = instance.agents.length - 1;
  if (column <= NAMES) return { row: clamp(row, 0, lastAgent), column: NAMES };
  const nearest = Math.min(column, columnCount(instance) - 1);
  const hasOwner = mode === 'hand' && nearest < instance.goods.length;
  return {
    row: clamp(row, NAMES, hasOwner ? lastAgent + 1 : lastAgent),
    column: nearest,
  };
}

/** The selection within the document. A range covers values only. */
export function fitted({ active, corner }: Selection, doc: Doc): Selection {
  const cell = nearestCell(active, doc);
  if (kindOf(cell, doc) !== 'value') return single(cell);
  const row = clamp(corner.row, 0, doc.instance.agents.length - 1);
  const column = clamp(corner.column, 0, columnCount(doc.instance) - 1);
  return { active: cell, corner: { row, column } };
}

export function rangeOf({ active, corner }: Selection): CellRange {
  return {
    top: Math.min(active.row, corner.row),
    left: Math.min(active.column, corner.column),
    rows: Math.abs(active.row - corner.row) + 1,
    columns: Math.abs(active.column - corner.column) + 1,
  };
}

export function covers({ top, left, rows, columns }: CellRange, { row, column }: Cell): boolean {
  return row >= top && row < top + rows && column >= left && column < left + columns;
}

/** Where Tab leads: along the row and on to the next. Null past either end, where focus leaves the grid. */
export function tabFrom({ row, column }: Cell, direction: 1 | -1, { instance }: Doc): Cell | null {
  const width = columnCount(instance);
  if (column + direction >= 0 && column + direction < width) return { row, column: column + direction };
  const next = row + direction;
  if (next < 0 || next >= instance.agents.length) return null;
  return { row: next, column: direction === 1 ? 0 : width - 1 };
}

/** What the cell shows, and what editing it starts from. */
export function textOf(cell: Cell, doc: Doc): string {
  const { agents } = doc.instance;
  const { headings, rows } = columnsOf(doc.instance);
  const { row, column } = cell;
  const kind = kindOf(cell, doc);
  if (kind === 'agent') return agents[row];
  if (row === NAMES) return headings[column];
  if (kind === 'owner') return agents[doc.owners?.[column] ?? -1] ?? '';
  return doc.drafts.find(({ agent, good }) => agent === row && good === column)?.text ?? rows[row][column];
}
