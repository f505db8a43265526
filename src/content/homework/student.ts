import { InputError } from '../../engine';

export const MAX_NAME_LENGTH = 80;

/** On one line, and without the marks that would reverse the text around it. */
export function oneLine(text: string): string {
  return text
    .replace(/\p{Surrogate}/gu, '\ufffd')
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** The same for every way of typing one name: capitals, spacing and the composition of accents do not count. */
export function studentKey(name: string): string {
  return oneLine(name.normalize('NFKC').replace(/\p{Cf}/gu, '')).toLowerCase();
}

export function readStudent(typed: string): string {
  const name = oneLine(typed);
  if (studentKey(name) === '') throw new InputError('a name or number is needed');
  if (name.length > MAX_NAME_LENGTH) throw new InputError(`a name has at most ${MAX_NAME_LENGTH} characters`);
  return name;
}
