import { at, countOf, InputError, modelOf, NOBODY, quote } from '../../engine';
import {
  MAX_VALUE,
  MAX_WEIGHT,
  type Answer,
  type Exercise,
  type ExerciseKind,
  type ExerciseOf,
  type Move,
  type Size,
} from './model/exercise';
import { HOUSEHOLD } from './model/household';

const FIELDS: Record<ExerciseKind, readonly (keyof Answer)[]> = {
  trace: ['moves'],
  judge: ['yes', 'agent', 'other'],
  share: ['owners'],
  group: ['group', 'owners'],
  allocate: ['owners'],
  construct: ['values', 'owners'],
  implies: ['yes', 'values', 'owners', 'weights'],
};

function whole(value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw new InputError(`it must be a whole number from ${min} to ${max}`);
}

function list<T>(value: unknown, min: number, max: number, read: (entry: unknown) => T): T[] {
  if (!Array.isArray(value) || value.length < min || value.length > max)
    throw new InputError(`it must be a list of ${min === max ? '' : `${min} to `}${countOf(max, 'item')}`);
  return value.map((entry: unknown, index) => at(`item ${index + 1}`, () => read(entry)));
}

function distinctAgents(value: unknown, min: number, { agents }: Size): number[] {
  const read = list(value, min, agents, (agent) => whole(agent, 0, agents - 1));
  if (new Set(read).size < read.length) throw new InputError('it names an agent twice');
  return read;
}

function readMoves({ made, count }: ExerciseOf<'trace'>, value: unknown, size: Size): Move[] {
  const taken = new Set(made.flatMap((move) => ('swap' in move ? [] : [move[1]])));
  return list(value, 0, count, (move): Move => {
    if (typeof move === 'object' && move !== null && 'swap' in move)
      return { swap: distinctAgents(move.swap, 2, size) };
    const [agent, good] = list(move, 2, 2, (entry) => entry);
    const item = whole(good, 0, size.goods - 1);
    if (taken.has(item)) throw new InputError('it takes an item that is not in the pool');
    taken.add(item);
    return [whole(agent, 0, size.agents - 1), item];
  });
}

/** A counterexample has the size that its values give it. */
function sizeOf(exercise: Exercise, values: unknown): Size {
  if (exercise.kind === 'implies') {
    if (values === undefined) return { agents: 0, goods: 0 };
    const rows = at('in “values”', () =>
      list(values, 2, HOUSEHOLD.agents, (row) => list(row, 1, HOUSEHOLD.goods, () => 0)),
    );
    return { agents: rows.length, goods: rows[0].length };
  }
  const { agents, goods } = exercise.kind === 'construct' ? exercise.witness.instance : exercise.instance;
  return { agents: agents.length, goods: goods.length };
}

/** Validates an answer from storage or a hand-in. An unfinished answer passes. Throws InputError, which names the field. */
export function readAnswer(exercise: Exercise, input: unknown): Answer {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    throw new InputError('an answer must be an object');
  const fields: Record<string, unknown> = { ...input };
  const known = FIELDS[exercise.kind].filter(
    (key) => key !== 'weights' || modelOf(exercise.setting).weighted,
  );
  const stray = Object.keys(fields).find(
    (key) => fields[key] !== undefined && !known.some((each) => each === key),
  );
  if (stray !== undefined) throw new InputError(`${quote(stray)} is no part of an answer to this exercise`);
  const size = sizeOf(exercise, fields.values);
  const { agents, goods } = size;
  const field = <Key extends keyof Answer>(key: Key, read: (value: unknown) => Answer[Key]): Answer =>
    fields[key] === undefined ? {} : { [key]: at(`in “${key}”`, () => read(fields[key])) };
  const answer: Answer = {
    ...field('moves', (moves) => (exercise.kind === 'trace' ? readMoves(exercise, moves, size) : undefined)),
    ...field('yes', (yes) => {
      if (typeof yes !== 'boolean') throw new InputError('it must be true or false');
      return yes;
    }),
    ...field('agent', (agent) => whole(agent, 0, agents - 1)),
    ...field('other', (other) => whole(other, 0, agents - 1)),
    ...field('group', (group) => distinctAgents(group, 0, size)),
    ...field('values', (rows) =>
      list(rows, agents, agents, (row) =>
        list(row, goods, goods, (cell) => (cell === null ? null : whole(cell, 0, MAX_VALUE))),
      ),
    ),
    ...field('owners', (owners) => list(owners, goods, goods, (owner) => whole(owner, NOBODY, agents - 1))),
    ...field('weights', (weights) => list(weights, agents, agents, (weight) => whole(weight, 1, MAX_WEIGHT))),
  };
  if (answer.agent !== undefined && answer.agent === answer.other)
    throw new InputError('in “other”: nobody complains about herself');
  if (exercise.kind === 'group' && answer.group?.includes(exercise.agent))
    throw new InputError('in “group”: it must name only the others');
  return answer;
}
