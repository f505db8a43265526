import { InputError, quote } from '../../engine';
import type { ParameterTable, Params } from './parameter-table';

/** A hash's parameters. They stay percent-encoded until they are read, since a name may hold an encoded comma. */
export class Query {
  private unread: Params = {};

  /** Takes text such as "a=1&b=2". */
  add(text: string): void {
    const all = new Map(Object.entries(this.unread));
    for (const part of text.split('&').filter(Boolean)) {
      const cut = part.includes('=') ? part.indexOf('=') : part.length;
      const name = decode(part.slice(0, cut));
      if (all.has(name)) throw new InputError(`${quote(name)} is given twice`);
      all.set(name, part.slice(cut + 1));
    }
    this.unread = Object.fromEntries(all);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.unread, name);
  }

  /** Reads the table's parameters, and removes them. */
  take<T>(table: ParameterTable<T>): T {
    const values = table.read(this.unread);
    this.unread = table.rest(this.unread);
    return values;
  }

  /** Those that were not taken, decoded. */
  rest(): Params {
    return Object.fromEntries(Object.entries(this.unread).map(([name, text]) => [name, decode(text)]));
  }
}

/** "a=1" for each parameter, which must be encoded already. */
export function queryParts(params: Params): string[] {
  return Object.entries(params).map(([name, text]) => `${name}=${text}`);
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new InputError(`${quote(text)} has a broken % escape`);
  }
}

/** Also escapes the punctuation that ends a link in Markdown or chat. Half a surrogate pair cannot be encoded. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
