// Every page reads its link parameters with a `Query`, and writes them with `toParams`.
import { at, InputError, quote } from '../../engine';
import { readIndex, readInteger, readKey } from '../parameter';

export type Params = Readonly<Record<string, string>>;

/** A parameter's text, or a value that leaves it out. */
export type ParamText = string | number | false | null | undefined;

/** Each parameter is taken once, so what is left over is known. One that is absent is undefined. */
export class Query {
  private readonly unread: Map<string, string | undefined>;

  /** `place` names a parameter in an InputError. */
  constructor(
    params: Partial<Params>,
    private readonly place = (name: string): string => `in “${name}”`,
  ) {
    this.unread = new Map(Object.entries(params));
  }

  /** Adds text such as "a=1&b=2". Values stay percent-encoded, since a name in a list may hold an encoded comma. */
  add(text: string): void {
    for (const part of text.split('&').filter(Boolean)) {
      const cut = part.includes('=') ? part.indexOf('=') : part.length;
      const name = decode(part.slice(0, cut));
      if (this.unread.has(name)) throw new InputError(`${quote(name)} is given twice`);
      this.unread.set(name, part.slice(cut + 1));
    }
  }

  take<T>(name: string, read: (text: string) => T): T | undefined {
    const text = this.unread.get(name);
    this.unread.delete(name);
    return text === undefined ? undefined : at(this.place(name), () => read(text));
  }

  oneOf<const Key extends string>(name: string, keys: readonly Key[]): Key | undefined {
    return this.take(name, (text) => readKey(text, keys));
  }

  integer(name: string, min: number, max: number): number | undefined {
    return this.take(name, (text) => readInteger(text, min, max));
  }

  /** From 1 in the link, and from 0 in the code. */
  index(name: string, count: number): number | undefined {
    return this.take(name, (text) => readIndex(text, count));
  }

  /** Those that were not taken, decoded. */
  rest(): Params {
    return Object.fromEntries([...this.unread].map(([name, text = '']) => [name, decode(text)]));
  }
}

export function toParams(texts: Readonly<Record<string, ParamText>>): Params {
  const given = Object.entries(texts).filter(
    ([, text]) => text !== false && text !== null && text !== undefined,
  );
  return Object.fromEntries(given.map(([name, text]) => [name, `${text}`]));
}

/** Throws InputError for the first parameter that is not `known`. `owner` is such as "the experiment". */
export function refuseUnknown(params: object, known: readonly string[], owner?: string): void {
  const name = Object.keys(params).find((each) => !known.includes(each));
  if (name === undefined) return;
  throw new InputError(`${quote(name)} is not a ${owner ? `parameter of ${owner}` : 'link parameter'}`);
}

/** Throws InputError if there is any parameter, since each would need the one that is missing. */
export function refuseWithout(missing: string, params: Params): void {
  const name = Object.keys(params).at(0);
  if (name !== undefined) throw new InputError(`it has ${quote(name)} but no “${missing}”`);
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError(`${quote(text)} has a broken % escape`);
  }
}
