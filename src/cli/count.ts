import { CENSUS_LIMITS } from '../engine';
import { count } from '../library/count';
import { NOTION_KEYS } from '../notions';
import { parseFlags, readFlag, readNotions, UsageError, type Command } from './command';
import { forEachProblem } from './problems';
import { READ_SWITCHES, READ_VALUES } from './read-flags';

export const countCommand: Command = {
  usage: 'count FILE… [--holds KEY,…] [--fails KEY,…] [--kind KIND] [--weights W,…]',
  help: `Count the complete allocations: all, those that match, and for each notion those that meet it.
  --holds KEY,…          an allocation matches if these hold: ${NOTION_KEYS.join(', ')}
  --fails KEY,…          and these fail
The limits are ${CENSUS_LIMITS.counted.toLocaleString('en')} allocations, ${CENSUS_LIMITS.agents} agents and ${CENSUS_LIMITS.goods} items.
Files are read as by solve, with the same options.`,

  async run(words) {
    const { flags, operands: files } = parseFlags(words, ['holds', 'fails', ...READ_VALUES], READ_SWITCHES);
    const [holds, fails] = ['holds', 'fails'].map((name) => readFlag(flags, name, readNotions));
    if (files.length === 0) throw new UsageError('count needs at least one file');
    await forEachProblem(files, flags, (problem) => count(problem, { holds, fails }));
  },
};
