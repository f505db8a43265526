import { isRecord } from './record';

export interface StoredInstance {
  /** Empty until the user names it. */
  readonly name: string;
  readonly summary: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The document, in the format of links. */
  readonly link: string;
}

/** Null unless its name, summary and link are text. A broken date is no reason to hide the work. */
export function storedInstanceOf(fields: unknown): StoredInstance | null {
  if (!isRecord(fields)) return null;
  const { name, summary, savedAt, link } = fields;
  const whole = typeof name === 'string' && typeof summary === 'string' && typeof link === 'string';
  return whole ? { name, summary, savedAt: new Date(Number(savedAt)).getTime() || 0, link } : null;
}
