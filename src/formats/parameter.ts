import { at, InputError, quote, settingName, type Setting } from '../engine';
import { listOf } from '../explain/words';
import { notionApplies, notionsOf, type NotionKey } from '../notions';

// The options of links, the library and the command line. The caller adds the place to a refusal, with `at`.

export function readKey<Key extends string>(text: string, keys: readonly Key[]): Key {
  const key = keys.find((candidate) => candidate === text);
  if (key === undefined) throw new InputError(`${quote(text)} is not one of ${listOf(keys, 'or', Infinity)}`);
  return key;
}

export function readInteger(text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InputError(`${quote(text)} is not a whole number from ${least} to ${most.toLocaleString('en')}`);
}

/** One of so many, which people count from 1, as an index from 0. */
export function readIndex(text: string, count: number): number {
  return readInteger(text, 1, count) - 1;
}

export function readSeconds(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new InputError(`${quote(text)} is not a number of seconds, 0 or more`);
}

/** "1,2,2": agents from 1, as people count them. */
export function readSequence(text: string, agentCount: number): number[] {
  return text
    .split(',')
    .map((agent, turn) => at(`turn ${turn + 1}`, () => readIndex(agent.trim(), agentCount)));
}

/** Refuses the first of a link's parameters that is not known. `owner` is such as "the experiment". */
export function checkParameters(params: object, known: readonly string[], owner: string): void {
  const stray = Object.keys(params).find((name) => !known.includes(name));
  if (stray !== undefined) throw new InputError(`${quote(stray)} is not a parameter of ${owner}`);
}

export function checkNotion(key: NotionKey, setting: Setting): void {
  if (notionApplies(key, setting)) return;
  throw new InputError(
    `the notion “${key}” does not apply to ${settingName(setting)}; choose from ${notionsOf(setting).join(', ')}`,
  );
}
