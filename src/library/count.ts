import { countAllocations, countMatching } from '../analysis';
import { at, toValuations } from '../engine';
import { readNotion } from '../formats/parameter';
import { notionsOf, withDefaultNotions, type NotionKey } from '../notions';
import { optionsOf, type Readers } from './arguments';
import { OPTION_READERS, type RunOptions, type SolveOptions } from './options';
import { toDoc, type Problem } from './problem';

export interface CountOptions extends Pick<RunOptions, 'kind' | 'weights'> {
  /** An allocation matches if all of these hold, */
  readonly holds?: readonly NotionKey[];
  /** and all of these fail. */
  readonly fails?: readonly NotionKey[];
}

export interface Count {
  /** All complete allocations. */
  readonly allocations: number;
  readonly matching: number;
  /** For each notion of the setting, how many of all the allocations meet it. An optional one must be named. */
  readonly holds: Readonly<Partial<Record<NotionKey, number>>>;
}

const READERS: Readers<SolveOptions & CountOptions> = {
  ...OPTION_READERS,
  holds: OPTION_READERS.check,
  fails: OPTION_READERS.check,
};

/**
 * Judges every complete allocation, exactly. It blocks until it is done, and takes no budget.
 *
 * @throws InputError if the problem or an option is wrong, if a notion does not apply to the setting, or past
 * 100,000,000 allocations, 10 agents or 20 items.
 */
export function count(problem: Problem, options: CountOptions = {}): Count {
  const { kind, weights, holds = [], fails = [], check = [] } = optionsOf(options, READERS);
  const valuations = toValuations(toDoc(problem, { kind, weights }).instance);
  for (const [name, keys] of Object.entries({ holds, fails }))
    for (const key of keys) at(name, () => readNotion(key, valuations.setting));
  const notions = notionsOf(valuations.setting, withDefaultNotions([...holds, ...fails, ...check]));
  const counts = countAllocations(valuations, notions);
  return {
    allocations: countMatching(counts, {}),
    matching: countMatching(counts, { holds, fails }),
    holds: Object.fromEntries(notions.map((key) => [key, countMatching(counts, { holds: [key] })])),
  };
}
