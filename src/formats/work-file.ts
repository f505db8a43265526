import { InputError } from '../engine';
import { checkFileVersion } from './file-version';
import { isRecord, RECORD_KEYS, storedInstanceOf, type Fields, type StoredInstance } from './record';

type Records = Readonly<Record<(typeof RECORD_KEYS)[number], Fields>>;

/** All that a browser stores for its user. */
export interface WorkFile extends Records {
  readonly instances: readonly StoredInstance[];
}

export function recordsFrom(read: (key: keyof Records) => Fields): Records {
  return Object.fromEntries(RECORD_KEYS.map((key) => [key, read(key)])) as Records;
}

export const WORK_KIND = 'maximin-lab-work';
/** Each link inside has its own version. */
const WORK_VERSION = 1;

export function writeWorkFile({ instances, ...records }: WorkFile): string {
  const fields = instances.map(({ name, summary, savedAt, link }) => ({ name, summary, savedAt, link }));
  return `${JSON.stringify({ kind: WORK_KIND, version: WORK_VERSION, instances: fields, ...records }, null, 2)}\n`;
}

/** Throws InputError. Links are not opened here, so that one damaged instance does not hold back the others. */
export function readWorkFile(text: string): WorkFile {
  const file = parse(text);
  if (!isRecord(file) || file.kind !== WORK_KIND)
    throw new InputError('it was not made by “Save all work”; Import opens a single instance');
  checkFileVersion(JSON.stringify(file.version ?? null), WORK_VERSION);
  const { instances } = file;
  if (!Array.isArray(instances)) throw new InputError('“instances” must be a list');
  const records = recordsFrom((key) => {
    const { [key]: record = {} } = file;
    if (!isRecord(record)) throw new InputError(`“${key}” must be an object`);
    return record;
  });
  return { instances: instances.map(readInstance), ...records };
}

function readInstance(fields: unknown, index: number): StoredInstance {
  const instance = storedInstanceOf(fields);
  if (instance) return instance;
  throw new InputError(`instance ${index + 1}: its “name”, “summary” and “link” must all be text`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('it is cut short, or was not made by “Save all work”');
  }
}
