import type { Allocation, Instance } from '../../engine';
import { escapeLatex } from './escape-latex';
import { toRows } from './rows';

/** Needs no package. */
export function writeLatex(instance: Instance, allocation?: Allocation): string {
  const rows = toRows(
    instance,
    { name: escapeLatex, value: (value, held) => (held ? `\\textbf{${value}}` : value) },
    allocation,
  );
  const [header, ...body] = rows.map((row) => `  ${row.join(' & ')} \\\\`);
  const begin = `\\begin{tabular}{l|*{${rows[0].length - 1}}{r}}`;
  return [begin, header, '  \\hline', ...body, '\\end{tabular}', ''].join('\n');
}
