import { at, InputError, ITEM_KINDS, parseWeight, quote } from '../engine';
import { readInteger, readKey } from '../formats/parameter';
import { parseLine, parseLines, writeLines } from '../formats/read/line-choices';
import { DECIMAL_MARKS, MAX_LINES, type ReadOptions } from '../formats/read/reading';
import { flagName, type FlagReaders } from './command';

const isOn = (text: string): boolean => text === 'yes';

export const READ_FLAGS: FlagReaders<ReadOptions> = {
  kind: (text) => readKey(text, ITEM_KINDS),
  weights: toWeights,
  entitlements: isOn,
  combinations: isOn,
  transpose: isOn,
  headerRow: isOn,
  headerColumn: isOn,
  totals: isOn,
  sizes: isOn,
  decimal: (text) => readKey(text, DECIMAL_MARKS),
  encoding: (text) => text,
  table: (text) => (text === 'all' ? undefined : readInteger(text, 1, MAX_LINES)),
  rows: toRange,
  nameRow: parseLine,
  nameColumn: parseLine,
  valueRows: parseLines,
  valueColumns: parseLines,
  skipRows: parseLines,
  skipColumns: parseLines,
};

export const READ_SWITCHES = Object.entries(READ_FLAGS).flatMap(([key, read]) =>
  read === isOn ? flagName(key) : [],
);
export const READ_VALUES = Object.keys(READ_FLAGS)
  .map(flagName)
  .filter((name) => !READ_SWITCHES.includes(name));

export const READ_HELP = `How a file is read is detected. These overrule that, and settle an ambiguous file:
  --[no-]transpose       each row is a good, not an agent
  --[no-]header-row      the first row holds names
  --[no-]header-column   the first column holds names
  --[no-]totals          a row or column called "Total" is one, and is dropped
  --[no-]sizes           a first line of two integers gives the table's size
  --[no-]entitlements    a column called "Entitlement" or "Weight" holds the weights
  --[no-]combinations    a column such as "Left skate + Right skate" is a combination
  --decimal point|comma  the decimal mark
  --encoding NAME        for a file that is not Unicode, such as windows-1251
  --table N              which sheet, table or report of several, from 1
  --table all            a report for each of them; JSON lines are answered as they arrive
  --rows N|FIRST-LAST    take only these agents, from 1

Any row or column can be given a role. LINE is its number in the file, from 1, or its name.
LINES is a list of those and of ranges, such as 3,5-9,12-,Piano:
  --name-row LINE        the row that names the columns
  --name-column LINE     the column that names the rows
  --value-rows LINES     only these rows hold values
  --value-columns LINES  only these columns hold values
  --skip-rows LINES      leave these rows out
  --skip-columns LINES   leave these columns out`;

function toWeights(text: string): string[] {
  const weights = text.split(',');
  weights.forEach((weight, agent) => at(`entitlement ${agent + 1}`, () => parseWeight(weight)));
  return weights;
}

function toRange(text: string): ReadOptions['rows'] {
  const [, first = '1', last] = /^(?:([1-9]\d*)-)?([1-9]\d*)$/.exec(text) ?? [];
  if (!last) throw new InputError(`${quote(text)} is not like 20 or 21-40`);
  return { first: Number(first), last: Number(last) };
}

/** The flag that gives this one option. */
export function toFlag(options: ReadOptions): string {
  if (options.rows) return `--rows ${options.rows.first}-${options.rows.last}`;
  const [[key, value]] = Object.entries(options);
  const name = flagName(key);
  if (Array.isArray(value)) {
    const lines = writeLines(value);
    return `--${name} ${/^[\w,-]*$/.test(lines) ? lines : JSON.stringify(lines)}`;
  }
  return typeof value === 'boolean' ? `--${value ? '' : 'no-'}${name}` : `--${name} ${value}`;
}
