import { listOf } from '../content/words';
import { at, InputError, notionsOf, quote, settingName, type NotionKey, type Setting } from '../engine';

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

export function readSeconds(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new InputError(`${quote(text)} is not a number of seconds, 0 or more`);
}

/** "1,2,2": agents from 1, as people count them. */
export function readSequence(text: string, agentCount: number): number[] {
  return text
    .split(',')
    .map((agent, turn) => at(`turn ${turn + 1}`, () => readInteger(agent.trim(), 1, agentCount) - 1));
}

export function checkNotion(key: NotionKey, setting: Setting): void {
  if (notionsOf(setting).includes(key)) return;
  throw new InputError(
    `the notion “${key}” does not apply to ${settingName(setting)}; choose from ${notionsOf(setting).join(', ')}`,
  );
}
