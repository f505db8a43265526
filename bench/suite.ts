export interface Suite {
  readonly title: string;
  /** Prints its tables. It throws if an answer is wrong. */
  readonly run: () => void | Promise<void>;
}

/** As Markdown, ready for the docs. The first row is the heading. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => `${row[column]}`.length)));
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell, column) => `${cell}`.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}\n`);
}

export function formatTime(milliseconds: number): string {
  const [amount, unit] =
    milliseconds < 0.9995
      ? [milliseconds * 1000, 'µs']
      : milliseconds < 999.5
        ? [milliseconds, 'ms']
        : [milliseconds / 1000, 's'];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
