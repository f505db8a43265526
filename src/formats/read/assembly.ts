import {
  checkSize,
  countOf,
  createInstance,
  distinctNames,
  indices,
  InputError,
  LIMITS,
  modelOf,
  quote,
  settingName,
  type Instance,
  type ItemKind,
} from '../../engine';
import { listOf } from '../../explain/words';
import { MARGIN_HEADING, TOTAL_HEADING } from './labels';
import { selectLines } from './layout';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { readNumbers } from './numbers';
import { namesAt, orient, pick, type Side } from './orientation';
import { findCombinations, findEntitlements, findItemWeights, readEntitlements } from './setting-lines';
import { renumber, restrict, type Stated } from './stated-setting';
import { withoutTotalFormulas, withoutTotals } from './totals';

/** The last stage of every format: turns the matrix the right way, applies the limits, and reads values and names. */
export function toInstance(found: Matrix, notes: Notes, stated: Stated = {}): Instance {
  const written = found.lines ? found : selectLines(found, notes);
  const transpose = notes.options.transpose ?? written.goodsInRows ?? false;
  notes.layout = { ...notes.layout, transpose };
  if (transpose) notes.assume('Each row was read as a good, and each column as an agent.');
  if (transpose && (stated.weights || stated.combinations?.length))
    throw new InputError(
      'the entitlements or combinations are for agents in rows, so the goods cannot be in rows',
    );
  const [height, width] = [written.cells.length, written.cells[0]?.length ?? 0];
  if (height === 0 || width === 0) throw new InputError('no values were found');
  const kind = chooseKind(stated.kind ?? (written.setting && modelOf(written.setting).kind), notes);
  const oriented = orient(written, transpose);
  const entitlements = findEntitlements(oriented.items, written, notes);
  const combined = findCombinations(oriented.items, written, { kind, entitlements }, notes);
  const everyGood = indices(transpose ? height : width).filter(
    (item) => item !== entitlements && !combined.has(item),
  );
  checkSize(1, Math.max(1, everyGood.length - possibleTotals(oriented.items, everyGood, written)));
  const taken = takeAgents(oriented.agents, transpose ? width : height, written, notes);

  // The extra values of combinations are read with the row, since they share its units.
  const matrix = oriented.select(taken, [...everyGood, ...combined.keys()]);
  const numbers = readNumbers(
    withoutTotalFormulas(matrix, notes),
    (column) => (column < everyGood.length ? kind : 'mixed'),
    notes,
  );
  const own = <T>(line: readonly T[]): T[] => line.slice(0, everyGood.length);
  const { rows, columns } = withoutTotals(
    { ...matrix, columnNames: matrix.columnNames && own(matrix.columnNames), cells: numbers.map(own) },
    notes,
  );
  const [agents, goods] = [pick(taken, rows), pick(everyGood, columns)];
  const cells = rows.map((row) => pick(numbers[row], columns));
  if (written.summaries) noteRankings(cells, kind, notes);

  // Code may have lines left out by now, and its fields go by the lines as they were written.
  const asWritten = ({ lines }: Side, places: readonly number[]): readonly number[] =>
    found.lines ? places : places.map((place) => lines[place].number - 1);
  const fields = restrict(stated, asWritten(oriented.agents, agents), asWritten(oriented.items, goods));
  const weights =
    notes.options.weights?.map(String) ??
    fields.weights ??
    (entitlements === undefined
      ? undefined
      : readEntitlements(oriented.select(agents, [entitlements]), notes));
  const combinations = [...combined.values()].map((parts, place) => ({
    goods: renumber(parts, goods, place),
    values: rows.map((row) => numbers[row][everyGood.length + place]),
  }));
  const [agentNames, goodNames] = [namesAt(oriented.agents, agents), namesAt(oriented.items, goods)];
  const setting = { kind, weights, combinations: [...(fields.combinations ?? []), ...combinations] };
  const instance = createInstance(cells, agentNames, goodNames, setting);
  return { ...instance, agents: distinct(instance.agents, notes), goods: distinct(instance.goods, notes) };
}

function chooseKind(stated: ItemKind | undefined, notes: Notes): ItemKind {
  const kind = notes.options.kind ?? stated ?? notes.defaultKind;
  if (stated && !modelOf(stated).plainGoods && stated !== kind)
    notes.assume(
      `The input says that it holds ${settingName(stated)}, but was read as ${settingName(kind)}.`,
    );
  notes.kind = kind;
  return kind;
}

function noteRankings(cells: Matrix['cells'], kind: ItemKind, notes: Notes): void {
  const ranks = indices(cells[0].length).map((rank) => `${rank + 1}`);
  const ranksAll = (row: readonly string[]): boolean => {
    const given = new Set(row);
    return ranks.every((rank) => given.has(rank));
  };
  if (cells.length < 2 || ranks.length < 3 || !cells.every(ranksAll)) return;
  const meaning = modelOf(kind).inCosts ? 'costs, so more is worse' : 'values, so more is better';
  notes.assume(
    `Every agent gives the numbers 1 to ${ranks.length} once each. They were read as ${meaning}; if they are ranks, turn them into points first.`,
  );
}

/** 1 if the last of these lines may turn out to be a total, which does not count against the limit. */
function possibleTotals({ names }: Side, among: readonly number[], { summaries }: Matrix): number {
  const last = names?.[among[among.length - 1]] ?? '';
  return Number(
    TOTAL_HEADING.test(last) ? summaries !== undefined : summaries === 'any' && MARGIN_HEADING.test(last),
  );
}

function takeAgents(agents: Side, count: number, written: Matrix, notes: Notes): number[] {
  const itemWeights = findItemWeights(agents, written, notes);
  const all = indices(count).filter((agent) => agent !== itemWeights);
  const totals = possibleTotals(agents, all, written);
  const taken = pick(all, takeRows(all.length, totals, notes));
  if (notes.options.rows && totals > 0) notes.skip(agents.lines[all[all.length - 1]]);
  return taken;
}

function takeRows(count: number, totals: number, notes: Notes): number[] {
  const { rows } = notes.options;
  const available = count - totals;
  if (!rows && available <= LIMITS.agents) return indices(count);
  notes.availableRows = available;
  if (!rows) throw new InputError(`there are ${countOf(available, 'agent')}; the limit is ${LIMITS.agents}`);
  const { first } = rows;
  const last = Math.min(rows.last, available);
  if (!Number.isInteger(first) || !Number.isInteger(last) || first < 1 || first > last) {
    throw new InputError(`rows ${first} to ${rows.last} were asked for, but they run from 1 to ${available}`);
  }
  checkSize(last - first + 1, 1);
  notes.assume(`Only agents ${first} to ${last} of ${available.toLocaleString('en')} were taken.`);
  return indices(last - first + 1).map((row) => row + first - 1);
}

function distinct(names: readonly string[], notes: Notes): string[] {
  const result = distinctNames(names);
  const numbered = result.filter((name, index) => name !== names[index]).map(quote);
  if (numbered.length > 0) notes.assume(`Repeated names were numbered: ${listOf(numbered)}.`);
  return result;
}
