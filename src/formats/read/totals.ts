import { listOf } from '../../explain/words';
import { indices, magnitude, quote, scaleRow } from '../../engine';
import { MARGIN_HEADING, TOTAL_HEADING } from './labels';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { isFormula } from './numbers';
import type { Line } from './reading';

type Lines = readonly (readonly string[])[];

/** The agents, or the goods, of a matrix. */
interface Side {
  readonly noun: 'agent' | 'good';
  readonly names: readonly string[];
  readonly lines: readonly Line[];
  /** Lists of values, each with one for every name. */
  readonly values: () => Lines;
  /** Whether a name such as "All" or "Mean" may be a summary. */
  readonly hasMargins: boolean;
  /** Whether both sides end with the same such name, as in a pivot table. */
  readonly isPivot: boolean;
}

/** Spreadsheets show rounded numbers, so a total may be off by one part in this many. */
const ROUNDING = 200n;
/** A total that is off by no more than one part in this many may only be out of date. */
const NEARNESS = 10n;

/** The rows and columns that are not totals. A total must be named as one, and its numbers must add up. */
export function withoutTotals(matrix: Matrix, notes: Notes): { rows: number[]; columns: number[] } {
  const { cells, rowNames = [], columnNames = [], lines, summaries } = matrix;
  const isPivot = rowNames.at(-1) === columnNames.at(-1);
  const remaining = (count: number, side: Omit<Side, 'hasMargins' | 'isPivot'>): number[] => {
    const hasMargins = summaries === 'any';
    const dropped = new Set(summaries && findSummaries({ ...side, hasMargins, isPivot }, notes));
    for (const index of dropped) notes.skip(side.lines[index]);
    return indices(count).filter((index) => !dropped.has(index));
  };
  const columns = remaining(cells[0].length, {
    noun: 'good',
    names: columnNames,
    lines: lines?.columns ?? [],
    values: () => cells,
  });
  const values = (): Lines => columns.map((good) => cells.map((line) => line[good]));
  const rows = remaining(cells.length, { noun: 'agent', names: rowNames, lines: lines?.rows ?? [], values });
  return { rows, columns };
}

/** A total whose formula was never calculated is as good as blank, since it is dropped. */
export function withoutTotalFormulas(matrix: Matrix, notes: Notes): Matrix {
  const { rowNames, columnNames, lines, summaries } = matrix;
  if (!summaries || notes.options.totals === false) return matrix;
  const totalIn = (names: readonly string[] = [], side: readonly Line[] = []): number => {
    const total = names.findLastIndex((name) => TOTAL_HEADING.test(name));
    return total < 0 || names.length < 2 || notes.isSingledOut(side[total]) ? -1 : total;
  };
  const [row, column] = [totalIn(rowNames, lines?.rows), totalIn(columnNames, lines?.columns)];
  const isOpen = (cell: string): boolean => isFormula(cell) || cell === '';
  const blankRow = matrix.cells[row]?.every(isOpen);
  const blankColumn = column >= 0 && matrix.cells.every((cells) => isOpen(cells[column]));
  if (!blankRow && !blankColumn) return matrix;
  const cells = matrix.cells.map((line, agent) =>
    line.map((cell, good) => ((blankRow && agent === row) || (blankColumn && good === column) ? '0' : cell)),
  );
  return { ...matrix, cells };
}

function findSummaries(side: Side, notes: Notes): number[] {
  const { noun, names, lines } = side;
  if (names.length < 2) return [];
  const total = names.findLastIndex((name) => TOTAL_HEADING.test(name));
  const candidate = findCandidate(side, total, notes.chosen?.[lines[0].axis].isPartial ?? false);
  const places = candidate?.places.filter((index) => !notes.isSingledOut(lines[index])) ?? [];
  let dropped: readonly number[] = [];
  if (candidate && places.length > 0) {
    const { isRight, isNear = false } = candidate;
    const label = listOf(
      places.map((index) => (names[index] ? quote(names[index]) : `the unnamed last ${noun}`)),
    );
    const question = isRight
      ? `What ${places.length > 1 ? 'are' : 'is'} ${label}?`
      : `${quote(names[total])} is not the sum of the other ${noun}s throughout. What is it?`;
    const isTotal = notes.askYesNo('totals', question, {
      yes: 'A total: leave it out',
      no: `${noun === 'agent' ? 'An' : 'A'} ${noun}: keep it`,
      byDefault: isRight || isNear,
      conventional: isRight || !isNear,
    });
    if (isTotal) {
      notes.assume(`The totals over all ${noun}s (${label}) were dropped.`);
      dropped = places;
    }
  }
  names.forEach((name, index) => {
    if ((index === total || MARGIN_HEADING.test(name)) && !dropped.includes(index)) {
      notes.assume(`${quote(name)} was kept as one of the ${noun}s.`);
    }
  });
  return [...dropped];
}

/** What may be a summary. With `isPartial` the user has left lines out, so that no sum can be expected to agree. */
function findCandidate(
  { names, values, hasMargins, isPivot }: Side,
  total: number,
  isPartial: boolean,
): { places: number[]; isRight: boolean; isNear?: boolean } | undefined {
  const last = names.length - 1;
  const margin = hasMargins ? names.findIndex((name) => MARGIN_HEADING.test(name)) : -1;
  const unnamed = last > 1 && names[last] === '' && names[last - 1] !== '' ? last : -1;
  if (Math.max(total, margin, unnamed) < 0) return undefined;
  const lines = values();
  // What follows a summary of everything before it, such as "Fair share" below "Total", is a summary too.
  const closes = (index: number, mayBeMean: boolean): boolean =>
    index > 1 &&
    lines.some((line) => line[index] !== '0') &&
    (mayBeMean ? [1, index] : [1]).some((divisor) =>
      lines.every((line) => addsUp(line.slice(0, index + 1), index, ROUNDING, divisor)),
    );
  const from = (index: number): { places: number[]; isRight: boolean } => ({
    places: indices(names.length).slice(index),
    isRight: true,
  });
  const isMargin = margin > 0 && ((margin === last && (isPivot || isPartial)) || closes(margin, true));
  if (isMargin && (total < 0 || margin < total)) return from(margin);
  const sumsRest = (index: number): boolean =>
    index >= 0 &&
    last > 1 &&
    lines.some((line) => line[index] !== '0') &&
    lines.every((line) => addsUp(line, index, ROUNDING));
  if (total < 0 && sumsRest(margin)) return { places: [margin], isRight: true };
  if (total < 0) return sumsRest(unnamed) ? from(unnamed) : undefined;
  // A total may be left blank. One that is near the sum, or right for some lines only, may be out of date.
  const isRight = lines.every((line) => line[total] === '0' || addsUp(line, total, ROUNDING));
  if (!isRight && closes(total, false)) return from(total);
  if (isPartial && !isRight && total > 0) return { ...from(total), isRight: total === last, isNear: true };
  const isNear = lines.some((line) => line[total] !== '0' && addsUp(line, total, NEARNESS));
  return { places: [total], isRight, isNear };
}

/** Whether the value at `index` is the sum of the rest over `divisor`, to one in `parts`. */
function addsUp(line: readonly string[], index: number, parts: bigint, divisor = 1): boolean {
  const { units } = scaleRow(line, 'mixed');
  const claimed = units[index] * BigInt(divisor);
  const gap = units.reduce((sum, amount) => sum + amount, 0n) - units[index] - claimed;
  return magnitude(gap) * parts <= magnitude(claimed);
}
