import { expose } from 'comlink';
import { InputError } from '../../../engine';
import { checkFileSize, readInput } from '../../../formats/read';
import {
  ReadError,
  type Interpretation,
  type Reading,
  type ReadOptions,
} from '../../../formats/read/reading';

/** An error would lose its fields on the way out of the worker, so a refusal travels as data. */
export type Attempt = Reading | (Interpretation & { readonly problem: string });

export type Reader = typeof attempt;

async function attempt(input: Blob | string, options: ReadOptions): Promise<Attempt> {
  try {
    if (typeof input === 'string') return await readInput(input, options);
    checkFileSize(input.size);
    return await readInput(await load(input), options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const known = error instanceof ReadError ? error.interpretation : {};
    return { layout: {}, assumptions: [], ambiguities: [], ...known, problem: error.message };
  }
}

async function load(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'the file could not be opened; it may be a folder, or have changed since it was chosen',
    );
  }
}

expose(attempt);
