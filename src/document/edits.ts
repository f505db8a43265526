import { algorithmsFor, defaultAlgorithm, PlayedRun, type Choice } from '../algorithms';
import {
  attempt,
  bundleValue,
  checkInstance,
  checkSize,
  countOf,
  defaultAgentName,
  defaultGoodName,
  finish,
  fromOwners,
  indices,
  InputError,
  NOBODY,
  parseSigned,
  parseWeight,
  rotate,
  settingOf,
  toOwners,
  toValuations,
  unusedName,
  valueProblem,
  type Allocation,
  type Coroutine,
  type Instance,
  type Share,
} from '../engine';
import { columnCount, columnsOf, goodsOfColumn, withRows } from './columns';
import type { Doc, Draft } from './document';
import { scalingRows } from './slices';

// Every change to a document is one of these pure functions. One that cannot be made throws InputError.

export type Axis = 'agents' | 'goods';

type Block = readonly (readonly string[])[];
type Entry = Omit<Draft, 'problem'>;

/** For each new position along an axis, the old index that goes there, or null for a new agent or good. */
type Order = readonly (number | null)[];

/**
 * Writes texts from a top left cell. A block that passes the last column adds goods to fit. Blank is 0; a text that
 * cannot stand in its cell becomes a draft.
 */
export function writeCells(start: Doc, top: number, left: number, block: Block): Doc {
  return finish(writingCells(start, top, left, block));
}

/** The same edit with a pause after each row, for a large block. */
export function* writingCells(start: Doc, top: number, left: number, block: Block): Coroutine<Doc> {
  const right = left + block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const [goodCount, columns] = [start.instance.goods.length, columnCount(start.instance)];
  const widens = right > columns;
  if (widens && left >= goodCount && columns > goodCount)
    throw new InputError(
      `the block has ${countOf(right - left, 'column')}, which is more than fit from here`,
    );
  // In this order, the new agents' zeros are made and read only once.
  const doc = grow(grow(start, 'goods', widens ? right : 0), 'agents', top + block.length);
  const covered = ({ agent, good }: Draft): boolean => block[agent - top]?.[good - left] !== undefined;
  const entries = function* (): Generator<Entry[]> {
    for (const [down, row] of block.entries())
      yield row.map((typed, across) => ({
        agent: top + down,
        good: left + across,
        text: typed.trim() || '0',
      }));
  };
  const written = yield* enter({ ...doc, drafts: doc.drafts.filter((draft) => !covered(draft)) }, entries());
  if (written.instance === doc.instance)
    return written.drafts.length + doc.drafts.length === 0 ? doc : written;
  // What a combination allows depends on other cells, so a refused text may now pass.
  return doc.instance.combinations && written.drafts.length > 0 ? retryDrafts(written) : written;
}

export function retryDrafts(doc: Doc): Doc {
  return finish(enter({ ...doc, drafts: [] }, [doc.drafts]));
}

function cellProblem(instance: Instance, column: number, text: string): string | null {
  if (column < instance.goods.length) return valueProblem(text, instance.kind);
  const parsed = attempt(() =>
    (goodsOfColumn(instance, column).length > 0 ? parseSigned : parseWeight)(text),
  );
  return parsed instanceof InputError ? parsed.message : null;
}

function* enter(doc: Doc, batches: Iterable<readonly Entry[]>): Coroutine<Doc> {
  const old = columnsOf(doc.instance).rows;
  const rows = old.map((): string[] | null => null);
  const drafts = [...doc.drafts];
  const changes: Entry[] = [];
  for (const batch of batches) {
    for (const entry of batch) {
      const { agent, good, text } = entry;
      const problem = cellProblem(doc.instance, good, text);
      if (problem) drafts.push({ ...entry, problem });
      else if (text !== old[agent][good]) {
        (rows[agent] ??= [...old[agent]])[good] = text;
        changes.push(entry);
      }
    }
    yield;
  }
  if (changes.length === 0) return { ...doc, drafts };
  const entered = rows.map((row, agent) => row ?? old[agent]);
  const instance = withRows(doc.instance, entered);
  yield* scalingRows(instance);
  const changed = attempt(() => withInstance({ ...doc, drafts }, instance));
  if (!(changed instanceof InputError)) return changed;
  if (!instance.combinations) throw changed;
  return { ...doc, drafts: [...drafts, ...changes.map((entry) => ({ ...entry, problem: changed.message }))] };
}

/** Checks the instance. The algorithm becomes its default, unless the user chose one that still applies. */
export function withInstance(doc: Doc, instance: Instance, choices = doc.choices): Doc {
  checkInstance(instance);
  const [before, setting] = [doc.instance, instance].map(settingOf);
  const stays = doc.algorithm !== defaultAlgorithm(before) && algorithmsFor(instance).includes(doc.algorithm);
  const algorithm = stays ? doc.algorithm : defaultAlgorithm(setting);
  if (doc.mode !== 'play' || defaultAlgorithm(setting) === defaultAlgorithm(before))
    return withChoices({ ...doc, instance, algorithm }, choices);
  // The moves were another algorithm's, so only their result stays, if it still fits.
  const fits =
    instance.agents.length === doc.instance.agents.length &&
    instance.goods.length === doc.instance.goods.length;
  return { ...watchAlgorithm(fits ? doc : { ...doc, choices: [] }, algorithm), instance };
}

/** Names agents or goods from `start` on, growing the grid to fit. A blank keeps the name; a repeat is numbered. */
export function rename(before: Doc, axis: Axis, start: number, typed: readonly string[]): Doc {
  const doc = grow(before, axis, start + typed.length);
  const names = [...doc.instance[axis]];
  const taken = new Set(names.toSpliced(start, typed.length));
  typed.forEach((text, offset) => {
    const name = unusedName(text.trim() || names[start + offset], taken);
    names[start + offset] = name;
    taken.add(name);
  });
  if (names.every((name, index) => name === doc.instance[axis][index])) return doc;
  return { ...doc, instance: { ...doc.instance, [axis]: names } };
}

export function insert(doc: Doc, axis: Axis, index: number): Doc {
  return rearrange(doc, axis, currentOrder(doc, axis).toSpliced(index, 0, null));
}

/** A removed agent's goods go back to the pool. */
export function remove(doc: Doc, axis: Axis, index: number, count = 1): Doc {
  return rearrange(doc, axis, currentOrder(doc, axis).toSpliced(index, count));
}

export function move(doc: Doc, axis: Axis, from: number, to: number): Doc {
  return rearrange(doc, axis, currentOrder(doc, axis).toSpliced(from, 1).toSpliced(to, 0, from));
}

/** Shows the algorithm's run. A played run's allocation stays as the user's own, unless she has another. */
export function watchAlgorithm(doc: Doc, algorithm: Doc['algorithm']): Doc {
  const played =
    !doc.owners && doc.choices.length > 0 && new PlayedRun(toValuations(doc.instance), doc.choices);
  const base = played ? allocateByHand(doc, played.result().allocation) : doc;
  return { ...base, algorithm, mode: 'run', choices: [] };
}

export function allocateByHand(doc: Doc, allocation: Allocation): Doc {
  return { ...doc, mode: 'hand', choices: [], owners: toOwners(allocation, doc.instance.goods.length) };
}

export function handAllocation({ instance, owners }: Doc): Allocation {
  return fromOwners(owners ?? [], instance.agents.length);
}

/** `agent` may be NOBODY, for the pool. */
export function giveGood(doc: Doc, good: number, agent: number): Doc {
  return !doc.owners || doc.owners[good] === agent ? doc : { ...doc, owners: doc.owners.with(good, agent) };
}

export function swapByHand(doc: Doc, cycle: readonly number[]): Doc {
  return allocateByHand(doc, rotate(handAllocation(doc), cycle));
}

/**
 * She cuts, they choose: the others in the group pick their favourite piles in turn, and she takes the last. With
 * entitlements each pile is cut for one member, who gets it.
 */
export function trySplit(doc: Doc, allocation: Allocation, agent: number, { group, partition }: Share): Doc {
  const valuations = toValuations(doc.instance);
  const piles = [...partition];
  const result = [...allocation];
  for (const member of [...group.filter((other) => other !== agent), agent]) {
    const worth = piles.map((pile) => bundleValue(valuations, member, pile));
    const best = worth.reduce((leader, value, index) => (value > worth[leader] ? index : leader), 0);
    result[member] = valuations.weights ? partition[group.indexOf(member)] : piles.splice(best, 1)[0];
  }
  return allocateByHand(doc, result);
}

/** Keeps the choices as far as they are legal. */
export function withChoices(doc: Doc, choices: readonly Choice[]): Doc {
  if (doc.mode !== 'play') return doc;
  return { ...doc, choices: new PlayedRun(toValuations(doc.instance), choices).choices };
}

/** Lets the algorithm make up to `count` of the remaining choices. */
export function playOn(doc: Doc, count: number): Doc {
  const played = new PlayedRun(toValuations(doc.instance), doc.choices);
  for (let made = 0; made < count; made++) {
    const choice = played.suggestion(doc.ties);
    if (!choice) break;
    played.make(choice);
  }
  return { ...doc, choices: played.choices };
}

function currentOrder(doc: Doc, axis: Axis): Order {
  return indices(doc.instance[axis].length);
}

function grow(doc: Doc, axis: Axis, size: number): Doc {
  const old = doc.instance[axis].length;
  if (size <= old) return doc;
  const order = indices(size).map((index) => (index < old ? index : null));
  return rearrange(doc, axis, order);
}

function rearrange(doc: Doc, axis: Axis, order: Order): Doc {
  const { instance } = doc;
  const ofAgents = axis === 'agents';
  if (ofAgents) checkSize(order.length, instance.goods.length);
  else checkSize(instance.agents.length, order.length);
  const pick = <T>(list: readonly T[], fresh: (index: number) => T): T[] =>
    order.map((old, index) => (old === null ? fresh(index) : list[old]));

  const taken = new Set(instance[axis]);
  const names = pick(instance[axis], (index) => {
    const nameAt = ofAgents ? defaultAgentName : defaultGoodName;
    while (taken.has(nameAt(index))) index++;
    taken.add(nameAt(index));
    return nameAt(index);
  });
  const zeros = instance.goods.map(() => '0');
  const values = ofAgents
    ? pick(instance.values, () => zeros)
    : instance.values.map((row) => pick(row, () => '0'));

  // A removed index maps to NOBODY.
  const newIndex = new Map(order.map((old, index) => [old, index]));
  const agentAt = (agent: number): number => (ofAgents ? (newIndex.get(agent) ?? NOBODY) : agent);
  const goodAt = (good: number): number => (ofAgents ? good : (newIndex.get(good) ?? NOBODY));
  const owners = doc.owners && (ofAgents ? doc.owners.map(agentAt) : pick(doc.owners, () => NOBODY));
  // Only the entitlements are sure to keep their place after the goods.
  const columnAt = (column: number): number =>
    instance.weights && column === instance.goods.length && !ofAgents ? order.length : goodAt(column);
  const drafts = doc.drafts
    .map((draft) => ({ ...draft, agent: agentAt(draft.agent), good: columnAt(draft.good) }))
    .filter(({ agent, good }) => agent !== NOBODY && good !== NOBODY);
  const choices = doc.choices.map((choice): Choice => {
    if (choice.type === 'agent') return { type: 'agent', agent: agentAt(choice.agent) };
    if (choice.type === 'good') return { type: 'good', good: goodAt(choice.good) };
    return { type: 'cycle', cycle: choice.cycle.map(agentAt) };
  });
  const byAgent = (list: readonly string[], fresh: string): readonly string[] =>
    ofAgents ? pick(list, () => fresh) : list;
  // A combination goes with any of its goods.
  const remaining = instance.combinations
    ?.map((each) => ({ goods: each.goods.map(goodAt), values: byAgent(each.values, '0') }))
    .filter(({ goods }) => !goods.includes(NOBODY));
  const combinations = remaining?.length ? remaining : undefined;
  const weights = instance.weights && byAgent(instance.weights, '1');
  const sequence = doc.sequence?.map(agentAt).filter((agent) => agent !== NOBODY);
  const renumbered = { ...doc, owners, drafts, sequence: sequence?.length ? sequence : undefined };
  return withInstance(renumbered, { ...instance, [axis]: names, values, weights, combinations }, choices);
}
