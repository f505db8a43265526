import { ALGORITHM_KEYS } from '../../algorithms';
import { EXERCISE_NOTIONS, GIVEN_KINDS, type Given } from '../../content/exercises';
import { givenExercise, type OwnSpec } from '../../content/homework/homework';
import { at, checkAllocation, createInstance, InputError, type Instance } from '../../engine';
import { readInteger, readKey } from '../parameter';
import { isRecord } from '../record';
import { savedFields } from '../write/saved-file';
import { decodeJson, encodeJson } from './codes';

/** A saved file with the question added. The order of the fields is fixed, since the homework's id depends on it. */
export function writeOwnSpec({ given, varies }: OwnSpec): string {
  const { kind, agents, goods, values, weights, allocation } = savedFields(given.instance, given.allocation);
  const { kind: exercise, notion, agent, holds, fails, algorithm } = given;
  const question = { exercise, notion, agent, holds, fails, algorithm };
  return encodeJson({ ...question, varies, kind, agents, goods, values, weights, allocation });
}

function listOf<T>(read: (item: unknown) => T): (list: unknown) => T[] {
  return (list) => {
    if (!Array.isArray(list)) throw new InputError('a list is needed');
    return list.map((item) => read(item));
  };
}

function text(item: unknown): string {
  if (typeof item !== 'string') throw new InputError('text is needed');
  return item;
}

const keyOf =
  <Key extends string>(keys: readonly Key[]) =>
  (item: unknown): Key =>
    readKey(text(item), keys);

const indexIn =
  (names: Instance['agents']) =>
  (item: unknown): number =>
    readInteger(JSON.stringify(item), 0, names.length - 1);

export function readOwnSpec(encoded: string): OwnSpec {
  const fields = decodeJson(encoded);
  if (!isRecord(fields)) throw new InputError('it is not an object');
  const needed = <T>(key: string, read: (item: unknown) => T): T => at(`“${key}”`, () => read(fields[key]));
  const optional = <T>(key: string, read: (item: unknown) => T): T | undefined =>
    fields[key] === undefined ? undefined : needed(key, read);
  const kind = optional('kind', keyOf(['chores'] as const));
  const instance = createInstance(
    needed('values', listOf(listOf(text))),
    needed('agents', listOf(text)),
    needed('goods', listOf(text)),
    { kind, weights: optional('weights', listOf(text)) },
  );
  const { agents, goods } = instance;
  const allocation = optional('allocation', listOf(listOf(indexIn(goods))));
  if (allocation) checkAllocation(allocation, agents.length, goods.length);
  const notion = keyOf(EXERCISE_NOTIONS);
  const given: Given = {
    kind: needed('exercise', keyOf(GIVEN_KINDS)),
    instance,
    allocation,
    notion: optional('notion', notion),
    agent: optional('agent', indexIn(agents)),
    holds: optional('holds', listOf(notion)),
    fails: optional('fails', listOf(notion)),
    algorithm: optional('algorithm', keyOf(ALGORITHM_KEYS)),
  };
  givenExercise(given);
  return { given, varies: fields.varies === true };
}

/** The spec as its link will give it. Throws InputError if the instance makes no such exercise. */
export function ownSpec(given: Given, varies: boolean): OwnSpec {
  givenExercise(given);
  return readOwnSpec(writeOwnSpec({ given, varies }));
}
