import { listOf } from '../../explain/words';
import { quote } from '../../engine';
import { askLabels, type Header } from './headers';
import {
  AGENT_HEADING,
  FORM_HEADING,
  GOOD_HEADING,
  ID_HEADING,
  INDEX_HEADING,
  isCornerHeading,
  isPlainCorner,
  METADATA_HEADING,
  NAME_HEADING,
} from './labels';
import type { Notes } from './notes';
import { isDate, isFaultyNumber, isWord, looksNumeric, mostlyWords } from './numbers';
import { chooseQuestion } from './questions';
import type { ChosenRoles } from './roles';
import { isCounting, SAMPLE_ROWS, type Column, type Grid } from './table';

interface ColumnRoles {
  readonly names?: Column;
  readonly values: readonly Column[];
  /** Whether the table is a survey's export, with the times or other records that the form adds. */
  readonly isForm: boolean;
}

const EMAIL = /^[^\s@]+@[^\s@]+$/;
/** Someone answers an open question with a number, so text needs only this many words to each number. */
const WORDS_PER_NUMBER = 3;
/** Names are different for at least this share of the rows. Answers such as "Agree" are not. */
const DISTINCT_SHARE = 0.8;

const isHeaded = ({ headings }: Column, pattern: RegExp): boolean =>
  headings.some((text) => pattern.test(text));
const holdsOnly = ({ sample }: Column, test: (cell: string) => boolean): boolean =>
  sample.length > 0 && sample.every(test);

function labelOf({ headings, number }: Column): string {
  return headings.length > 0 ? quote(headings[headings.length - 1]) : `column ${number}`;
}

/** Finds the column of names and those of values. Text, row numbers and what a form records are neither. */
export function findColumns(grid: Grid, header: Header, chosen: ChosenRoles, notes: Notes): ColumnRoles {
  const columns = grid.columns.map((number, index) => describe(number, index, header));
  const isForm = !grid.isPlain && !columns[0].headings.some(isPlainCorner) && columns.some(marksForm);
  const isFree = (column: Column): boolean =>
    chosen.roleOf(column.number) !== 'values' ||
    (!chosen.isSingledOut(column.number) && holdsText(column, isForm));
  const free = new Set(columns.filter(isFree));
  const findNames = (): Column | undefined => {
    // Detection runs even when the user has chosen, so that its question stays on screen.
    const detected = columns.length > 1 ? detectNames([...free], header, isForm, notes) : undefined;
    const { headerColumn } = notes.options;
    return headerColumn === false ? undefined : (detected ?? (headerColumn ? columns[0] : undefined));
  };
  const names = columns.find(({ number }) => number === chosen.names) ?? findNames();
  if (names && names.index > 0 && names.number !== chosen.names) {
    notes.assume(`The names were taken from ${labelOf(names)}.`);
  }

  const isSurvey = isForm && columns.some((column) => showsOtherQuestions(column, names));
  const holdsNoValues = (column: Column): boolean => {
    const precedesNames = column.index < (names?.index ?? 0);
    if (holdsText(column, isForm) || (isSurvey && column.sample.length === 0)) return true;
    if (isHeaded(column, METADATA_HEADING)) {
      return isForm || precedesNames || (header.body.length > 0 && !column.sample.some(looksNumeric));
    }
    return precedesNames && (isHeaded(column, AGENT_HEADING) || isRowNumber(column));
  };
  const others = columns.filter((column) => column !== names);
  const numeric = others.filter((column) => !holdsNoValues(column));
  // The question is asked even when the user has chosen, so that it stays on screen.
  const answers = isForm ? chooseQuestion(numeric, isSurvey, notes) : numeric;
  const listed = others.filter(({ number }) => chosen.roleOf(number) === 'values');
  const selected = new Set(chosen.listsValues ? listed.filter((column) => !free.has(column)) : numeric);
  const skipped = (chosen.listsValues ? listed : others).filter((column) => !selected.has(column));
  if (skipped.length > 0)
    notes.assume(`Columns that hold no values were skipped: ${listOf(skipped.map(labelOf))}.`);
  return { names, values: chosen.listsValues ? [...selected] : answers, isForm };
}

function describe(number: number, index: number, { headings, body }: Header): Column {
  const sample: string[] = [];
  for (const { cells } of body) {
    if (cells[index] && sample.push(cells[index]) === SAMPLE_ROWS) break;
  }
  return { index, number, headings: headings[index], sample };
}

function marksForm(column: Column): boolean {
  if (isHeaded(column, FORM_HEADING)) return true;
  const mayBeStamp =
    isHeaded(column, METADATA_HEADING) || (column.index === 0 && !isHeaded(column, AGENT_HEADING));
  return column.headings.length > 0 && mayBeStamp && holdsOnly(column, isDate);
}

/** Whether a form asks more than what the goods are worth: it has answers in words, or codes above its questions. */
function showsOtherQuestions(column: Column, names: Column | undefined): boolean {
  if (column.headings.length > 1) return true;
  if (column.index <= (names?.index ?? -1) || isHeaded(column, METADATA_HEADING)) return false;
  return holdsText(column, true) && !holdsOnly(column, (cell) => EMAIL.test(cell) || isDate(cell));
}

/** Outside a form, one word is a mistake to report, and so is "12 kg". */
function holdsText({ sample }: Column, isForm: boolean): boolean {
  let [words, numbers] = [0, 0];
  for (const cell of sample) {
    if (looksNumeric(cell) || isFaultyNumber(cell, isForm)) numbers++;
    else if (isWord(cell)) words++;
    if (numbers * WORDS_PER_NUMBER > sample.length) return false;
  }
  return words >= Math.max(numbers * WORDS_PER_NUMBER, isForm ? 1 : 2);
}

function isRowNumber(column: Column): boolean {
  return (column.headings.length === 0 || isHeaded(column, INDEX_HEADING)) && isCounting(column.sample);
}

function detectNames(
  columns: readonly Column[],
  header: Header,
  isForm: boolean,
  notes: Notes,
): Column | undefined {
  const rowCount = Math.min(header.body.length, SAMPLE_ROWS);
  const tellsApart = (column: Column): boolean =>
    holdsText(column, isForm) &&
    !column.sample.some(isDate) &&
    new Set(column.sample).size >= rowCount * DISTINCT_SHARE;
  const headed = (heading: RegExp): Column | undefined =>
    columns.find(
      (column) =>
        isHeaded(column, heading) &&
        (column.sample.some(isWord) || (isForm && column.index < 3 && column.sample.length > 0)),
    );
  const unheaded = (): Column | undefined =>
    columns.find((column) => !isHeaded(column, METADATA_HEADING) && tellsApart(column));
  const first = columns.find(({ index }) => index === 0);
  if (first && isHeaded(first, GOOD_HEADING)) return first;
  const named = headed(NAME_HEADING) ?? headed(AGENT_HEADING);
  if (named) return named;
  if (isForm) {
    // Text among the later answers is an opinion, not a name.
    const firstAnswer = columns.find(
      (column) =>
        !isHeaded(column, METADATA_HEADING) && column.sample.some(looksNumeric) && !holdsText(column, true),
    );
    const text = unheaded();
    return (
      (text && text.index < (firstAnswer?.index ?? Infinity) ? text : undefined) ??
      columns.find((column) => holdsOnly(column, (cell) => EMAIL.test(cell))) ??
      columns.find((column) => isHeaded(column, ID_HEADING) && tellsApart(column))
    );
  }
  if (!first) return unheaded();
  const corner = first.headings.at(-1) ?? '';
  if (isRowNumber(first) && columns[1]?.index === 1 && holdsText(columns[1], false)) return columns[1];
  if (mostlyWords(first.sample) || (header.row && (corner === '' || isCornerHeading(corner)))) return first;
  const text = unheaded();
  if (text || !header.row || first.sample.length < 3 || !isCounting(first.sample)) return text;
  if (askLabels(notes, 'column', [corner, ...first.sample], { likely: false, conventional: true }))
    return first;
  notes.assume(`${quote(corner)} was read as a good, though its values count up like row numbers.`);
  return undefined;
}
