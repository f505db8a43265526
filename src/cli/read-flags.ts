import { quote } from '../engine';
import type { Ambiguity, ReadOptions } from '../formats/read/reading';
import { oneOf, UsageError, wholeNumber, type Flags } from './command';

export const READ_VALUES = ['decimal', 'encoding', 'table', 'rows'];
export const READ_SWITCHES = ['transpose', 'header-row', 'header-column', 'totals', 'sizes'];

export const READ_HELP = `How a file is read is detected. These overrule that, and settle an ambiguous file:
  --[no-]transpose       each row is a good, not an agent
  --[no-]header-row      the first row holds names
  --[no-]header-column   the first column holds names
  --[no-]totals          a row or column called "Total" is one, and is dropped
  --[no-]sizes           a first line of two integers gives the table's size
  --decimal point|comma  the decimal mark
  --encoding NAME        for a file that is not Unicode, such as windows-1251
  --table N              which sheet, table or report of several, from 1
  --rows N|FIRST-LAST    take only these agents, from 1`;

export function toReadOptions(flags: Flags): ReadOptions {
  const { decimal, encoding, table, rows } = flags;
  const isOn = (name: string): boolean | undefined => (flags[name] ? flags[name] === 'yes' : undefined);
  return {
    transpose: isOn('transpose'),
    headerRow: isOn('header-row'),
    headerColumn: isOn('header-column'),
    totals: isOn('totals'),
    sizes: isOn('sizes'),
    decimal: decimal === undefined ? undefined : oneOf('decimal', decimal, ['point', 'comma']),
    encoding,
    table: table === undefined ? undefined : wholeNumber('table', table, 1, 1_000_000),
    rows: rows === undefined ? undefined : toRange(rows),
  };
}

function toRange(text: string): ReadOptions['rows'] {
  const [, first = '1', last] = /^(?:([1-9]\d*)-)?([1-9]\d*)$/.exec(text) ?? [];
  if (!last) throw new UsageError(`--rows must be like 20 or 21-40, not ${quote(text)}`);
  return { first: Number(first), last: Number(last) };
}

/** The question, and the flag that gives each answer. */
export function describeAmbiguity({ question, choices }: Ambiguity): string {
  const answers = choices.map(({ label, options }) => {
    const [[key, value]] = Object.entries(options);
    const name = key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    return `${typeof value === 'boolean' ? `--${value ? '' : 'no-'}${name}` : `--${name} ${value}`} (${label})`;
  });
  return `${question} Answer with ${answers.join(' or ')}.`;
}
