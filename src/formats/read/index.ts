import { countOf, InputError, LIMITS, quote, type ItemKind } from '../../engine';
import { toInstance } from './assembly';
import { headedSeparator, readDelimited } from './delimited';
import { decode, startsWith } from './encoding';
import { findLatexTables } from './latex';
import { readTable } from './layout';
import { looksLikeCode, parseLiterals } from './literal';
import { findMarkdownTables } from './markdown';
import { Notes } from './notes';
import { looksNumeric } from './numbers';
import { checkFileSize, MAX_CHOICES, MAX_LINES, type Reading, type ReadOptions } from './reading';
import { isWholeInstance, readStructure, type Imported } from './structure';
import { SAMPLE_ROWS, splitAtTitles, type Table } from './table';

/** One of the instances that an input may hold: a sheet, a table, a line of reports. */
interface Source {
  readonly label: string;
  readonly hasNumbers: boolean;
  readonly read: (notes: Notes) => Imported;
}

const MAX_ROW_LENGTH = 1_000_000;
/** Colour codes from a terminal, padding from fixed-width exports, and the end mark of old files. */
const TERMINAL_NOISE = /[^\P{Cc}\t\n\x7f-\x9f](?:\[[\d;]*m)?/gu;
/** Text that is no table of values, but could pass for one. */
const FOREIGN_FORMATS = [
  {
    pattern: /^\s*<(?:!doctype|\?xml|html|head|meta|body|div|style|table)\b/i,
    problem: 'this is HTML or XML; open it in a browser or spreadsheet, then copy the table and paste it',
  },
  {
    pattern: /^# (?:DATA TYPE|NUMBER ALTERNATIVES): /m,
    problem: 'this is a PrefLib file, which holds rankings and not values; turn the ranks into points first',
  },
];
/**
 * The exact layouts of the CSV, Markdown and LaTeX exports. Version 0.1 wrote the corner "Agent" whatever the goods were
 * called, so only the layout tells that its "Weight" or "All" is a good.
 */
const OWN_EXPORTS = [
  /^\ufeffAgent,[^]*\r\n$/,
  /^\| Agent \| .* \|\r?\n\| :--- \| ---: \|/,
  /^\\begin\{tabular\}\{l\|\*\{\d+\}\{r\}\}\r?\n {2}Agent & /,
];

/** Reads any known format, which it detects from the content. `defaultKind` is for an input that states none. Throws ReadError. */
export async function readInput(
  input: Uint8Array | string,
  options: ReadOptions = {},
  defaultKind?: ItemKind,
): Promise<Reading> {
  const notes = new Notes(options, defaultKind);
  try {
    const source = chooseSource(await findSources(input, notes), notes);
    return { ...source.read(notes), ...notes.interpretation };
  } catch (error) {
    throw notes.refusal(error);
  }
}

/** Each table of the input, to be read on its own, so that a bad one does not stop the rest. */
export async function readEach(
  input: Uint8Array | string,
  options: ReadOptions,
): Promise<{ place?: string; read: () => Reading }[]> {
  const shared = new Notes(options);
  const sources = await findSources(input, shared);
  const withNumbers = sources.filter(({ hasNumbers }) => hasNumbers);
  return (withNumbers.length > 0 ? withNumbers : sources.slice(0, 1)).map((source) => ({
    place: sources.length > 1 ? source.label : undefined,
    read() {
      const notes = shared.copy();
      try {
        return { ...source.read(notes), ...notes.interpretation };
      } catch (error) {
        throw notes.refusal(error);
      }
    },
  }));
}

async function findSources(input: Uint8Array | string, notes: Notes): Promise<Source[]> {
  checkFileSize(input.length);
  if (typeof input === 'string') return textSources(input);
  if (startsWith(input, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError('this is an old or password-protected workbook; save it as plain xlsx or CSV');
  }
  if (!startsWith(input, 0x50, 0x4b, 3, 4)) return textSources(decode(input, notes));
  const { readWorkbook } = await import('./workbook');
  const sheets = readWorkbook(input, notes);
  return sheets.map(({ name, table }) => tableSource(table, `sheet ${quote(name)}`));
}

function textSources(input: string): Source[] {
  const text = input
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/^\s*```.*|\n```\s*$/g, '')
    .replace(TERMINAL_NOISE, '');
  if (text.trim() === '') throw new InputError('the input is empty');
  const foreign = FOREIGN_FORMATS.find(({ pattern }) => pattern.test(text.slice(0, 5000)));
  if (foreign) throw new InputError(foreign.problem);
  const isHeaded = headedSeparator(text) !== undefined;
  const isCode = !isHeaded && looksLikeCode(text);
  checkExtent(text, isCode);
  // `input` still has its byte-order mark and line ends.
  const isPlain = OWN_EXPORTS.some((layout) => layout.test(input));
  if (isHeaded) return [tableSource({ ...readDelimited(text), isPlain })];
  const markdown = findMarkdownTables(text);
  if (isCode && markdown.length === 0) return codeSources(text);
  const tables = markdown.length > 0 ? markdown : findLatexTables(text);
  if (tables.length === 0) {
    return splitAtTitles(readDelimited(text)).map(({ title, table }) =>
      tableSource(table, title && quote(title)),
    );
  }
  return tables.map((table) =>
    tableSource({ ...table, isPlain }, `the table at line ${table.rows[0].number}`),
  );
}

/** Refuses what is far past the limits without taking it apart. Code may stand on one line; a table's row may not. */
function checkExtent(text: string, isCode: boolean): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (line > MAX_LINES || (!isCode && end - start > MAX_ROW_LENGTH)) {
      const fault =
        line > MAX_LINES
          ? `there are more than ${countOf(MAX_LINES, 'line')}`
          : `line ${line} has more than ${countOf(MAX_ROW_LENGTH, 'character')}`;
      throw new InputError(
        `${fault}; the limit is ${countOf(LIMITS.agents, 'agent')} and ${countOf(LIMITS.goods, 'good')}`,
      );
    }
    start = end;
  }
}

function tableSource(table: Table, label = 'the table'): Source {
  return {
    label,
    hasNumbers: table.rows.slice(0, SAMPLE_ROWS).some(({ cells }) => cells.some(looksNumeric)),
    read: (notes) => ({ instance: toInstance(readTable(table, notes), notes) }),
  };
}

function codeSources(text: string): Source[] {
  const literals = parseLiterals(text);
  // Several values in a row are whole instances, as `solve` prints them, or else the rows of one.
  const instances = literals.length === 1 || literals.some(isWholeInstance) ? literals : [literals];
  return instances.map((literal, index) => ({
    label: `instance ${index + 1}`,
    hasNumbers: true,
    read: (notes) => readStructure(literal, notes),
  }));
}

function chooseSource(sources: readonly Source[], notes: Notes): Source {
  const candidates = sources.flatMap(({ label, hasNumbers }, index) =>
    hasNumbers ? { value: index + 1, label } : [],
  );
  const question = `The input holds ${candidates.length} tables. Which one has the values?`;
  const number =
    candidates.length > 1
      ? notes.ask('table', question, candidates.slice(0, MAX_CHOICES))
      : (notes.options.table ?? candidates[0]?.value ?? 1);
  const source: Source | undefined = sources[number - 1];
  if (!source) throw new InputError(`table ${number} was asked for, but the input holds ${sources.length}`);
  if (sources.length > 1) notes.assume(`Only ${source.label} was read.`);
  return source;
}
