import { at, indices, InputError } from '../../engine';
import { readStudent, studentKey } from './student';

/** A browser's print preview takes minutes past this. Further ones start from a later number. */
export const MAX_PAPERS = 500;

export type PaperContents = 'exercises' | 'both' | 'solutions';

/** A paper has the numbers of the student who types its name, so its answers can be handed in too. */
export function variantNames(first: number, count: number): string[] {
  return indices(count).map((index) => `Variant ${first + index}`);
}

/** A name on each line. Throws InputError. */
export function readRoster(text: string): string[] {
  const names = text
    .split('\n')
    .flatMap((line, index) => (line.trim() ? at(`line ${index + 1}`, () => readStudent(line)) : []));
  if (names.length === 0) throw new InputError('give a name or number on each line');
  if (names.length > MAX_PAPERS) throw new InputError(`give at most ${MAX_PAPERS} names at a time`);
  const keys = names.map(studentKey);
  return names.filter((_, index) => keys.indexOf(keys[index]) === index);
}
