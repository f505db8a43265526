import { expose } from 'comlink';
import { InputError, type ItemKind } from '../../../engine';
import { readInput } from '../../../formats/read';
import { ReadError, type ReadOptions } from '../../../formats/read/reading';
import { pack, refusal, type Attempt } from './attempt';

export type Reader = typeof attempt;

async function attempt(
  input: Uint8Array | string,
  options: ReadOptions,
  defaultKind: ItemKind,
): Promise<Attempt> {
  try {
    return pack(await readInput(input, options, defaultKind));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof ReadError
      ? pack({ ...error.interpretation, problem: error.message })
      : refusal(error.message);
  }
}

expose(attempt);
