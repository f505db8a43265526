import { InputError, quote } from '../engine';

/** The newest version of saved files and reports. Plain goods are written as version 1, which every release opens. */
const FILE_VERSION = 2;

export function checkFileVersion(version: string, newest = FILE_VERSION): void {
  const number = Number(version);
  if (Number.isInteger(number) && number >= 1 && number <= newest) return;
  throw new InputError(
    number > newest
      ? `the file is of version ${number}, newer than version ${newest}, which this Maximin Lab reads; update it`
      : `“version” is ${quote(version)}, but must be ${newest > 1 ? `from 1 to ${newest}` : 1}`,
  );
}
