import { InputError } from '../../engine';
import { MORE_AGENTS, MORE_GOODS } from '../latex-symbols';
import type { Row } from './reading';
import type { Table } from './table';

export interface Part {
  readonly table: Table;
  /** The line before its `\begin`. */
  readonly above: string | undefined;
}

/** A table that was written in parts, to fit a page, is one table again. */
export function joinParts(parts: readonly Part[]): Table[] {
  return runs(parts, [MORE_GOODS, MORE_AGENTS]).map((run) => {
    if (run.length === 1) return run[0].table;
    const [first, ...rest] = runs(run, [MORE_GOODS]).map(sideBySide);
    for (const [header] of rest) {
      if (header?.cells.join('&') !== first[0]?.cells.join('&')) throw mismatch(header, 'goods');
    }
    return { ...run[0].table, rows: [...first, ...rest.flatMap((rows) => rows.slice(1))] };
  });
}

/** Groups each part with the ones after it that have one of the markers. */
function runs(parts: readonly Part[], markers: readonly (string | undefined)[]): Part[][] {
  const groups: Part[][] = [];
  for (const part of parts) {
    if (groups.length === 0 || !markers.includes(part.above)) groups.push([]);
    groups[groups.length - 1].push(part);
  }
  return groups;
}

function sideBySide(parts: readonly Part[]): Row[] {
  const [first, ...rest] = parts.map(({ table }) => table.rows.filter(({ cells }) => cells.some(Boolean)));
  const names = (rows: readonly Row[]): string => rows.map(({ cells }) => cells[0]).join('&');
  for (const rows of rest) if (names(rows) !== names(first)) throw mismatch(rows[0], 'agents');
  for (const rows of [first, ...rest]) {
    const uneven = rows.find(({ cells }) => cells.length !== rows[0].cells.length);
    if (uneven) throw new InputError(`line ${uneven.number}: this row and its header differ in length`);
  }
  return first.map((row, index) => ({
    ...row,
    cells: [...row.cells, ...rest.flatMap((rows) => rows[index].cells.slice(1))],
  }));
}

function mismatch(row: Row | undefined, names: 'agents' | 'goods'): InputError {
  const place = row ? `line ${row.number}: this` : 'an empty';
  return new InputError(`${place} part of the table has other ${names} than the part before`);
}
