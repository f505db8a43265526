import { quote } from '../../engine';
import type { Matrix } from './matrix';
import type { Line } from './reading';

/** The agents, or the items, as the input has them. */
export interface Side {
  readonly names?: readonly string[];
  /** Empty for a table with a row per value. */
  readonly lines: readonly Line[];
}

/** The input the right way round. Agents and items go by their indices in it. */
interface Oriented {
  readonly agents: Side;
  readonly items: Side;
  /** These agents' cells for these items, a row for each agent. */
  readonly select: (agents: readonly number[], items: readonly number[]) => Matrix;
}

export const pick = <T>(list: readonly T[], places: readonly number[]): T[] =>
  places.map((place) => list[place]);

export const namesAt = ({ names }: Side, places: readonly number[]): string[] | undefined =>
  names && pick(names, places);

export function orient(written: Matrix, transpose: boolean): Oriented {
  const { rows = [], columns = [] } = written.lines ?? {};
  const sides = [
    { names: written.rowNames, lines: rows },
    { names: written.columnNames, lines: columns },
  ];
  const [agents, items] = transpose ? sides.reverse() : sides;
  const linesAt = ({ lines }: Side, places: readonly number[]): Line[] =>
    places.flatMap((place) => lines[place] ?? []);
  const select = (down: readonly number[], across: readonly number[]): Matrix => ({
    ...written,
    rowNames: namesAt(agents, down),
    columnNames: namesAt(items, across),
    lines: { rows: linesAt(agents, down), columns: linesAt(items, across) },
    cells: down.map((agent) =>
      transpose ? across.map((item) => written.cells[item][agent]) : pick(written.cells[agent], across),
    ),
    place(row, column) {
      const [agent, item] = [down[row], across[column]];
      const names = [agents.names?.[agent], items.names?.[item]].flatMap((name) => (name ? quote(name) : []));
      const place = transpose ? written.place(item, agent) : written.place(agent, item);
      return place && names.length > 0 ? `${place} (${names.join(', ')})` : place || names.join(', ');
    },
  });
  return { agents, items, select };
}
