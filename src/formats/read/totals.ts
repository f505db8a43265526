import { quote, scaleRow } from '../../engine';
import { TOTAL_HEADING } from './labels';
import type { Matrix } from './matrix';
import type { Notes } from './notes';

type Lines = readonly (readonly string[])[];

/** Spreadsheets show rounded numbers, so a total may be off by one part in this many. */
const ROUNDING = 200n;
const NEARNESS = 10n;

/** Drops at most one column and one row of totals. The name must say so, and the numbers agree. */
export function dropTotals(matrix: Matrix, notes: Notes): Matrix {
  const without = <T>(list: readonly T[], index: number): T[] => list.filter((_, other) => other !== index);
  const column = findTotal(matrix.columnNames, () => matrix.cells, 'good', notes);
  const cells = matrix.cells.map((line) => without(line, column));
  const columns = (): Lines => cells[0].map((_, good) => cells.map((line) => line[good]));
  const row = findTotal(matrix.rowNames, columns, 'agent', notes);
  return {
    ...matrix,
    cells: without(cells, row),
    rowNames: matrix.rowNames && without(matrix.rowNames, row),
    columnNames: matrix.columnNames && without(matrix.columnNames, column),
  };
}

/** The place in each line that holds the sum of the rest, or -1. */
function findTotal(
  names: readonly string[] | undefined,
  getLines: () => Lines,
  noun: 'agent' | 'good',
  notes: Notes,
): number {
  if (!names || names.length < 2) return -1;
  const average = names.find((name) => /^(?:average|mean|median)$/i.test(name));
  if (average) notes.assume(`${quote(average)} was kept as one of the ${noun}s.`);
  const named = names.findLastIndex((name) => TOTAL_HEADING.test(name));
  const unnamed = names.length > 2 && names.at(-1) === '' && names.at(-2) !== '';
  if (named < 0 && !unnamed) return -1;
  const index = named < 0 ? names.length - 1 : named;
  const lines = getLines();
  const agrees = (line: readonly string[]): boolean => addsUp(line, index, ROUNDING);
  if (named < 0 && !lines.every(agrees)) return -1;
  const label = named < 0 ? `the unnamed last ${noun}` : quote(names[index]);
  const answers = [
    [true, 'A total: leave it out'],
    [false, `${noun === 'agent' ? 'An' : 'A'} ${noun}: keep it`],
  ] as const;
  // A total may be left blank. One that is near the sum, or right for some lines only, may be out of date.
  const isRight = lines.every((line) => line[index] === '0' || agrees(line));
  const isNear = lines.some((line) => line[index] !== '0' && addsUp(line, index, NEARNESS));
  const question = isRight
    ? `What is ${label}?`
    : `${label} is not the sum of the other ${noun}s throughout. What is it?`;
  const isTotal = notes.ask(
    'totals',
    question,
    isRight || isNear ? answers : answers.toReversed(),
    isRight || !isNear,
  );
  notes.assume(
    isTotal
      ? `The totals over all ${noun}s (${label}) were dropped.`
      : `${label} was kept as one of the ${noun}s.`,
  );
  return isTotal ? index : -1;
}

function addsUp(line: readonly string[], index: number, parts: bigint): boolean {
  const { units } = scaleRow(line);
  const gap = units.reduce((sum, amount) => sum + amount, 0n) - 2n * units[index];
  return (gap < 0n ? -gap : gap) * parts <= units[index];
}
