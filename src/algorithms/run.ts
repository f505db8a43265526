import type { Anytime, Run, Valuations } from '../engine';
import { atOnce } from '../engine/anytime/anytime';
import type { TieRule } from './common/envy-cycles';
import type { Search } from './common/rule';
import { ALGORITHMS, defaultAlgorithm, runDirect, type AlgorithmKey } from './list';

const SEARCHES = import.meta.glob<Search>('./*/search.ts', { eager: true, import: 'default' });

/** Throws InputError if the algorithm does not apply. */
export function runAlgorithm(
  key: AlgorithmKey,
  valuations: Valuations,
  ties: TieRule,
  sequence?: readonly number[],
): Anytime<Run> {
  const run = runDirect(key, valuations, ties, sequence);
  if (run) return atOnce(run);
  return SEARCHES[`./${key}/search.ts`](
    valuations,
    { ties, sequence },
    ALGORITHMS[defaultAlgorithm(valuations.setting)],
  );
}
