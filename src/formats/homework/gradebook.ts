import type { Homework } from '../../content/homework/homework';
import { scoreOf, type Marked } from '../../content/homework/marking';
import { csvFile, escapeCsv } from '../write/tables';

/** A row for each student. The accounts are there if any file's name gave one. */
export function writeGradebook({ specs }: Homework, rows: readonly Marked[]): string {
  const accounts = rows.some(({ account }) => account);
  return csvFile([
    [
      'Student',
      ...(accounts ? ['Account', 'Account ID'] : []),
      ...specs.map((_, index) => `Exercise ${index + 1}`),
      'Total',
      'Out of',
      'Last changed',
      'Source',
    ],
    ...rows.map((row) => [
      escapeCsv(row.student),
      ...(accounts ? [escapeCsv(row.account?.name ?? ''), row.account?.id ?? ''] : []),
      ...row.outcomes.map((outcome) => (outcome === 'right' ? '1' : '0')),
      `${scoreOf(row)}`,
      `${specs.length}`,
      row.changedAt > 0 ? new Date(row.changedAt).toISOString().replace(/\.\d+/, '') : '',
      escapeCsv(row.place),
    ]),
  ]);
}
