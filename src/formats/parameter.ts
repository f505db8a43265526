import { listOf } from '../content/words';
import { InputError, quote } from '../engine';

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
