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
