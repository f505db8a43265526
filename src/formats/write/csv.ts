import type { Instance } from '../../engine';
import { toRows } from './rows';

/** The byte-order mark makes Excel read the names as UTF-8. */
export function writeCsv(instance: Instance): string {
  const rows = toRows(instance, { name: escapeCsv, value: (value) => value });
  return `\ufeff${rows.map((row) => `${row.join(',')}\r\n`).join('')}`;
}

/** A leading apostrophe keeps a spreadsheet from running the name. Any likely separator is quoted. */
function escapeCsv(name: string): string {
  const text = /^'*[=+\-@]/.test(name) ? `'${name}` : name;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
