import type { Homework } from '../../content/homework/homework';
import { markHandIn, type Marked, type Remark } from '../../content/homework/marking';
import { attempt, InputError, quote } from '../../engine';
import { findHandIns } from './hand-in';
import { homeworkParams } from './link';
import type { Upload } from './uploads';

/** Marks each hand-in of the uploads in turn, or says what is wrong with it. */
export function* markUploads(
  homework: Homework,
  uploads: Iterable<Upload>,
): Generator<Marked | Remark, void> {
  const { id } = homeworkParams(homework);
  for (const { text, account, place: file } of uploads) {
    if (text instanceof InputError) {
      yield { kind: 'damaged', place: file, text: text.message };
      continue;
    }
    const found = findHandIns(text);
    if (found.length === 0)
      yield { kind: 'no hand-in', place: file, text: 'it has no code that starts with MLH1' };
    for (const { line, label, content } of found) {
      const place = found.length > 1 ? `${file}, line ${line}` : file;
      if (content instanceof InputError) {
        yield { kind: 'damaged', place, text: content.message + (label && `, after ${quote(label)}`) };
        continue;
      }
      const { id: answered, ...handIn } = content;
      const student = quote(handIn.student);
      if (answered !== id) {
        const reason = `${student} answered homework ${answered}, and this is ${id}`;
        yield { kind: 'other homework', place, answered, text: reason };
        continue;
      }
      const marked = attempt(() => markHandIn(homework, handIn, { place, account }));
      yield marked instanceof InputError
        ? { kind: 'damaged', place, text: `${student}: ${marked.message}` }
        : marked;
    }
  }
}
