import { parseArgs } from 'node:util';
import { at, attempt, InputError, quote } from '../engine';
import { readKey } from '../formats/parameter';
import { NOTION_KEYS, type NotionKey } from '../notions';

export interface Command {
  /** What follows the program's name. */
  readonly usage: string;
  readonly help: string;
  readonly run: (words: readonly string[]) => Promise<void>;
}

/** A fault in the command itself, as against one in a file. */
export class UsageError extends InputError {}

export type Flags = Readonly<Record<string, string | undefined>>;

/** Each of `valued` takes a value. Each of `switches` gives "yes", or "no" with no- in front. */
export function parseFlags(
  words: readonly string[],
  valued: readonly string[],
  switches: readonly string[] = [],
): { flags: Flags; operands: string[] } {
  const options = Object.fromEntries(valued.map((name) => [name, { type: 'string' as const }]));
  const { tokens, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  const flags: Record<string, string> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const positive = name.replace(/^no-/, '');
    if (valued.includes(name)) {
      if (value === undefined || value.startsWith('--')) throw new UsageError(`${rawName} needs a value`);
      flags[name] = value;
    } else if (!switches.includes(positive)) throw new UsageError(`${quote(rawName)} is not an option`);
    else if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    else flags[positive] = name === positive ? 'yes' : 'no';
  }
  return { flags, operands: positionals };
}

/** Runs `read`, and makes a fault that it finds one of the command. */
export function asUsage<T>(read: () => T): T {
  const result = attempt(read);
  if (result instanceof InputError) throw new UsageError(result.message);
  return result;
}

export function readFlag<T>(flags: Flags, name: string, read: (text: string) => T): T | undefined {
  const text = flags[name];
  return text === undefined ? undefined : asUsage(() => at(`--${name}`, () => read(text)));
}

/** For each option, the reader of its flag's text. */
export type FlagReaders<Options> = { readonly [Key in keyof Options]: (text: string) => Options[Key] };

/** The option `headerRow` has the flag `header-row`. */
export function flagName(key: string): string {
  return key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
}

export function readFlags<Options>(flags: Flags, readers: FlagReaders<Options>): Options {
  const entries = Object.entries<(text: string) => unknown>(readers);
  return Object.fromEntries(
    entries.map(([key, read]) => [key, readFlag(flags, flagName(key), read)]),
  ) as Options;
}

export function readNotions(text: string): NotionKey[] {
  return text.split(',').map((key) => readKey(key.trim(), NOTION_KEYS));
}

/** One line on standard error. Messages quote the user's files, whose control characters a terminal would obey. */
export function warn(message: string): void {
  console.error(message.replace(/\p{Cc}/gu, ' '));
}
