// The instance as a table: its rows, CSV and Markdown.

import { columnsOf, type Columns } from '../../document/columns';
import {
  add,
  modelOf,
  parseSigned,
  settingOf,
  toExactText,
  valueProblem,
  type Allocation,
  type Instance,
} from '../../engine';
import { isReservedName, TOTAL_HEADING } from '../read/labels';
import { findCombinationHeadings, SETTING_CORNERS } from '../table-headings';
import { canonicalValue } from '../value-text';

/** How a format writes a name, a number, and a value that its agent holds. */
interface Style {
  readonly name: (name: string) => string;
  readonly number?: (value: string) => string;
  readonly held?: (value: string) => string;
}

/** The grid's columns, without entitlements that are all equal. */
export function writtenColumns(instance: Instance): Columns {
  return columnsOf(modelOf(settingOf(instance)).weighted ? instance : { ...instance, weights: undefined });
}

/** What a table of this instance cannot carry, if anything. */
export function tableCaveat(instance: Instance): string | null {
  const { goods, combinations = [] } = instance;
  if (combinations.length === 0) return null;
  const found = JSON.stringify([...findCombinationHeadings(writtenColumns(instance).headings)]);
  return found === JSON.stringify(combinations.map((each, place) => [goods.length + place, each.goods]))
    ? null
    : 'A table cannot tell these combinations from goods with “+” in their names, so it will not read back the same. A saved file will.';
}

/**
 * The instance as a table with names. The corner says "Agent", so that names which look like numbers read back as
 * names. A good or agent called "Total" is followed by the true totals, so that the reader drops those instead.
 * With one called "Weight", "A + B" or the like, the corner says "Agent/Good", so that the reader keeps it.
 * Outside plain goods the corner states the setting.
 */
export function toRows(
  instance: Instance,
  { name, number = String, held = String }: Style,
  allocation?: Allocation,
): string[][] {
  const setting = settingOf(instance);
  const columns = writtenColumns(instance);
  const [agents, headings] = [[...instance.agents], [...columns.headings]];
  const values = columns.rows.map((row) => row.map(canonicalValue));
  if (instance.goods.some((heading) => TOTAL_HEADING.test(heading))) {
    headings.push('Total');
    for (const row of values) row.push(sum(row.slice(0, instance.goods.length)));
  }
  if (agents.some((heading) => TOTAL_HEADING.test(heading))) {
    agents.push('Total');
    values.push(headings.map((_, column) => sum(values.map((row) => row[column]))));
  }
  const body = values.map((row, agent) => {
    const bundle = new Set(allocation?.[agent]);
    const cells = row.map(number).map((value, column) => (bundle.has(column) ? held(value) : value));
    return [name(agents[agent]), ...cells];
  });
  const isStated =
    !modelOf(setting).plainGoods ||
    [...agents, ...headings].some(isReservedName) ||
    findCombinationHeadings(headings).size > 0;
  return [[isStated ? SETTING_CORNERS[setting] : 'Agent', ...headings.map(name)], ...body];
}

/** Blank if the sum is past the limits for a value. */
function sum(values: readonly string[]): string {
  if (values.includes('')) return '';
  const text = toExactText(values.map(parseSigned).reduce(add));
  return valueProblem(text, 'mixed') === null ? text : '';
}

export function writeCsv(instance: Instance): string {
  return csvFile(toRows(instance, { name: escapeCsv, number: guardFraction }));
}

/** Of cells that are escaped already. The byte-order mark makes Excel read the names as UTF-8. */
export function csvFile(rows: readonly (readonly string[])[]): string {
  return `\ufeff${rows.map((row) => `${row.join(',')}\r\n`).join('')}`;
}

/** A spreadsheet reads -3 as a number, but would run -1/3 as a formula and round it. */
export function guardFraction(value: string): string {
  return /^-.*\//.test(value) ? `'${value}` : value;
}

/** A leading apostrophe keeps a spreadsheet from running the name. Any likely separator is quoted. */
export function escapeCsv(name: string): string {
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
