import { InputError, quote } from '../engine';

/** Of saved files and reports. A reader opens this version and earlier ones. */
export const FILE_VERSION = 1;

export function checkFileVersion(version: string): void {
  if (Number(version) === FILE_VERSION) return;
  throw new InputError(
    Number(version) > FILE_VERSION
      ? `the file is of version ${Number(version)}, newer than version ${FILE_VERSION}, which this Maximin Lab reads; update it`
      : `“version” is ${quote(version)}, but must be ${FILE_VERSION}`,
  );
}
