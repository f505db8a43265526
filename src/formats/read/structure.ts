import { listOf } from '../../content/words';
import { checkAllocation, countOf, InputError, quote, type Allocation, type Instance } from '../../engine';
import { checkFileVersion } from '../file-version';
import { toInstance } from './assembly';
import { AGENT_HEADING, hasGoodsInRows, isCornerHeading, NAME_HEADING, NUMBERED_AGENT } from './labels';
import { readTable } from './layout';
import { isText, type Dictionary, type Literal } from './literal';
import { fromEntries, type Matrix } from './matrix';
import type { Notes } from './notes';
import { isWord } from './numbers';
import type { Reading } from './reading';
import { isCounting } from './table';

export type Imported = Pick<Reading, 'instance' | 'allocation'>;

const KEYS = {
  values: ['values', 'valuations', 'valuation', 'utilities', 'preferences', 'matrix', 'data'],
  agents: ['agents', 'agent_names', 'players', 'index'],
  goods: ['goods', 'items', 'item_names', 'objects', 'columns'],
};
const KNOWN_KEYS = ['version', 'allocation'];
/** A report's findings are worked out afresh. */
const REPORT_KEYS = ['algorithm', 'ties', 'checks', 'search', 'optimal'];

const isDictionary = (literal?: Literal): literal is Dictionary => literal instanceof Map;
const isList = (literal?: Literal): literal is Literal[] => Array.isArray(literal);
const isAbsent = (literal?: Literal): literal is undefined =>
  literal === undefined || literal === 'null' || literal === 'None';
const isFlat = (literal: Literal): boolean => isText(literal) || [...literal.values()].every(isText);

/** The key under which a saved file or the like keeps its values. An agent called "values" has a flat row. */
function valuesKey(fields: Dictionary): string | undefined {
  const deep = [...fields].flatMap(([key, field]) => (isFlat(field) ? [] : key));
  const known = KEYS.values.find((key) => deep.includes(key));
  const isSaved =
    fields.has('values') && (fields.size === 1 || fields.has('version') || fields.has('agents'));
  if (known || isSaved) return known ?? 'values';
  const candidates = deep.filter((key) => key !== 'allocation');
  const othersAreRows = [...fields.values()].filter((field) => !isText(field)).length > deep.length;
  const hasNames = [...KEYS.agents, ...KEYS.goods].some((key) => fields.has(key));
  return candidates.length === 1 && (!othersAreRows || hasNames) ? candidates[0] : undefined;
}

export function isWholeInstance(literal: Literal): boolean {
  return isDictionary(literal) ? valuesKey(literal) !== undefined : !isFlat(literal);
}

/** A saved file, a report, a fairpyx instance, or bare lists and dictionaries of values. */
export function readStructure(literal: Literal, notes: Notes): Imported {
  const version = isDictionary(literal) ? literal.get('version') : undefined;
  if (isText(version)) checkFileVersion(version);
  const key = isDictionary(literal) ? valuesKey(literal) : undefined;
  if (!isDictionary(literal) || key === undefined) {
    if (isText(version)) throw new InputError('“values” is missing');
    return { instance: toInstance(orient(literal, toMatrix(literal, notes), notes), notes) };
  }
  const values = literal.get(key) ?? [];
  const [agentsKey, goodsKey] = [KEYS.agents, KEYS.goods].map(
    (keys) => keys.find((name) => !isAbsent(literal.get(name))) ?? '',
  );
  const ignored = [...literal.keys()].filter(
    (name) =>
      ![key, agentsKey, goodsKey, ...KNOWN_KEYS, ...(literal.has('checks') ? REPORT_KEYS : [])].includes(
        name,
      ),
  );
  if (ignored.length > 0) notes.assume(`Only the values were used; ignored: ${listOf(ignored.map(quote))}.`);
  if (isWholeInstance(values) && isDictionary(values) && key !== 'valuations' && key !== 'values') {
    return readStructure(values, notes);
  }
  const matrix = isList(values) && key === 'values' ? fromLists(values, key) : toMatrix(values, notes);
  const named = {
    ...matrix,
    rowNames: matrix.rowNames ?? readNames(literal, agentsKey, matrix.cells.length, 'row'),
    columnNames: matrix.columnNames ?? readNames(literal, goodsKey, matrix.cells[0]?.length, 'column'),
  };
  const instance = toInstance(named, notes);
  const written = literal.get('allocation');
  if (isAbsent(written)) return { instance };
  const isWhole =
    instance.agents.length === matrix.cells.length && instance.goods.length === matrix.cells[0].length;
  if (notes.layout.transpose || notes.options.rows || !isWhole) {
    notes.assume('The allocation was dropped, since it is for other agents or goods.');
    return { instance };
  }
  return { instance, allocation: readAllocation(written, instance) };
}

/** A bare dictionary of dictionaries has the agents outside for fairpyx, but inside for pandas' to_json(). */
function orient(literal: Literal, matrix: Matrix, notes: Notes): Matrix {
  const { rowNames = [], columnNames, lines } = matrix;
  if (!isDictionary(literal) || !columnNames || lines) return matrix;
  if (rowNames.every((name) => NUMBERED_AGENT.test(name))) return matrix;
  if (hasGoodsInRows('', rowNames, columnNames)) return { ...matrix, goodsInRows: true };
  const isIndexed = isCounting(columnNames, 0) && !isCounting(rowNames);
  const answers = [
    [false, listOf(rowNames.map(quote), 'and', 3)],
    [true, listOf(columnNames.map(quote), 'and', 3)],
  ] as const;
  const goodsInRows = notes.ask(
    'transpose',
    'Who are the agents?',
    isIndexed ? answers.toReversed() : answers,
    !isIndexed,
  );
  if (!goodsInRows) {
    notes.assume(
      `The outer keys, such as ${quote(rowNames[0])}, were read as agents. Transpose if they are goods, as in pandas.`,
    );
  }
  return { ...matrix, goodsInRows };
}

function readNames(
  fields: Dictionary,
  key: string,
  count: number | undefined,
  line: string,
): string[] | undefined {
  const names = fields.get(key);
  if (!key || count === undefined || names === `${count}`) return undefined;
  if (!isList(names) || !names.every(isText)) throw new InputError(`${quote(key)} must be a list of names`);
  if (names.length !== count) {
    throw new InputError(
      `${quote(key)} has ${countOf(names.length, 'name')}, but the values have ${countOf(count, line)}`,
    );
  }
  return names;
}

function textAt(literal: Literal, place: string): string {
  if (!isText(literal)) throw new InputError(`${place}: a list or dictionary stands where a value should be`);
  return literal.trim();
}

/** Blank if it is null or missing. */
function fieldOf(record: Dictionary, key: string, place: string): string {
  const field = record.get(key);
  return isAbsent(field) ? '' : textAt(field, place);
}

function toMatrix(literal: Literal, notes: Notes): Matrix {
  if (isText(literal)) throw new InputError(`${quote(literal)} stands where a list of values should be`);
  const rows = [...literal.values()];
  if (rows.length === 0) throw new InputError('no values were found');
  if (rows.every(isText)) {
    notes.assume('The one list of values was read as a single agent.');
    return toMatrix([literal], notes);
  }
  if (isDictionary(literal)) {
    const rowNames = [...literal.keys()];
    if (rows.every(isDictionary)) {
      const isName = (cell: Literal): boolean => typeof cell === 'string' && !isAbsent(cell) && isWord(cell);
      const hasNames = rows.some((row) => row.size > 1 && [...row.values()].every(isName));
      if (!hasNames) return fromDictionaries(rows, rowNames, notes);
      const keys = [...new Set(rows.flatMap((row) => [...row.keys()]))];
      return fromCells(
        [rowNames, ...keys.map((key) => rows.map((row) => fieldOf(row, key, quote(key))))],
        notes,
      );
    }
    const first = rows[0];
    const isColumns = isList(first) && first.every((cell) => isText(cell) && isWord(cell));
    if (!isColumns) return { ...fromLists(rows, '', rowNames), rowNames };
    const columns = fromLists(rows, '', rowNames).cells;
    return fromCells([rowNames, ...columns[0].map((_, row) => columns.map((cells) => cells[row]))], notes);
  }
  if (rows.every(isDictionary)) return fromRecords(rows, notes);
  const matrix = fromLists(rows, '');
  const { cells } = matrix;
  const hasNames =
    cells.length > 1 && (cells[0].slice(1).some(isWord) || cells.every((row) => isWord(row[0] ?? '')));
  return hasNames ? fromCells(cells, notes) : matrix;
}

function fromCells(cells: Matrix['cells'], notes: Notes): Matrix {
  const rows = cells.map((row, index) => ({ number: index + 1, cells: row }));
  return readTable({ rows, unit: 'row', marks: 'point' }, notes);
}

function fromLists(rows: readonly Literal[], key: string, names?: readonly string[]): Matrix {
  const label = (row: number): string =>
    names ? quote(names[row]) : `row ${row + 1}${key && ` of “${key}”`}`;
  const cells = rows.map((row, index) => {
    if (!isList(row)) throw new InputError(`${label(index)} must be a list of values`);
    return row.map((cell) => (isText(cell) ? cell.trim() : textAt(cell, label(index))));
  });
  const odd = cells.findIndex((row) => row.length !== cells[0].length);
  if (odd >= 0) {
    throw new InputError(
      `${label(odd)} has ${countOf(cells[odd].length, 'value')}, but ${label(0)} has ${cells[0].length}; every row needs the same number`,
    );
  }
  return { cells, place: (row, column) => `row ${row + 1}, column ${column + 1}`, marks: 'code' };
}

function fromDictionaries(rows: readonly Dictionary[], agents: readonly string[], notes: Notes): Matrix {
  const entries = rows.flatMap((row, index) =>
    [...row].map(([good, cell]) => {
      const agent = agents[index];
      if (isAbsent(cell)) return { agent, good, value: '', place: '' };
      const value = isText(cell) ? cell.trim() : textAt(cell, `${quote(agent)}, ${quote(good)}`);
      return { agent, good, value, place: '' };
    }),
  );
  return fromEntries(entries, 'code', notes, agents);
}

/** A list of dictionaries is a table whose header is their keys, unless each holds a name and a row of values. */
function fromRecords(records: readonly Dictionary[], notes: Notes): Matrix {
  const isNameKey = (key: string): boolean => [AGENT_HEADING, NAME_HEADING].some((name) => name.test(key));
  const nameKey = [...records[0].keys()].find(isNameKey);
  const rowKey = [...records[0]].find(([, field]) => !isText(field))?.[0];
  const numbers = records.map((_, index) => `${index + 1}`);
  if (nameKey !== undefined && rowKey !== undefined) {
    const rows = new Map(records.map((record, index) => [numbers[index], record.get(rowKey) ?? '']));
    const rowNames = records.map((record, index) => textAt(record.get(nameKey) ?? '', `row ${index + 1}`));
    return { ...toMatrix(rows, notes), rowNames };
  }
  const matrix = fromDictionaries(records, numbers, notes);
  const header = matrix.columnNames ?? [];
  if (header.some(isCornerHeading) || matrix.cells[0].some(isWord)) {
    const body = records.map((record, index) =>
      header.map((key) => fieldOf(record, key, `row ${index + 1}`)),
    );
    return fromCells([header, ...body], notes);
  }
  return { ...matrix, rowNames: undefined, place: (row) => `row ${row + 1}` };
}

/** A list of bundles of indices, or, as fairpyx has it, each agent's goods by name. */
function readAllocation(written: Literal, { agents, goods }: Instance): Allocation {
  if (isText(written)) throw new InputError('“allocation” must be a list of bundles, one per agent');
  const byName = isDictionary(written);
  const stranger = byName ? [...written.keys()].find((name) => !agents.includes(name.trim())) : undefined;
  if (stranger !== undefined)
    throw new InputError(`“allocation” names ${quote(stranger)}, who is not an agent`);
  const bundles = byName
    ? agents.map((name) => [...written].find(([key]) => key.trim() === name)?.[1] ?? [])
    : written;
  const allocation = bundles.map((bundle, agent) => {
    const place = `allocation[${byName ? quote(agents[agent]) : agent}]`;
    if (!isList(bundle)) throw new InputError(`${place} must be a list of goods`);
    return bundle.map((entry) => {
      const text = textAt(entry, place);
      const named = goods.indexOf(text);
      if (/^-?\d+(?:\.0+)?$/.test(text) && !(byName && named >= 0)) return Number(text);
      if (named < 0) throw new InputError(`${place} holds ${quote(text)}, which is not a good`);
      return named;
    });
  });
  checkAllocation(allocation, agents.length, goods.length);
  return allocation;
}
