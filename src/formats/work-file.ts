import { at, InputError } from '../engine';
import { checkFileVersion } from './file-version';
import { isRecord, keptInstanceOf, type KeptInstance } from './kept-instance';

/** All that a browser keeps for its user. */
export interface Work {
  readonly instances: readonly KeptInstance[];
  /** Progress, by id. */
  readonly lessons: Readonly<Record<string, unknown>>;
  /** The exercises tried, by topic. */
  readonly practice: Readonly<Record<string, unknown>>;
  /** Links and answers, by the homework's id. */
  readonly homework: Readonly<Record<string, unknown>>;
  readonly preferences: Readonly<Record<string, unknown>>;
}

export const WORK_KIND = 'maximin-lab-work';
/** Each link inside has its own version. */
const WORK_VERSION = 1;

export function writeWorkFile({ instances, lessons, practice, homework, preferences }: Work): string {
  const fields = instances.map(({ name, summary, savedAt, link }) => ({ name, summary, savedAt, link }));
  return `${JSON.stringify({ kind: WORK_KIND, version: WORK_VERSION, instances: fields, lessons, practice, homework, preferences }, null, 2)}\n`;
}

/** Throws InputError. Links are not opened here, so that one damaged instance does not hold back the others. */
export function readWorkFile(text: string): Work {
  const file = parse(text);
  if (!isRecord(file) || file.kind !== WORK_KIND)
    throw new InputError('it was not made by “Save all work”; Import opens a single instance');
  checkFileVersion(JSON.stringify(file.version ?? null), WORK_VERSION);
  const { instances, lessons = {}, practice = {}, homework = {}, preferences = {} } = file;
  if (!Array.isArray(instances)) throw new InputError('“instances” must be a list');
  if (!isRecord(lessons)) throw new InputError('“lessons” must be an object');
  if (!isRecord(practice)) throw new InputError('“practice” must be an object');
  if (!isRecord(homework)) throw new InputError('“homework” must be an object');
  if (!isRecord(preferences)) throw new InputError('“preferences” must be an object');
  return {
    instances: instances.map((fields, index) => at(`instance ${index + 1}`, () => readInstance(fields))),
    lessons,
    practice,
    homework,
    preferences,
  };
}

function readInstance(fields: unknown): KeptInstance {
  const instance = keptInstanceOf(fields);
  if (!instance) throw new InputError('its “name”, “summary” and “link” must all be text');
  return instance;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('it is cut short, or was not made by “Save all work”');
  }
}
