export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Anything but a record has no fields. */
export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** The records in storage that the file of all work carries beside the instances. */
export const RECORD_KEYS = ['lessons', 'practice', 'homework', 'polls', 'preferences'] as const;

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
  const { name, summary, savedAt, link } = fieldsOf(fields);
  const whole = typeof name === 'string' && typeof summary === 'string' && typeof link === 'string';
  return whole ? { name, summary, savedAt: new Date(Number(savedAt)).getTime() || 0, link } : null;
}
