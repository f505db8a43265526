import { valueProblem } from '../engine';

type Block = readonly (readonly string[])[];

/** A comma between digits that cannot be a thousands separator. Many phone keypads have no decimal point. */
const DECIMAL_COMMA = /^\s*[-−]?(\d+,(\d{1,2}|\d{4,})|0?,\d+)\s*$/;

export function withDecimalPoint(text: string): string {
  return DECIMAL_COMMA.test(text) ? text.replace(',', '.') : text;
}

/** Of either sign. Whether the grid takes a negative one is for the grid to say. */
function isNumber(cell: string): boolean {
  return valueProblem(cell, 'mixed') === null;
}

/** `writeBlock` puts an apostrophe before a negative fraction. */
function withoutApostrophe(cell: string): string {
  return cell.startsWith("'-") && isNumber(cell.slice(1)) ? cell.slice(1) : cell;
}

function linesOf(text: string): string[] {
  return text.replace(/[\r\n]+$/, '').split(/\r\n?|\n/);
}

/**
 * Pasted text as a rectangle of cells to write into the grid. Null if it is more than that (it has names, quotes or
 * brackets, or is ragged), in which case the importer should read it and show a preview.
 */
export function readBlock(text: string): Block | null {
  const lines = linesOf(text);
  const oneNumber = lines.length === 1 && /^[^,]*,[^,\s]*$|^[^\s,]*(,\d{3})+\.\d+$/.test(lines[0].trim());
  const separator = ['\t', ';', ...(oneNumber ? [] : [','])].find((mark) => text.includes(mark));
  const split = (line: string): string[] =>
    separator
      ? line.split(separator)
      : lines.length === 1 && !/^[-−\d. /]+$/.test(line)
        ? [line]
        : line.trim().split(/(?<!\/) +(?![ /])/);
  const block = lines.map((line) => split(line).map(withoutApostrophe).map(withDecimalPoint));
  const [first] = block;
  if (block.length === 1 && first.length === 1) return block;
  const isWord = (cell: string): boolean => cell.trim() !== '' && !isNumber(cell);
  const mostlyWords = (cells: readonly string[]): boolean => cells.filter(isWord).length * 2 > cells.length;
  const hasNames =
    mostlyWords(first) || mostlyWords(block.map((row) => row[0])) || (first[0] === '' && first.some(isWord));
  // "1,5" or "1,000" on every line may be one column or two; only the user knows.
  const ambiguous =
    separator === ','
      ? lines.every((line) => /^[-−]?\d+,\d+$|^[-−]?\d{1,3}(,\d{3})+\.\d+$/.test(line)) ||
        /,0\d\d\b/.test(text)
      : text.includes(',') && text.includes('.');
  const ragged = block.some((row) => row.length !== first.length);
  return hasNames || ambiguous || ragged || /["[\]{}|&]/.test(text) ? null : block;
}

/** Pasted text as a list of names, unless it is a table, or an agent's name followed by her values. */
export function readNames(text: string, along: 'row' | 'column'): string[] | null {
  const lines = linesOf(text);
  if (lines.length > 1) return /[\t,;]/.test(text) ? null : lines;
  const names = lines[0].split('\t');
  return along === 'column' && names.slice(1).some(isNumber) ? null : names;
}

/** Tab-separated, as spreadsheets exchange cells. Text that a spreadsheet would run as a formula is quoted. */
export function writeBlock(block: Block): string {
  const safe = (cell: string): string => cell.replace(/[\t\r\n]/g, ' ').replace(/^[=@+-](?![\d.]+$)/, "'$&");
  return block.map((row) => row.map(safe).join('\t')).join('\n');
}
