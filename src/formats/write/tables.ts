// The instance as a table: its rows, CSV and Markdown.

import {
  add,
  parseValue,
  toExactDecimal,
  toFraction,
  valueProblem,
  type Allocation,
  type Instance,
} from '../../engine';
import { canonicalValue } from '../canonical-value';
import { isReservedName, TOTAL_HEADING } from '../read/labels';

/** How a format writes a name, and a value that its agent holds. */
interface Style {
  readonly name: (name: string) => string;
  readonly held?: (value: string) => string;
}

/**
 * The instance as a table with names. The corner says "Agent", so that names which look like numbers read back as
 * names. A good or agent called "Total" is followed by the true totals, so that the reader drops those instead.
 * With one called "Weight" or the like, the corner says "Agent/Good", so that the reader keeps it.
 */
export function toRows(
  instance: Instance,
  { name, held = String }: Style,
  allocation?: Allocation,
): string[][] {
  const [agents, goods] = [[...instance.agents], [...instance.goods]];
  const values = instance.values.map((row) => row.map(canonicalValue));
  if (goods.some((heading) => TOTAL_HEADING.test(heading))) {
    goods.push('Total');
    for (const row of values) row.push(sum(row));
  }
  if (agents.some((heading) => TOTAL_HEADING.test(heading))) {
    agents.push('Total');
    values.push(goods.map((_, good) => sum(values.map((row) => row[good]))));
  }
  const body = values.map((row, agent) => {
    const bundle = new Set(allocation?.[agent]);
    return [name(agents[agent]), ...row.map((value, good) => (bundle.has(good) ? held(value) : value))];
  });
  const corner = [...agents, ...goods].some(isReservedName) ? 'Agent/Good' : 'Agent';
  return [[corner, ...goods.map(name)], ...body];
}

/** Blank if the sum is past the limits for a value. */
function sum(values: readonly string[]): string {
  if (values.includes('')) return '';
  const total = values.map(parseValue).reduce(add);
  const text = toExactDecimal(total) ?? toFraction(total);
  return valueProblem(text) === null ? text : '';
}

/** The byte-order mark makes Excel read the names as UTF-8. */
export function writeCsv(instance: Instance): string {
  const rows = toRows(instance, { name: escapeCsv });
  return `\ufeff${rows.map((row) => `${row.join(',')}\r\n`).join('')}`;
}

/** A leading apostrophe keeps a spreadsheet from running the name. Any likely separator is quoted. */
function escapeCsv(name: string): string {
  const text = /^'*[=+\-@]/.test(name) ? `'${name}` : name;
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function writeMarkdown(instance: Instance, allocation?: Allocation): string {
  const style = { name: escapeMarkdown, held: (value: string) => `**${value}**` };
  const [header, ...body] = toRows(instance, style, allocation);
  const rule = header.map((_, column) => (column === 0 ? ':---' : '---:'));
  return [header, rule, ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

/** Covers emphasis, code, mathematics, HTML, and what GitHub turns into links or emoji unasked. */
function escapeMarkdown(name: string): string {
  return name
    .replace(/[\\`*_{}[\]<>|~$&#!@:^=]|(?<=www)\./gi, '\\$&')
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `&#${character.charCodeAt(0)};`);
}
