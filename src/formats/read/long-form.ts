import { listOf } from '../../explain/words';
import { InputError, quote } from '../../engine';
import { AGENT_HEADING, GOOD_HEADING, NAME_HEADING, VALUE_HEADING } from './labels';
import { fromEntries, type Matrix } from './matrix';
import type { Notes } from './notes';
import { isWord, looksNumeric } from './numbers';
import type { Axis } from './reading';
import type { ChosenRoles } from './roles';
import { checkWidths, SAMPLE_ROWS, type Grid } from './table';

/** A row per value: agent, good, value. Null if the grid is not like that. */
export function readLongForm(grid: Grid, chosen: Record<Axis, ChosenRoles>, notes: Notes): Matrix | null {
  const top = Math.max(
    0,
    grid.rows.findIndex(({ number }) => number === chosen.row.names),
  );
  const headed = { ...grid, rows: grid.rows.slice(top) };
  const header = headed.rows[0].cells;
  const listed = grid.columns.flatMap((number, index) =>
    chosen.column.roleOf(number) === 'values' ? index : [],
  );
  if (listed.length > 1 || chosen.column.names !== undefined) return null;
  const columns = namedColumns(headed, listed.at(0)) ?? guessedColumns(headed);
  if (!columns || (listed.length > 0 && listed[0] !== columns[2])) return null;
  const [agent, good, value] = columns;
  const hasHeader = isWord(header[value]);
  const body = headed.rows
    .slice(Number(hasHeader))
    .filter(({ number }) => !chosen.row.listsValues || chosen.row.roleOf(number) === 'values');
  const [agents, goods, values] = columns.map((column) => grid.columns[column]);
  notes.setRoles('row', headed.rows.slice(0, Number(hasHeader)), body);
  notes.setRoles('column', [{ number: agents }, { number: goods }], [{ number: values }]);
  checkWidths([headed.rows[0], ...body], Math.max(agents, goods, values), grid, notes);
  const entries = body.map(({ number, cells }) => {
    const place = `${grid.unit} ${number}`;
    if (!cells[agent] || !cells[good]) {
      notes.fault = [{ axis: 'row', number }];
      throw new InputError(`${place} names no ${cells[agent] ? 'good' : 'agent'}`);
    }
    return { agent: cells[agent], good: cells[good], value: cells[value], place };
  });
  notes.assume(
    `Each row was read as one value: the agent in column ${agents}, the good in column ${goods}, the value in column ${values}.`,
  );
  const others = header.filter((_, column) => !columns.includes(column));
  if (others.length > 0) notes.assume(`Other columns were skipped: ${listOf(others.map(quote))}.`);
  const { marks, storesFractions } = grid;
  return { ...fromEntries(entries, marks, notes), storesFractions, lines: { rows: [], columns: [] } };
}

function sampleColumn({ rows }: Grid, column: number): string[] {
  return rows.slice(1, SAMPLE_ROWS).map(({ cells }) => cells[column]);
}

const repeats = (cells: readonly string[]): boolean => new Set(cells).size < cells.length;

function namedColumns(grid: Grid, value?: number): number[] | null {
  const header = grid.rows[0].cells;
  const find = (heading: RegExp): number => header.findIndex((cell) => heading.test(cell));
  const agent = find(AGENT_HEADING) < 0 ? find(NAME_HEADING) : find(AGENT_HEADING);
  const columns = [agent, find(GOOD_HEADING), value ?? find(VALUE_HEADING)];
  if (columns.includes(-1) || new Set(columns).size < 3) return null;
  // Otherwise it is an ordinary table whose goods happen to be called "item" and "value".
  const isLong = sampleColumn(grid, columns[1]).some(isWord) || repeats(sampleColumn(grid, agent));
  return isLong ? columns : null;
}

function guessedColumns(grid: Grid): number[] | null {
  if (grid.columns.length !== 3) return null;
  const [first, second, third] = [0, 1, 2].map((column) => sampleColumn(grid, column));
  const named = [first, second].every((cells) => cells.every(isWord));
  if (!named || !third.some(looksNumeric) || !repeats(second) || !repeats(first)) return null;
  const [left, right] = grid.rows[0].cells;
  return GOOD_HEADING.test(left) || AGENT_HEADING.test(right) ? [1, 0, 2] : [0, 1, 2];
}
