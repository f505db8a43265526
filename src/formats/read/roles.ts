import { InputError, quote } from '../../engine';
import { ROLE_OPTIONS, type Axis, type LineChoice, type ReadOptions, type Role, type Row } from './reading';

/** What the options say about the rows, or about the columns, of one table. */
export interface ChosenRoles {
  /** The line that is to hold the names. */
  readonly names?: number;
  /** Whether the options list the lines of values, so that no other holds any. */
  readonly listsValues: boolean;
  /** Whether the options leave any line out, or may do so. */
  readonly isPartial: boolean;
  /** Undefined for a line that the options do not mention. */
  readonly roleOf: (number: number) => Role | undefined;
  /** Whether the line is listed for values on its own, and not just as part of a range. */
  readonly isSingledOut: (number: number) => boolean;
}

/** Names win over skipping, and skipping over values. `columns` are the numbers of the rows' cells. */
export function chooseRoles(
  axis: Axis,
  rows: readonly Row[],
  columns: readonly number[],
  options: ReadOptions,
): ChosenRoles {
  const keys = ROLE_OPTIONS[axis];
  const [first, last] =
    axis === 'row' ? [rows[0]?.number, rows.at(-1)?.number] : [columns[0], columns.at(-1)];
  const absent = (number: number): InputError =>
    new InputError(`${axis} ${number} was asked for, but the ${axis}s run from ${first} to ${last}`);
  const numbersOf = (line: number | string): number[] => {
    if (typeof line === 'string') return findLines(axis, line, rows, columns);
    if (line < (first ?? 0) || line > (last ?? 0)) throw absent(line);
    return [line];
  };
  const resolve = (lines: readonly LineChoice[] = []): { singles: Set<number>; all: Set<number> } => {
    const singles = new Set(lines.flatMap((line) => (typeof line === 'object' ? [] : numbersOf(line))));
    const all = new Set(singles);
    for (const range of lines.filter((line) => typeof line === 'object')) {
      if (range.first > (last ?? 0)) throw absent(range.first);
      const end = Math.min(range.last ?? Infinity, last ?? 0);
      for (let number = range.first; number <= end; number++) all.add(number);
    }
    return { singles, all };
  };

  const named = options[keys.names];
  const names = named === undefined ? undefined : numbersOf(named)[0];
  const [values, skipped] = [resolve(options[keys.values]), resolve(options[keys.skip])];
  const listsValues = options[keys.values] !== undefined;
  return {
    names,
    listsValues,
    isPartial: listsValues || skipped.all.size > 0,
    roleOf(number) {
      if (number === names) return 'names';
      if (skipped.all.has(number)) return 'skip';
      return values.all.has(number) ? 'values' : undefined;
    },
    isSingledOut: (number) => values.singles.has(number),
  };
}

/** The columns under a heading, or the rows beside a name: where the text first appears, reading from the corner. */
function findLines(axis: Axis, text: string, rows: readonly Row[], columns: readonly number[]): number[] {
  const holders = rows.filter(({ cells }) => cells.includes(text));
  if (holders.length === 0) throw new InputError(`no ${axis} is called ${quote(text)}`);
  if (axis === 'column') return columns.filter((_, column) => holders[0].cells[column] === text);
  const leftmost = holders.reduce((min, { cells }) => Math.min(min, cells.indexOf(text)), Infinity);
  return holders.filter(({ cells }) => cells[leftmost] === text).map(({ number }) => number);
}
