import type { Allocation, Instance } from '../../engine';
import { toRows } from './rows';

export function writeMarkdown(instance: Instance, allocation?: Allocation): string {
  const [header, ...body] = toRows(
    instance,
    { name: escapeMarkdown, value: (value, held) => (held ? `**${value}**` : value) },
    allocation,
  );
  const rule = header.map((_, column) => (column === 0 ? ':---' : '---:'));
  return [header, rule, ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

/** Covers emphasis, code, mathematics, HTML, and what GitHub turns into links or emoji unasked. */
function escapeMarkdown(name: string): string {
  return name
    .replace(/[\\`*_{}[\]<>|~$&#!@:^=]|(?<=www)\./gi, '\\$&')
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `&#${character.charCodeAt(0)};`);
}
