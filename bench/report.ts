type Row = readonly (string | number)[];

/** As Markdown, ready for the docs. */
export function printTable(heading: Row, ...body: readonly Row[]): void {
  const widths = heading.map((_, at) => Math.max(3, ...[heading, ...body].map((row) => `${row[at]}`.length)));
  const line = (cells: Row): string =>
    `| ${cells.map((cell, column) => `${cell}`.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`${[heading, rule, ...body].map(line).join('\n')}\n`);
}

/** Infinity stands for work that did not end. */
export function formatTime(milliseconds: number): string {
  const write = (amount: number, unit: string): string => `${Number(amount.toPrecision(3))} ${unit}`;
  if (milliseconds === Infinity) return 'open';
  if (milliseconds < 0.9995) return write(milliseconds * 1000, 'µs');
  return milliseconds < 999.5 ? write(milliseconds, 'ms') : write(milliseconds / 1000, 's');
}

/** The milliseconds that a cell starts with, as `formatTime` wrote them, or else Infinity. */
export function parseTime(cell: string): number {
  const match = /^([\d.]+) (µs|ms|s)\b/.exec(cell);
  return match ? Number(match[1]) * 1000 ** (['µs', 'ms', 's'].indexOf(match[2]) - 1) : Infinity;
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median, and the worst. */
export function formatSpread(times: readonly number[]): string {
  return `${formatTime(median(times))}, ${formatTime(Math.max(...times))}`;
}
