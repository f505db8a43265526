import {
  at,
  bundleValue,
  checkSize,
  defaultAgentName,
  defaultGoodName,
  fromOwners,
  indices,
  NOBODY,
  PlayedRun,
  quote,
  rotate,
  scaleRow,
  toOwners,
  toValuations,
  unusedName,
  valueProblem,
  type Allocation,
  type Choice,
  type Share,
} from '../engine';
import type { Doc, Draft } from './document';

// Every change to a document is one of these pure functions. One that cannot be made throws InputError.

export type Axis = 'agents' | 'goods';

/** For each new position along an axis, the old index that goes there, or null for a new agent or good. */
type Order = readonly (number | null)[];

/** Writes texts from a top left cell, growing the grid to fit. Blank is 0; a text that is no value becomes a draft. */
export function writeCells(
  start: Doc,
  top: number,
  left: number,
  block: readonly (readonly string[])[],
): Doc {
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const doc = grow(grow(start, 'agents', top + block.length), 'goods', left + width);
  const covered = ({ agent, good }: Draft): boolean => block[agent - top]?.[good - left] !== undefined;
  const drafts = doc.drafts.filter((draft) => !covered(draft));
  const values = doc.instance.values.map((old, agent) => {
    if (!block[agent - top]) return old;
    const row = [...old];
    block[agent - top].forEach((typed, offset) => {
      const text = typed.trim() || '0';
      const problem = valueProblem(text);
      if (problem) drafts.push({ agent, good: left + offset, text, problem });
      else row[left + offset] = text;
    });
    if (row.every((text, good) => text === old[good])) return old;
    at(`row ${agent + 1} (${quote(doc.instance.agents[agent])})`, () => scaleRow(row));
    return row;
  });
  if (values.some((row, agent) => row !== doc.instance.values[agent])) {
    return withChoices({ ...doc, drafts, instance: { ...doc.instance, values } }, doc.choices);
  }
  return drafts.length === 0 && doc.drafts.length === 0 ? doc : { ...doc, drafts };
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
  const kept = played ? allocateByHand(doc, played.result().allocation) : doc;
  return { ...kept, algorithm, mode: 'run', choices: [] };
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

/** She cuts, they choose: the others in the group pick their favourite piles in turn, and she takes the last. */
export function trySplit(doc: Doc, allocation: Allocation, agent: number, { group, partition }: Share): Doc {
  const valuations = toValuations(doc.instance);
  const piles = [...partition];
  const result = [...allocation];
  for (const member of [...group.filter((other) => other !== agent), agent]) {
    const worth = piles.map((pile) => bundleValue(valuations, member, pile));
    const best = worth.reduce((leader, value, index) => (value > worth[leader] ? index : leader), 0);
    [result[member]] = piles.splice(best, 1);
  }
  return allocateByHand(doc, result);
}

/** Keeps the choices as far as they are legal. */
export function withChoices(doc: Doc, choices: readonly Choice[]): Doc {
  if (doc.mode !== 'play') return doc;
  return { ...doc, choices: new PlayedRun(toValuations(doc.instance), choices).choices };
}

/** Lets Algorithm 1 make up to `count` of the remaining choices. */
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
  const values = ofAgents
    ? pick(instance.values, () => instance.goods.map(() => '0'))
    : instance.values.map((row) => pick(row, () => '0'));

  // A removed index maps to NOBODY.
  const newIndex = new Map(order.map((old, index) => [old, index]));
  const agentAt = (agent: number): number => (ofAgents ? (newIndex.get(agent) ?? NOBODY) : agent);
  const goodAt = (good: number): number => (ofAgents ? good : (newIndex.get(good) ?? NOBODY));
  const owners = doc.owners && (ofAgents ? doc.owners.map(agentAt) : pick(doc.owners, () => NOBODY));
  const drafts = doc.drafts
    .map((draft) => ({ ...draft, agent: agentAt(draft.agent), good: goodAt(draft.good) }))
    .filter(({ agent, good }) => agent !== NOBODY && good !== NOBODY);
  const choices = doc.choices.map((choice): Choice => {
    if (choice.type === 'agent') return { type: 'agent', agent: agentAt(choice.agent) };
    if (choice.type === 'good') return { type: 'good', good: goodAt(choice.good) };
    return { type: 'cycle', cycle: choice.cycle.map(agentAt) };
  });
  return withChoices({ ...doc, instance: { ...instance, [axis]: names, values }, owners, drafts }, choices);
}
