import { listOf } from '../../explain/words';
import { checkAllocation, countOf, InputError, quote, type Allocation, type Instance } from '../../engine';
import { checkFileVersion } from '../file-version';
import { WORK_KIND } from '../work-file';
import { toInstance } from './assembly';
import {
  fromCells,
  fromLists,
  isAbsent,
  isDictionary,
  isList,
  isName,
  textAt,
  toMatrix,
} from './collections';
import { hasGoodsInRows, NUMBERED_AGENT } from './labels';
import { isText, type Dictionary, type Literal } from './literal';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import type { Reading } from './reading';
import { readStated, settingKeys } from './stated-setting';
import { isCounting } from './table';

export type Imported = Pick<Reading, 'instance' | 'allocation'>;

const KEYS = {
  values: ['values', 'valuations', 'valuation', 'utilities', 'preferences', 'matrix', 'data'],
  agents: ['agents', 'agent_names', 'players', 'index'],
  goods: ['goods', 'items', 'item_names', 'objects', 'columns'],
};
const KNOWN_KEYS = ['version', 'allocation'];
/** A report's findings are worked out afresh. */
const REPORT_KEYS = ['pool', 'algorithm', 'ties', 'sequence', 'checks', 'search', 'optimal'];

const isFlat = (literal: Literal): boolean => isText(literal) || [...literal.values()].every(isText);

/** The key under which a saved file or the like holds its values. An agent called "values" has a flat row. */
function valuesKey(fields: Dictionary): string | undefined {
  const deep = [...fields].flatMap(([key, field]) => (isFlat(field) ? [] : key));
  const keys = fields.get('kind') === 'chores' ? [...KEYS.values, 'costs'] : KEYS.values;
  const known = keys.find((key) => deep.includes(key));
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
  if (isDictionary(literal) && literal.get('kind') === WORK_KIND)
    throw new InputError(
      'this is a file of all work; open it in the app with Recent instances → Restore from a file',
    );
  const version = isDictionary(literal) ? literal.get('version') : undefined;
  if (isText(version)) checkFileVersion(version);
  const key = isDictionary(literal) ? valuesKey(literal) : undefined;
  if (!isDictionary(literal) || key === undefined) {
    if (isText(version)) throw new InputError('“values” is missing');
    return { instance: toInstance(withAgentsChosen(literal, toMatrix(literal, notes), notes), notes) };
  }
  const values = literal.get(key) ?? [];
  const [agentsKey, goodsKey] = [KEYS.agents, KEYS.goods].map(
    (keys) => keys.find((name) => !isAbsent(literal.get(name))) ?? '',
  );
  const noteIgnored = (used: readonly string[]): void => {
    const reported = literal.has('checks') ? REPORT_KEYS : [];
    const known = [key, agentsKey, goodsKey, ...KNOWN_KEYS, ...used, ...reported];
    const ignored = [...literal.keys()].filter((name) => !known.includes(name));
    if (ignored.length > 0)
      notes.assume(
        `Only the values${used.length > 0 ? ' and their setting' : ''} were used; ignored: ${listOf(ignored.map(quote))}.`,
      );
  };
  const withSetting = (matrix: Matrix): Instance => {
    noteIgnored(settingKeys(literal, matrix));
    return toInstance(matrix, notes, readStated(literal, matrix));
  };
  if (isWholeInstance(values) && isDictionary(values) && !['valuations', 'values', 'costs'].includes(key)) {
    noteIgnored([]);
    return readStructure(values, notes);
  }
  // pandas keeps a column of names among its data, and then lists that column's heading too.
  const columns = literal.get('columns');
  if (key === 'data' && isList(values) && isList(columns) && isList(values[0]) && values[0].some(isName)) {
    return { instance: withSetting(fromCells(fromLists([columns, ...values], key).cells, notes)) };
  }
  const matrix = isList(values) && key === 'values' ? fromLists(values, key) : toMatrix(values, notes);
  const instance = withSetting({
    ...matrix,
    rowNames: matrix.rowNames ?? readNames(literal, agentsKey, matrix.cells.length, 'row'),
    columnNames: matrix.columnNames ?? readNames(literal, goodsKey, matrix.cells[0]?.length, 'column'),
  });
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
function withAgentsChosen(literal: Literal, matrix: Matrix, notes: Notes): Matrix {
  const { rowNames = [], columnNames, lines } = matrix;
  if (!isDictionary(literal) || !columnNames || lines) return matrix;
  if (rowNames.every((name) => NUMBERED_AGENT.test(name))) return matrix;
  if (hasGoodsInRows('', rowNames, columnNames)) return { ...matrix, goodsInRows: true };
  const isIndexed = isCounting(columnNames, 0) && !isCounting(rowNames);
  const goodsInRows = notes.askYesNo('transpose', 'Who are the agents?', {
    yes: listOf(columnNames.map(quote), 'and', 3),
    no: listOf(rowNames.map(quote), 'and', 3),
    byDefault: false,
    conventional: !isIndexed,
    presumed: isIndexed,
  });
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
