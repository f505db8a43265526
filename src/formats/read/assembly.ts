import { listOf } from '../../content/words';
import {
  checkSize,
  countOf,
  createInstance,
  distinctNames,
  indices,
  InputError,
  LIMITS,
  quote,
  type Instance,
} from '../../engine';
import { MARGIN_HEADING, TOTAL_HEADING } from './labels';
import { selectLines } from './layout';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { readNumbers } from './numbers';
import { dropTotals, withoutTotalFormulas } from './totals';
import { dropWeights } from './weights';

/** The last stage of every format: turns the matrix the right way, applies the limits, and reads values and names. */
export function toInstance(found: Matrix, notes: Notes): Instance {
  const written = found.lines ? dropWeights(found, notes) : selectLines(found, notes);
  const transpose = notes.options.transpose ?? written.goodsInRows ?? false;
  notes.layout = { ...notes.layout, transpose };
  if (transpose) notes.assume('Each row was read as a good, and each column as an agent.');
  const [height, width] = [written.cells.length, written.cells[0]?.length ?? 0];
  if (height === 0 || width === 0) throw new InputError('no values were found');
  const [agentCount, goodCount] = transpose ? [width, height] : [height, width];
  const [agentNames, goodNames] = transpose
    ? [written.columnNames, written.rowNames]
    : [written.rowNames, written.columnNames];
  const spare = (names?: readonly string[]): number =>
    Number(
      TOTAL_HEADING.test(names?.at(-1) ?? '')
        ? written.summaries !== undefined
        : written.summaries === 'any' && MARGIN_HEADING.test(names?.at(-1) ?? ''),
    );
  const { rows = [], columns = [] } = written.lines ?? {};
  const [agentLines, goodLines] = transpose ? [columns, rows] : [rows, columns];
  checkSize(1, Math.max(1, goodCount - spare(goodNames)));
  const taken = takeRows(agentCount, spare(agentNames), notes);
  if (notes.options.rows && spare(agentNames) > 0) notes.skip(agentLines[agentCount - 1]);
  const matrix: Matrix = {
    ...written,
    rowNames: agentNames && taken.map((agent) => agentNames[agent]),
    columnNames: goodNames,
    lines: { rows: taken.flatMap((agent) => agentLines[agent] ?? []), columns: goodLines },
    cells: taken.map((agent) => (transpose ? written.cells.map((row) => row[agent]) : written.cells[agent])),
    place: (row, good) => {
      const names = [agentNames?.[taken[row]], goodNames?.[good]].flatMap((name) =>
        name ? quote(name) : [],
      );
      const place = transpose ? written.place(good, taken[row]) : written.place(taken[row], good);
      return place && names.length > 0 ? `${place} (${names.join(', ')})` : place || names.join(', ');
    },
  };
  const numbers = { ...matrix, cells: readNumbers(withoutTotalFormulas(matrix, notes), notes) };
  const { cells, rowNames, columnNames } = written.summaries ? dropTotals(numbers, notes) : numbers;
  if (written.summaries && areRankings(cells)) {
    notes.assume(
      `Every agent gives the numbers 1 to ${cells[0].length} once each. They were read as values, so more is better; if they are ranks, turn them into points first.`,
    );
  }
  const instance = createInstance(cells, rowNames, columnNames);
  return { ...instance, agents: distinct(instance.agents, notes), goods: distinct(instance.goods, notes) };
}

function areRankings(cells: Matrix['cells']): boolean {
  const ranks = indices(cells[0].length).map((rank) => `${rank + 1}`);
  const ranksAll = (row: readonly string[]): boolean => {
    const given = new Set(row);
    return ranks.every((rank) => given.has(rank));
  };
  return cells.length > 1 && ranks.length > 2 && cells.every(ranksAll);
}

/** `spare` is 1 if the last row may turn out to be a total, which does not count against the limit. */
function takeRows(count: number, spare: number, notes: Notes): number[] {
  const { rows } = notes.options;
  const available = count - spare;
  if (!rows && available <= LIMITS.agents) return indices(count);
  notes.availableRows = available;
  if (!rows) throw new InputError(`there are ${countOf(available, 'agent')}; the limit is ${LIMITS.agents}`);
  const { first } = rows;
  const last = Math.min(rows.last, available);
  if (!Number.isInteger(first) || !Number.isInteger(last) || first < 1 || first > last) {
    throw new InputError(`rows ${first} to ${rows.last} were asked for, but they run from 1 to ${available}`);
  }
  checkSize(last - first + 1, 1);
  notes.assume(`Only agents ${first} to ${last} of ${available.toLocaleString('en')} were taken.`);
  return indices(last - first + 1).map((row) => row + first - 1);
}

function distinct(names: readonly string[], notes: Notes): string[] {
  const result = distinctNames(names);
  const numbered = result.filter((name, index) => name !== names[index]).map(quote);
  if (numbered.length > 0) notes.assume(`Repeated names were numbered: ${listOf(numbered)}.`);
  return result;
}
