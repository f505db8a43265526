import { isWord, looksNumeric } from './numbers';
import type { Row } from './reading';
import { isCounting } from './table';

const WIDE_GAP = /\s{2,}|\t/;

/** Columns set apart by spaces, as programs print them and people type them. */
export function splitAtSpaces(text: string): Row[] {
  const lines = text.split('\n').map((line) => line.replace(/^\s*(?:#(?!\d)|%|\/\/).*|\s#\s.*/, '').trim());
  const words = lines.map((line) =>
    (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) =>
      cell[0] === '"' ? cell.replace(/^"(.*)"$/, '$1') : cell,
    ),
  );
  const captions = findCaptions(lines, words);
  const rows = joinNames(words.map((cells, index) => (captions.has(index) ? [] : joinNumbered(cells))));
  const aligned = splitAligned(lines, rows);
  const width = (aligned ?? rows).find((cells) => cells.some(looksNumeric) && cells.length > 2)?.length;
  const fits = (cells: readonly string[]): boolean =>
    width === undefined || cells.length === width || cells.length === width - 1;
  return rows.map((cells, index) => {
    const [line, number] = [lines[index], index + 1];
    if (captions.has(index)) return { number, cells: [line] };
    if (cells.length === 0) return { number, cells };
    if (cells.some(looksNumeric)) return { number, cells: aligned?.[index] ?? cells };
    // A line of words is a header, perhaps with wider gaps between names than within them, or else a title.
    return { number, cells: [line.split(WIDE_GAP), cells].find(fits) ?? [line] };
  });
}

/** Lines that open a block, and end as "… 3 items:" and "V =" do, or number it as "Sample 2" does. */
function findCaptions(lines: readonly string[], words: readonly string[][]): Set<number> {
  const openers = lines.flatMap((line, index) => (line && !lines[index - 1] ? index : []));
  const below = (index: number): string[] | undefined =>
    words.slice(index + 1, index + 3).find((cells) => cells.length > 0);
  const numbered = openers.filter((index) => {
    const [cells, next = []] = [words[index], below(index)];
    return (
      cells.length > 1 &&
      next.length > 2 &&
      cells.findIndex(looksNumeric) === cells.length - 1 &&
      !next.every(isWord)
    );
  });
  // Otherwise "Ada 5" above "Ben 3 4" is a row that lacks a value.
  const isSeries =
    numbered.length > 1 && numbered.every((index) => words[index][0] === words[numbered[0]][0]);
  return new Set([
    ...openers.filter((index) => /[:=]$/.test(lines[index])),
    ...numbered.filter((index) => isSeries || below(index)?.every(looksNumeric)),
  ]);
}

/** "Item 1 Item 2 Item 3" is three names, also after a corner. */
function joinNumbered(cells: string[]): string[] {
  const start = cells.length % 2;
  if (cells.length < 4 || !isWord(cells[start]) || cells[start] !== cells[start + 2]) return cells;
  const numbers = cells.filter((_, index) => index > start && (index - start) % 2 === 1);
  const isSeries =
    isCounting(numbers) && numbers.every((_, index) => cells[start + 2 * index] === cells[start]);
  return isSeries
    ? [...cells.slice(0, start), ...numbers.map((number) => `${cells[start]} ${number}`)]
    : cells;
}

/** If single spaces leave the rows ragged, as with "0  Ada King  3", wide gaps alone may part them evenly. */
function splitAligned(lines: readonly string[], rows: readonly string[][]): string[][] | undefined {
  const data = rows.flatMap((cells, index) => (cells.some(looksNumeric) ? index : []));
  const isEven = (split: readonly string[][]): boolean =>
    data.every((index) => split[index].length === split[data[0]].length);
  if (isEven(rows) && data.every((index) => rows[index].slice(1).every(looksNumeric))) return undefined;
  const aligned = lines.map((line, index) => (rows[index].length > 0 ? line.split(WIDE_GAP) : []));
  const isWhole = data.every(
    (index) => aligned[index].length > 1 && !aligned[index].some((cell) => /\d -?\d/.test(cell)),
  );
  // A header with numbers in its names has no cell above the rows' names.
  const isHeaded =
    data.length > 1 &&
    aligned[data[0]].every(isWord) &&
    aligned[data[0]].length === aligned[data[1]].length - 1;
  return isWhole && isEven(isHeaded ? aligned.with(data[0], aligned[data[1]]) : aligned)
    ? aligned
    : undefined;
}

/** "Ada King 3 5" and "Agent 1: 3 5" each start with one name. */
function joinNames(rows: readonly string[][]): string[][] {
  const data = rows.filter((cells) => cells.some(looksNumeric));
  const numbered =
    data.length > 1 &&
    data.every((cells, index) => isWord(cells[0]) && cells[0] === data[0][0] && cells[1] === `${index + 1}`);
  return rows.map((cells) => {
    const length = cells.findIndex(looksNumeric) + Number(numbered);
    if (length < 1 || !cells.some(looksNumeric)) return cells;
    const allNamed = data.length === 1 || isWord(data[0][0]) === isWord(data[data.length - 1][0]);
    return allNamed ? [cells.slice(0, length).join(' ').replace(/:$/, ''), ...cells.slice(length)] : cells;
  });
}
