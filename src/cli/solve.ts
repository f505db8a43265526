import { ALGORITHM_KEYS, SEQUENCE_ALGORITHM } from '../algorithms';
import { at, ITEM_KINDS, LIMITS, settingName, settingOf } from '../engine';
import { readSequence } from '../formats/parameter';
import type { Report } from '../formats/write/report';
import type { SavedFile } from '../formats/write/saved-file';
import { DEFAULT_SECONDS, OPTION_READERS, type SolveOptions } from '../library/options';
import { solve } from '../library/solve';
import { NOTION_KEYS, withDefaultNotions, type NotionKey } from '../notions';
import {
  parseFlags,
  readFlags,
  readNotions,
  UsageError,
  warn,
  type Command,
  type FlagReaders,
} from './command';
import { forEachProblem } from './problems';
import { READ_HELP, READ_SWITCHES, READ_VALUES } from './read-flags';

const SOLVE_FLAGS: FlagReaders<SolveOptions> = {
  algorithm: OPTION_READERS.algorithm,
  ties: OPTION_READERS.ties,
  check: readNotions,
  seconds: OPTION_READERS.seconds,
  sequence: (text) => readSequence(text, LIMITS.agents),
};

export const solveCommand: Command = {
  usage:
    'solve FILE… [--algorithm KEY] [--ties turns|first] [--check KEY,…] [--seconds S]\n    [--kind KIND] [--weights W,…] [--sequence N,…]',
  help: `Print a JSON report for each file, one a line. The file - is standard input.
  --algorithm KEY        ${ALGORITHM_KEYS.join(', ')}
                         (default: check the file's allocation, else run its setting's default)
  --ties turns|first     which unenvied agent picks (default: turns)
  --check KEY,…          ${NOTION_KEYS.join(', ')}
                         (default: ${withDefaultNotions([]).join(', ')})
  --seconds S            each report's budget (default: ${DEFAULT_SECONDS})
  --kind KIND            ${ITEM_KINDS.join(', ')}: the numbers are values, costs, or values of either sign
                         (default: what the file states, else goods)
  --weights W,…          each agent's entitlement, such as 2,1,1/2 (default: the file's, else equal)
  --sequence N,…         run ${SEQUENCE_ALGORITHM} with these turns, repeated; agents count from 1

${READ_HELP}`,

  async run(words) {
    const valued = [...Object.keys(SOLVE_FLAGS), ...READ_VALUES];
    const { flags, operands: files } = parseFlags(words, valued, READ_SWITCHES);
    const options = readFlags(flags, SOLVE_FLAGS);
    if (options.sequence && (options.algorithm ?? SEQUENCE_ALGORITHM) !== SEQUENCE_ALGORITHM)
      throw new UsageError(
        `--sequence is for the algorithm “${SEQUENCE_ALGORITHM}”, not for “${options.algorithm}”`,
      );
    if (files.length === 0) throw new UsageError('solve needs at least one file');
    // The library would name the agent as it counts them, from 0.
    const turns = options.sequence?.map((agent) => agent + 1).join();
    await forEachProblem(
      files,
      flags,
      (problem, place) => reportOn(problem, place, options),
      ({ agents }) => turns && at('--sequence', () => readSequence(turns, agents.length)),
    );
  },
};

function reportOn(problem: SavedFile, place: string, options: SolveOptions): Report {
  const report = solve(problem, options);
  for (const key of options.check?.filter((asked) => !(asked in report.checks)) ?? [])
    warn(`${place}: “${key}” does not apply to ${settingName(settingOf(problem))}, and is left out.`);
  if (!isFinal(report)) {
    const { seconds = DEFAULT_SECONDS } = options;
    warn(
      `${place}: The budget of ${seconds} s ran out, so the report may hold bounds. Raise it with --seconds.`,
    );
  }
  return report;
}

function isFinal({ search, optimal, checks }: Report): boolean {
  const isExact = (check: NonNullable<Report['checks'][NotionKey]>): boolean =>
    check.holds !== null && (!('shares' in check) || check.shares.every(({ low, high }) => low === high));
  return search !== 'undecided' && optimal !== false && Object.values(checks).every(isExact);
}
