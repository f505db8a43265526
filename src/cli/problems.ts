import { InputError } from '../engine';
import type { SavedFile } from '../formats/write/saved-file';
import { toResult } from '../library/read';
import { readFlags, warn, type Flags } from './command';
import { entriesOf } from './input';
import { READ_FLAGS, toFlag } from './read-flags';

let outputClosed = false;

/** Prints the answer to each problem in the files, one a line. `check` may refuse a problem, even with no reader left. */
export async function forEachProblem(
  files: readonly string[],
  flags: Flags,
  answer: (problem: SavedFile, place: string) => object,
  check?: (problem: SavedFile) => void,
): Promise<void> {
  const [reading, all] = [readFlags(flags, READ_FLAGS), flags.table === 'all'];

  /** A refusal stops nothing else. With `all` it takes the answer's line, so a program that waits for one goes on. */
  async function orRefuse(place: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      process.exitCode = 1;
      warn(`${place}: error: ${error.message}`);
      if (all) await print({ error: error.message });
    }
  }

  for (const file of files) {
    await orRefuse(file, async () => {
      for await (const entry of entriesOf(file, reading, all)) {
        const place = entry.place ? `${file}, ${entry.place}` : file;
        await orRefuse(place, async () => {
          const { problem, notices } = await toResult(entry.read, reading, toFlag);
          check?.(problem);
          // With nobody left to read answers, the files are still read, so that the exit status tells of a refusal.
          if (outputClosed) return;
          for (const notice of notices) warn(`${place}: ${notice}`);
          await print(answer(problem, place));
        });
        // Standard input may never end.
        if (file === '-' && outputClosed) break;
      }
    });
  }
}

/** Waiting lets a slow reader have each line before the next search takes the thread. */
async function print(line: object): Promise<void> {
  if (outputClosed) return;
  const error = await new Promise<unknown>((resolve) =>
    process.stdout.write(`${JSON.stringify(line)}\n`, resolve),
  );
  outputClosed = Boolean(error);
}
