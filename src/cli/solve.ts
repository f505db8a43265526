import { createReadStream } from 'node:fs';
import {
  advance,
  ALGORITHM_KEYS,
  checkFairness,
  InputError,
  isOpen,
  LIMITS,
  messageOf,
  NOTION_KEYS,
  quote,
  runAlgorithm,
  TIE_RULES,
  toValuations,
  type AlgorithmKey,
  type Anytime,
  type NotionKey,
  type Run,
  type TieRule,
} from '../engine';
import { checkFileSize, readInput } from '../formats/read';
import { ReadError, type Interpretation, type Reading, type ReadOptions } from '../formats/read/reading';
import { writeReport } from '../formats/write/report';
import { oneOf, parseFlags, UsageError, warn, type Command, type Flags } from './command';
import { describeAmbiguity, READ_HELP, READ_SWITCHES, READ_VALUES, toReadOptions } from './read-flags';

interface Settings {
  readonly algorithm?: AlgorithmKey;
  readonly ties: TieRule;
  readonly notions: readonly NotionKey[];
  readonly seconds: number;
  readonly reading: ReadOptions;
}

/** A search may use this much of the budget. The checks get the rest, and whatever it leaves. */
const SEARCH_PART = 0.8;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission to read it is denied',
};

export const solve: Command = {
  usage: 'solve FILE… [--algorithm KEY] [--ties turns|first] [--check KEY,…] [--seconds S]',
  help: `Print a JSON report for each file, one a line. The file - is standard input.
  --algorithm KEY        ${ALGORITHM_KEYS.join(', ')}
                         (default: check the file's allocation, else run efl)
  --ties turns|first     which unenvied agent picks (default: turns)
  --check KEY,…          ${NOTION_KEYS.join(', ')} (default: all)
  --seconds S            each file's budget (default: 10)

${READ_HELP}`,

  async run(words) {
    const valued = ['algorithm', 'ties', 'check', 'seconds', ...READ_VALUES];
    const { flags, operands: files } = parseFlags(words, valued, READ_SWITCHES);
    const settings = toSettings(flags);
    if (files.length === 0) throw new UsageError('solve needs at least one file');
    let status = 0;
    for (const file of files) {
      try {
        const report = await solveFile(file, settings);
        // Waiting lets a slow reader have each report before the next search takes the thread.
        await new Promise((resolve) => process.stdout.write(`${report}\n`, resolve));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(`${file}: error: ${error.message}`);
        status = 1;
      }
    }
    return status;
  },
};

function toSettings(flags: Flags): Settings {
  const { algorithm, ties = 'turns', check, seconds = '10' } = flags;
  if (seconds.trim() === '' || !(Number(seconds) >= 0)) {
    throw new UsageError(`--seconds must be a number, 0 or more, not ${quote(seconds)}`);
  }
  return {
    algorithm: algorithm === undefined ? undefined : oneOf('algorithm', algorithm, ALGORITHM_KEYS),
    ties: oneOf('ties', ties, TIE_RULES),
    notions: check?.split(',').map((key) => oneOf('check', key.trim(), NOTION_KEYS)) ?? NOTION_KEYS,
    seconds: Number(seconds),
    reading: toReadOptions(flags),
  };
}

async function solveFile(file: string, settings: Settings): Promise<string> {
  const { algorithm, ties, notions, seconds } = settings;
  const bytes = await load(file);
  const deadline = performance.now() + seconds * 1000;
  const remaining = (): number => deadline - performance.now();
  const { instance, allocation: given, assumptions } = await read(bytes, settings.reading);
  for (const assumption of assumptions) warn(`${file}: ${assumption}`);
  const valuations = toValuations(instance.values);
  const { allocation, search } =
    given && !algorithm
      ? { allocation: given, search: undefined }
      : runWithin(runAlgorithm(algorithm ?? 'efl', valuations, ties), remaining() * SEARCH_PART);
  const { value: checks, done } = advance(checkFairness(valuations, allocation, { notions }), remaining());
  if (!done || isOpen(search)) {
    warn(
      `${file}: The budget of ${seconds} s ran out, so the report may hold bounds. Raise it with --seconds.`,
    );
  }
  return writeReport({ instance, allocation, checks, search });
}

/** A search can stop with its best so far. Any other algorithm has no answer until it ends. */
function runWithin(work: Anytime<Run>, milliseconds: number): Run {
  let progress = advance(work, milliseconds);
  while (!progress.done && !progress.value.search) progress = advance(work, 0);
  return progress.value;
}

/** Streams, so that an endless pipe or a vast file is refused at the limit. */
async function load(file: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of file === '-' ? process.stdin : createReadStream(file)) {
      checkFileSize((size += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    throw new InputError(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error));
  }
  return Buffer.concat(pieces);
}

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const reading = await readInput(bytes, options).catch((error: unknown) => {
    if (!(error instanceof ReadError)) throw error;
    refuseGuesses(error.interpretation);
    if (error.interpretation.availableRows === undefined || options.rows) throw error;
    throw new InputError(`${error.message}. Take some with --rows, as in --rows 1-${LIMITS.agents}.`);
  });
  refuseGuesses(reading);
  return reading;
}

function refuseGuesses({ ambiguities }: Interpretation): void {
  const open = ambiguities.filter(({ settled }) => !settled);
  if (open.length > 0)
    throw new InputError(`the file is ambiguous. ${open.map(describeAmbiguity).join(' ')}`);
}
