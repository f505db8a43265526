import { InputError, quote } from '../../engine';
import type { LineChoice } from './reading';

/** Each run of consecutive numbers as a range. The numbers must be in increasing order. */
export function toRanges(numbers: readonly number[]): { first: number; last: number }[] {
  const ranges: { first: number; last: number }[] = [];
  for (const number of numbers) {
    const open = ranges.at(-1);
    if (open?.last === number - 1) open.last = number;
    else ranges.push({ first: number, last: number });
  }
  return ranges;
}

/** A line's number, or else its name. */
export function parseLine(text: string): number | string {
  const line = text.trim();
  if (line === '') throw new InputError('a number or a name is missing');
  return /^\d+$/.test(line) ? Number(line) : line;
}

/** "2,5-9,12-,Piano" */
export function parseLines(text: string): LineChoice[] {
  return text.split(',').map((item) => {
    const [, first, last] = /^\s*(\d+)-(\d*)\s*$/.exec(item) ?? [];
    if (!first) return parseLine(item);
    if (last && Number(last) < Number(first)) throw new InputError(`${quote(item)} runs backwards`);
    return { first: Number(first), last: last ? Number(last) : undefined };
  });
}

export function writeLines(lines: readonly LineChoice[]): string {
  return lines
    .map((line) => {
      if (typeof line !== 'object') return line;
      return line.first === line.last ? line.first : `${line.first}-${line.last ?? ''}`;
    })
    .join();
}
