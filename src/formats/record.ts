export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Anything but a record has no fields. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** The small records in storage that the file of all work carries beside the instances. */
export const RECORD_KEYS = ['lessons', 'practice', 'homework', 'polls', 'preferences'] as const;
