import { at, InputError, quote, settingName, type Setting } from '../engine';
import { listOf } from '../explain/words';
import { NOTION_KEYS, notionApplies, notionsOf, type NotionKey } from '../notions';

// Readers for the options of links, the library and the command line. The caller names the option in an error, with `at`.

export function readKey<Key extends string>(text: string, keys: readonly Key[]): Key {
  const key = keys.find((candidate) => candidate === text);
  if (key === undefined) throw new InputError(`${quote(text)} is not one of ${listOf(keys, 'or', Infinity)}`);
  return key;
}

export function readInteger(text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new InputError(`${quote(text)} is not a whole number from ${min} to ${max.toLocaleString('en')}`);
}

/** Reads a number from 1 to `count`, and gives it as an index from 0. */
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

/** Refuses a notion that does not apply to the setting. */
export function readNotion(text: string, setting: Setting): NotionKey {
  const key = readKey(text, NOTION_KEYS);
  if (notionApplies(key, setting)) return key;
  throw new InputError(
    `the notion “${key}” does not apply to ${settingName(setting)}; choose from ${notionsOf(setting).join(', ')}`,
  );
}
