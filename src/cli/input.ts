import { createReadStream } from 'node:fs';
import { InputError, messageOf } from '../engine';
import { readEach, readInput } from '../formats/read';
import { checkFileSize, type Reading, type ReadOptions } from '../formats/read/reading';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission to read it is denied',
};

const LINE_END = 0x0a;
/** An object, or a list that is empty or holds lists or objects. A flat list is one row of a table. */
const WHOLE_PROBLEM = /^(\{.*\}|\[\s*([[{].*)?\])$/s;

/** One of the problems in an input. */
export interface Entry {
  /** Its line or table, if the input may hold several. */
  readonly place?: string;
  readonly read: () => Reading | Promise<Reading>;
}

/** The lines as they arrive, each with its line end. */
async function* linesOf(file: string): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  try {
    const pieces: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const piece of pieces) {
      for (let start = 0; start < piece.length;) {
        const end = piece.indexOf(LINE_END, start) + 1 || piece.length;
        pending.push(piece.subarray(start, end));
        checkFileSize((size += end - start));
        start = end;
        if (piece[end - 1] !== LINE_END) continue;
        yield Buffer.concat(pending);
        [pending, size] = [[], 0];
      }
    }
  } catch (error) {
    throw new InputError(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
  }
  if (size > 0) yield Buffer.concat(pending);
}

/**
 * The one problem in a file, or with `all`, each of them. If its first line is a whole problem, every line is one, and
 * is given as soon as it ends. Any other input is read to its end first, and refused at the limit of size.
 */
export async function* entriesOf(file: string, options: ReadOptions, all: boolean): AsyncGenerator<Entry> {
  const buffered: Buffer[] = [];
  let byLine = all ? undefined : false;
  let [number, size] = [0, 0];
  for await (const line of linesOf(file)) {
    number++;
    const text = byLine === false ? '' : line.toString().trim();
    if (text) byLine ??= WHOLE_PROBLEM.test(text);
    if (!byLine) {
      checkFileSize((size += line.length));
      buffered.push(line);
    } else if (text) yield { place: `line ${number}`, read: () => readInput(line, options) };
  }
  if (byLine) return;
  const bytes = Buffer.concat(buffered);
  if (all) yield* await readEach(bytes, options);
  else yield { read: () => readInput(bytes, options) };
}
