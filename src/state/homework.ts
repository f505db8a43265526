import { readAnswer, type Answer, type Exercise } from '../content/exercises';
import { studentKey } from '../content/homework/student';
import { fieldsOf } from '../formats/record';
import type { Route } from '../formats/link/link';
import { notify } from './notices';
import { isStorageAllowed, readStored, writeStored } from './storage';

// Links and answers are stored as text, so that restoring a file of all work never blends two of them.

const KEY = 'homework';

type Fields = Record<string, unknown>;

/** A homework that this device has set or worked on. */
export interface StoredHomework {
  readonly params: Route['params'];
  readonly isLecturer: boolean;
  /** Who worked on it last. */
  readonly student: string | null;
}

export interface StudentAnswers {
  readonly answers: readonly Answer[];
  /** In milliseconds since 1970; 0 before the first answer. */
  readonly changedAt: number;
}

const entryOf = (id: string): Fields => fieldsOf(readStored(KEY)?.[id]);
const workKey = (student: string): string => `by ${studentKey(student)}`;

let warned = false;

function write(record: Fields): void {
  if ((writeStored(KEY, record) && isStorageAllowed()) || warned) return;
  warned = true;
  notify({
    kind: 'problem',
    text: 'This homework cannot be kept here, so a reload would lose it. Keep its link, and hand in before you leave.',
  });
}

function update(id: string, change: Fields): void {
  write({ ...readStored(KEY), [id]: { ...entryOf(id), ...change } });
}

export function storedHomework(): StoredHomework[] {
  return Object.keys(readStored(KEY) ?? {}).flatMap((id) => {
    const { link, lecturer } = entryOf(id);
    if (typeof link !== 'string') return [];
    const params = Object.fromEntries(new URLSearchParams(link));
    return params.id === id ? { params, isLecturer: lecturer === true, student: studentOf(id) } : [];
  });
}

export function saveAsLecturer(params: Route['params']): void {
  update(params.id, { link: new URLSearchParams(params).toString(), lecturer: true });
}

export function saveAsStudent(params: Route['params'], student: string | null): void {
  update(params.id, { link: new URLSearchParams(params).toString(), student });
}

/** With everyone's answers to it. Gives a function that undoes this. */
export function forgetHomework(id: string): () => void {
  const { [id]: entry, ...rest } = readStored(KEY) ?? {};
  write(rest);
  return () => update(id, fieldsOf(entry));
}

export function studentOf(id: string): string | null {
  const { student } = entryOf(id);
  return typeof student === 'string' ? student : null;
}

/** A stored answer that cannot be read counts as none. */
export function readStudentAnswers(
  id: string,
  student: string,
  exercises: readonly Exercise[],
): StudentAnswers {
  const stored = fieldsOf(entryOf(id)[workKey(student)]);
  const answers = exercises.map((exercise, index) => {
    try {
      return readAnswer(exercise, JSON.parse(String(stored[index])));
    } catch {
      return {};
    }
  });
  return { answers, changedAt: typeof stored.changedAt === 'number' ? stored.changedAt : 0 };
}

/** Gives the time of the change, which is always later than that of the last one. */
export function saveAnswer(id: string, student: string, index: number, answer: Answer, last: number): number {
  const changedAt = Math.max(Date.now(), last + 1);
  const stored = fieldsOf(entryOf(id)[workKey(student)]);
  update(id, { [workKey(student)]: { ...stored, [index]: JSON.stringify(answer), changedAt } });
  return changedAt;
}
