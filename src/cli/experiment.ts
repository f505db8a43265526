import { availableParallelism } from 'node:os';
import { algorithmsOf } from '../algorithms';
import { ALLOWED, totalOf, type ExperimentSettings, type Tally } from '../analysis';
import { doubtsOf, existenceText, timingText } from '../content/experiment/findings';
import { quote } from '../engine';
import { readSettings } from '../formats/link/experiment';
import { readInteger } from '../formats/parameter';
import { writeExperimentCsv } from '../formats/write/experiment';
import { asUsage, parseFlags, readFlag, UsageError, warn, type Command } from './command';
import { runOnThreads } from './threads';

const MAX_THREADS = 64;
/** Each thread must warm up, so more than this gains nothing on the default experiment. */
const MAX_DEFAULT_THREADS = 8;

export const experimentCommand: Command = {
  usage: 'experiment [--instances N] [--seed N] [--ties turns|first]',
  help: `Run section 7 of the paper, and print the mean GMMS ratios as CSV.
  --instances N          in each cell (default: 1000)
  --seed N               the result depends on the seed alone (default: 1)
  --ties turns|first     which unenvied agent picks (default: turns)
  --algorithm KEY        ${algorithmsOf('goods', 3).join(', ')} (default: efl);
                         with --agents 2, also cut-and-choose
  --agents FIRST-LAST    within ${ALLOWED.agents.join('-')} (default: 3-5)
  --goods FIRST-LAST     within ${ALLOWED.goods.join('-')} (default: 3-11)
  --search               also search each instance for a GMMS allocation
  --threads N            (default: one a core, up to ${MAX_DEFAULT_THREADS})`,

  async run(words) {
    const valued = ['instances', 'seed', 'ties', 'algorithm', 'agents', 'goods', 'threads'];
    const { flags, operands } = parseFlags(words, valued, ['search']);
    if (operands.length > 0) throw new UsageError(`experiment takes only options, not ${quote(operands[0])}`);
    const settings = asUsage(() => readSettings(flags, (key) => `--${key}`));
    const count =
      readFlag(flags, 'threads', (text) => readInteger(text, 1, MAX_THREADS)) ??
      Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
    const { isTTY } = process.stderr;
    const tallies = await runOnThreads(settings, count, isTTY ? showProgress(settings) : undefined);
    if (isTTY) process.stderr.write('\r    \r');
    process.stdout.write(writeExperimentCsv(settings, tallies));
    const total = totalOf(tallies);
    const searched = settings.search ? [existenceText(total), timingText(settings, tallies)] : [];
    for (const notice of [...searched, ...doubtsOf(settings, total)]) if (notice) warn(notice);
  },
};

function showProgress({ instances }: ExperimentSettings): (tallies: readonly Tally[]) => void {
  return (tallies) => {
    process.stderr.write(`\r${Math.floor((100 * totalOf(tallies).count) / instances / tallies.length)}%`);
  };
}
