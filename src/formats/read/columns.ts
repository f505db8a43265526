import { listOf } from '../../content/words';
import { indices, quote } from '../../engine';
import { AGENT_HEADING, INDEX_HEADING, NAME_HEADING, REMARK_HEADING, TIME_HEADING } from './labels';
import type { Notes } from './notes';
import { isWord, looksNumeric } from './numbers';
import { isCounting, SAMPLE_ROWS, selectColumns, type TrimmedTable } from './table';

const DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}(?:$|[ T,])|^\d{4}[-/]\d\d?[-/]\d/;
const EMAIL = /^[^\s@]+@[^\s@]+$/;
/** A form's grid question heads each column "How much is it worth? [Piano]". */
const GRID_QUESTION = /^[^[]*\[(.+)\]$/;

/** Keeps the names, moved to the front, and the answers; drops times, addresses, remarks and row numbers. */
export function dropSurveyColumns(grid: TrimmedTable, notes: Notes): TrimmedTable {
  const [header, ...body] = grid.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  if (body.length === 0 || notes.options.headerRow === false) return grid;
  const all = indices(header.length);
  const answers = (column: number): string[] => body.map((cells) => cells[column]).filter(Boolean);
  const allMatch = (column: number, pattern: RegExp): boolean =>
    answers(column).length > 0 && answers(column).every((cell) => pattern.test(cell));
  const isText = (column: number): boolean => !answers(column).some(looksNumeric);
  const isStamp = (column: number): boolean =>
    TIME_HEADING.test(header[column])
      ? isText(column) || allMatch(column, DATE) || (column === 0 && /stamp/i.test(header[0]))
      : column === 0 && isWord(header[0]) && !AGENT_HEADING.test(header[0]) && allMatch(0, DATE);

  const isForm = all.some(isStamp);
  const holdsNames = (column: number): boolean => answers(column).some(isWord) && !isStamp(column);
  const headed = (heading: RegExp): number | undefined =>
    all.find((column) => heading.test(header[column]) && (holdsNames(column) || (isForm && column < 3)));
  const isRowNumber =
    (header[0] === '' || INDEX_HEADING.test(header[0])) && isCounting(answers(0)) && header.length > 2;
  const names =
    headed(NAME_HEADING) ??
    headed(AGENT_HEADING) ??
    (isForm
      ? (all.find((column) => isText(column) && holdsNames(column) && !REMARK_HEADING.test(header[column])) ??
        all.find((column) => allMatch(column, EMAIL)))
      : isRowNumber && isWord(header[1]) && body.length > 1 && answers(1).length > 0 && isText(1)
        ? 1
        : all.find((column) => header[column] === '' && holdsNames(column) && isText(column) && !isText(0)));
  // A text in the first column with no heading that we know is the agent's name.
  const kept = names ?? (isForm ? undefined : 0);
  const isExtra = (column: number): boolean =>
    isStamp(column) ||
    allMatch(column, EMAIL) ||
    (REMARK_HEADING.test(header[column]) && (isText(column) || isForm || column < (names ?? 0))) ||
    (column < (names ?? 0) &&
      (isText(column) || AGENT_HEADING.test(header[column]) || (column === 0 && isRowNumber)));
  const dropped = all.filter((column) => column !== kept && isExtra(column));
  if (dropped.length === 0 && !names) return grid;

  if (dropped.length > 0) {
    const labels = dropped.map((column) => (header[column] ? quote(header[column]) : 'the row numbers'));
    notes.assume(`Columns that hold no values were skipped: ${listOf(labels)}.`);
  }
  const rest = all.filter((column) => column !== kept && !dropped.includes(column));
  const selected = selectColumns(grid, kept === undefined ? rest : [kept, ...rest]);
  const [first] = selected.rows;
  const cells = first.cells.map((cell, column) => {
    if (column === 0 && names !== undefined && (isForm || NAME_HEADING.test(cell))) return 'Name';
    return isForm ? cell.replace(GRID_QUESTION, '$1') : cell;
  });
  return { ...selected, rows: selected.rows.with(0, { ...first, cells }) };
}
