import { at, InputError, LIMITS } from '../engine';
import {
  DECIMAL_MARKS,
  MAX_LINES,
  ReadError,
  type Alternative,
  type Interpretation,
  type LineChoice,
  type Reading,
  type ReadOptions,
} from '../formats/read/reading';
import { savedFields, type SavedFile } from '../formats/write/saved-file';
import { integerOf, isGiven, itemsOf, keyOf, optionsOf, recordOf, textOf, type Readers } from './arguments';
import { OPTION_READERS } from './options';

export interface ReadResult {
  readonly problem: SavedFile;
  /** What the reader assumed or left out, in whole sentences. */
  readonly notices: readonly string[];
}

const SMALL_TABLE = 10;

function switchOf(value: unknown): boolean {
  if (typeof value !== 'boolean') throw new InputError('it must be true or false');
  return value;
}

function lineOf(value: unknown): number | string {
  return typeof value === 'string' ? value : integerOf(0, MAX_LINES)(value);
}

function linesOf(value: unknown): LineChoice[] {
  return itemsOf(value, 'it').map((item) => {
    if (typeof item !== 'object') return lineOf(item);
    const range = recordOf(item, 'a range must be like { first: 5, last: 9 }');
    const first = at('first', () => integerOf(0, MAX_LINES)(range.first));
    return isGiven(range.last)
      ? { first, last: at('last', () => integerOf(first, MAX_LINES)(range.last)) }
      : { first };
  });
}

const READERS: Readers<ReadOptions> = {
  kind: OPTION_READERS.kind,
  weights: OPTION_READERS.weights,
  entitlements: switchOf,
  combinations: switchOf,
  transpose: switchOf,
  headerRow: switchOf,
  headerColumn: switchOf,
  totals: switchOf,
  sizes: switchOf,
  decimal: keyOf(DECIMAL_MARKS),
  encoding: (value) => textOf(value, 'it'),
  table: integerOf(1, MAX_LINES),
  nameRow: lineOf,
  nameColumn: lineOf,
  valueRows: linesOf,
  valueColumns: linesOf,
  skipRows: linesOf,
  skipColumns: linesOf,
  rows(value) {
    const { first = 1, last } = recordOf(value, 'it must be like { first: 1, last: 20 }');
    return { first: integerOf(1, MAX_LINES)(first), last: integerOf(1, MAX_LINES)(last) };
  },
};

/**
 * Reads any file that the app imports. The reader is loaded on first use.
 *
 * @throws InputError if the input is refused, or is ambiguous; the message then names the option that decides it.
 */
export async function read(
  input: string | Uint8Array | ArrayBuffer,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const checked = optionsOf(options, READERS);
  const content = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    throw new InputError('the input must be text or bytes');
  const { readInput } = await import('../formats/read');
  return toResult(() => readInput(content, checked), checked, JSON.stringify);
}

/** Refuses what is a mere guess. `spell` writes options as the caller would give them. */
export async function toResult(
  attempt: () => Reading | Promise<Reading>,
  given: ReadOptions,
  spell: (options: ReadOptions) => string,
): Promise<ReadResult> {
  const answers = (choices: readonly Alternative[]): string =>
    choices.map(({ label, options }) => `${spell(options)} (${label})`).join(' or ');
  function refuseGuesses({ ambiguities }: Interpretation): void {
    const questions = ambiguities
      .filter(({ settled, presumed }) => !settled && !presumed)
      .map(({ question, choices }) => `${question} Answer with ${answers(choices)}.`);
    if (questions.length > 0) throw new InputError(`the file is ambiguous. ${questions.join(' ')}`);
  }

  let reading: Reading;
  try {
    reading = await attempt();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    refuseGuesses(error.interpretation);
    const { availableRows, outline } = error.interpretation;
    const [row, column] = (['row', 'column'] as const).map((axis) =>
      outline?.fault.find((line) => line.axis === axis),
    );
    // In a small table the cure is to correct the cell.
    if (outline && row && column && Math.max(outline.rows.length, outline.columns.length) > SMALL_TABLE) {
      const rows = spell({ skipRows: [...(given.skipRows ?? []), row.number] });
      const columns = spell({ skipColumns: [...(given.skipColumns ?? []), column.number] });
      throw new InputError(`${error.message}. Or leave it out, with ${rows} or ${columns}.`);
    }
    if (availableRows === undefined || given.rows) throw new InputError(error.message);
    throw new InputError(
      `${error.message}. Take some, as with ${spell({ rows: { first: 1, last: LIMITS.agents } })}.`,
    );
  }
  refuseGuesses(reading);
  const guesses = reading.ambiguities
    .filter(({ settled }) => !settled)
    .map(
      ({ question, choices: [first, ...others] }) =>
        `${question} Assumed: ${first.label}. Otherwise answer with ${answers(others)}.`,
    );
  const assumptions = reading.assumptions.map((sentence) => {
    const others = reading.ambiguities.find(({ assumption }) => assumption === sentence)?.choices.slice(1);
    return others ? `${sentence} Otherwise answer with ${answers(others)}.` : sentence;
  });
  return {
    problem: savedFields(reading.instance, reading.allocation),
    notices: [...assumptions, ...guesses],
  };
}
