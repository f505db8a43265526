import { agreementOf, cellsOf, DEFAULT_SETTINGS, totalOf, type ExperimentSettings } from '../../src/analysis';
import { runOnThreads } from '../../src/cli/threads';
import { existenceText, timingText } from '../../src/content/experiment/findings';
import { formatTime, printTable } from '../report';

const THREADS = 2;

const RUNS: Record<string, Partial<ExperimentSettings>> = {
  Defaults: {},
  'Tie rule `first`': { ties: 'first' },
  'With the search': { search: true },
};

export const title = `section 7’s 96,000 instances on ${THREADS} threads, their start included`;

export async function run(): Promise<void> {
  const rows = [];
  const notes: string[] = [];
  for (const [name, changes] of Object.entries(RUNS)) {
    const settings = { ...DEFAULT_SETTINGS, ...changes };
    const [cpu, start] = [process.cpuUsage(), performance.now()];
    const tallies = await runOnThreads(settings, THREADS);
    const [{ user, system }, elapsed] = [process.cpuUsage(cpu), performance.now() - start];
    const total = totalOf(tallies);
    const agreement = agreementOf(cellsOf(settings), tallies);
    if (!agreement || total.undecided > 0) throw new Error(`${name}: some ratio is undecided.`);
    if (settings.search && total.found < total.count) throw new Error(existenceText(total));
    if (settings.search) notes.push(`${existenceText(total)} ${timingText(settings, tallies)}`);
    const gaps = [agreement.mean, agreement.largest].map((gap) => gap.toFixed(4));
    rows.push([name, formatTime(elapsed), formatTime((user + system) / 1000), ...gaps]);
  }
  printTable(['Run', 'Elapsed', 'CPU, all threads', 'Mean gap to Figure 1', 'Largest gap'], ...rows);
  console.log(notes.join('\n'));
}
