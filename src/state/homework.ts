import { readAnswer, type Answer, type Exercise } from '../content/exercises';
import { studentKey } from '../content/homework/student';
import type { Route } from '../formats/link/link';
import { fieldsOf, type Fields } from '../formats/record';
import { notify } from './notices';
import { dictionary, flag, number, object, storedRecord, text } from './records';
import { isStorageAllowed } from './storage';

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

// By the homework's id. An entry is written without defaults, so that restoring a file can fill in what it lacks. Links
// and answers are stored as text, so that restoring never blends two of them.
const record = storedRecord('homework', dictionary(fieldsOf));

const ENTRY = object({ link: text(null), lecturer: flag(false), student: text(null) });

const answersKey = (student: string): string => `by ${studentKey(student)}`;
const answersOf = (id: string, student: string): Fields => fieldsOf(record.read()[id]?.[answersKey(student)]);

let warned = false;

function write(entries: Record<string, Fields>): void {
  if ((record.write(entries) && isStorageAllowed()) || warned) return;
  warned = true;
  notify({
    kind: 'problem',
    text: 'This homework cannot be kept here, so a reload would lose it. Keep its link, and hand in before you leave.',
  });
}

function update(id: string, change: Fields): void {
  const entries = record.read();
  write({ ...entries, [id]: { ...entries[id], ...change } });
}

export function storedHomework(): StoredHomework[] {
  return Object.entries(record.read()).flatMap(([id, entry]) => {
    const { link, lecturer, student } = ENTRY(entry);
    const params = Object.fromEntries(new URLSearchParams(link ?? ''));
    return params.id === id ? { params, isLecturer: lecturer, student } : [];
  });
}

export function saveAsLecturer(params: Route['params']): void {
  update(params.id, { link: new URLSearchParams(params).toString(), lecturer: true });
}

export function saveAsStudent(params: Route['params'], student: string | null): void {
  update(params.id, { link: new URLSearchParams(params).toString(), student });
}

/** Removes it with everyone's answers. Returns a function that undoes this. */
export function forgetHomework(id: string): () => void {
  const { [id]: entry, ...rest } = record.read();
  write(rest);
  return () => update(id, entry);
}

export function studentOf(id: string): string | null {
  return ENTRY(record.read()[id]).student;
}

/** A stored answer that cannot be read counts as none. */
export function readStudentAnswers(
  id: string,
  student: string,
  exercises: readonly Exercise[],
): StudentAnswers {
  const stored = answersOf(id, student);
  const answers = exercises.map((exercise, index) => {
    try {
      return readAnswer(exercise, JSON.parse(String(stored[index])));
    } catch {
      return {};
    }
  });
  return { answers, changedAt: number(0)(stored.changedAt) };
}

/** Returns the time of the change, which is always later than that of the last one. */
export function saveAnswer(id: string, student: string, index: number, answer: Answer, last: number): number {
  const changedAt = Math.max(Date.now(), last + 1);
  update(id, {
    [answersKey(student)]: { ...answersOf(id, student), [index]: JSON.stringify(answer), changedAt },
  });
  return changedAt;
}
