// The rows and columns of a table that are neither agents nor items: entitlements, combinations, and the items' weights.

import { listOf } from '../../explain/words';
import {
  attempt,
  InputError,
  isSupported,
  LIMITS,
  modelOf,
  parseWeight,
  quote,
  settingName,
  type ItemKind,
} from '../../engine';
import { findCombinationHeadings } from '../table-headings';
import { WEIGHT_HEADING } from './labels';
import type { Matrix } from './matrix';
import type { Notes } from './notes';
import { readNumbers } from './numbers';
import type { Side } from './orientation';

/** Whether the options list the line for values, whatever it is called. */
const isChosen = ({ lines }: Side, index: number, notes: Notes): boolean =>
  index < lines.length && notes.isSingledOut(lines[index]);

function findWeights(side: Side, notes: Notes): number | undefined {
  const { names = [] } = side;
  const index = names.findLastIndex((name) => WEIGHT_HEADING.test(name));
  return index < 0 || names.length < 2 || isChosen(side, index, notes) ? undefined : index;
}

/** Among the agents, a line called Weight has a number for each item, and no setting has a use for that. */
export function findItemWeights(agents: Side, { summaries }: Matrix, notes: Notes): number | undefined {
  const index = summaries === 'any' ? findWeights(agents, notes) : undefined;
  if (index === undefined) return undefined;
  notes.skip(agents.lines[index]);
  notes.assume(`${quote(agents.names?.[index] ?? '')} was skipped: only agents have weights, not items.`);
  return index;
}

/** Among the items, the line that holds each agent's entitlement. */
export function findEntitlements(
  items: Side,
  { summaries, setting }: Matrix,
  notes: Notes,
): number | undefined {
  const index = findWeights(items, notes);
  if (index === undefined) return undefined;
  const { entitlements } = notes.options;
  const { weighted, inCosts } = modelOf(setting);
  if (weighted) return entitlements === false ? undefined : index;
  if (!summaries) return entitlements ? index : undefined;
  const name = quote(items.names?.[index] ?? '');
  // No chore is called "Entitlement", so someone has added that column to an export.
  const byDefault = summaries === 'any' || (inCosts && /entitlement/i.test(name));
  const isEntitlements = notes.askYesNo('entitlements', `What is ${name}?`, {
    yes: 'The agents’ entitlements',
    no: 'An item',
    byDefault,
    conventional: true,
    assumption: byDefault
      ? `${name} was read as the agents’ entitlements.`
      : `${name} was kept as an item, since the table is laid out as an export.`,
  });
  return isEntitlements ? index : undefined;
}

/** Read as one row, since only their ratios to each other matter. */
export function readEntitlements(column: Matrix, notes: Notes): string[] {
  const cells = column.cells.map(([cell]) => cell);
  const { rows = [], columns = [] } = column.lines ?? {};
  const place = (_: number, agent: number): string => column.place(agent, 0);
  const lines = { rows: columns, columns: rows };
  const [weights] = readNumbers({ ...column, cells: [cells], place, lines }, () => 'mixed', notes);
  weights.forEach((weight, agent) => {
    const fault = attempt(() => parseWeight(weight));
    if (!(fault instanceof InputError)) return;
    notes.fault = rows.length > 0 ? [rows[agent], columns[0]] : [];
    throw new InputError(
      `${place(0, agent)}: ${cells[agent] ? fault.message : 'the entitlement is missing'}`,
    );
  });
  return weights;
}

/** Among the items, the lines such as "Left skate + Right skate", each with the lines of its goods. */
export function findCombinations(
  items: Side,
  { summaries, setting }: Matrix,
  { kind, entitlements }: { readonly kind: ItemKind; readonly entitlements?: number },
  notes: Notes,
): Map<number, number[]> {
  const { combinations } = notes.options;
  if (!summaries && !combinations) return new Map();
  const names = (items.names ?? []).map((name, index) => (index === entitlements ? '' : name));
  const found = new Map(
    [...findCombinationHeadings(names)].filter(([index]) => !isChosen(items, index, notes)),
  );
  const suitsKind = isSupported({ kind, additive: false });
  if (suitsKind && combinations !== false) noteMissingPart(names, found, notes);
  if (found.size === 0) return found;
  if (!modelOf(setting).additive) return combinations === false ? new Map() : found;
  const isWeighted = entitlements !== undefined || notes.options.weights;
  const obstacle = [
    !suitsKind && `combinations do not apply to ${settingName(kind)}`,
    isWeighted &&
      !isSupported({ weighted: true, additive: false }) &&
      'combinations cannot go with entitlements',
    names.length - found.size > LIMITS.goodsWithCombinations &&
      `combinations allow at most ${LIMITS.goodsWithCombinations} goods`,
    summaries !== 'any' && 'the table is laid out as an export',
  ].find(Boolean);
  const listed = listOf([...found.keys()].map((index) => quote(names[index])));
  const [is, was, an] = found.size > 1 ? ['are', 'were', 'items'] : ['is', 'was', 'an item'];
  const areCombinations = notes.askYesNo('combinations', `What ${is} ${listed}?`, {
    yes: 'The extra value of holding those goods together',
    no: found.size > 1 ? 'Separate items' : 'A separate item',
    byDefault: !obstacle,
    conventional: true,
    assumption: obstacle
      ? `${listed} ${was} kept as ${an}, since ${obstacle}.`
      : `${listed} ${was} read as the extra value of holding those goods together, on top of their own values.`,
  });
  return areCombinations ? found : new Map();
}

/** "Skate + Hemlet" may be a misspelt combination, or a good's name. */
function noteMissingPart(names: readonly string[], found: ReadonlyMap<number, unknown>, notes: Notes): void {
  const known = new Set(names.filter(Boolean));
  for (const [index, name] of names.entries()) {
    const parts = name.split(' + ');
    const missing = parts.find((part) => !known.has(part));
    if (missing === undefined || found.has(index) || !parts.some((part) => known.has(part))) continue;
    notes.assume(
      `${quote(name)} was read as an item, not a combination, since ${quote(missing)} is not a good.`,
    );
    return;
  }
}
