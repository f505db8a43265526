import { defaultAlgorithm, modelOf, rational, type Setting } from '../../engine';
import type { AlgorithmText } from '../narration/steps';
import { vocabularyOf, type Vocabulary } from '../vocabulary';

/** The algorithm whose result the search starts from. */
export const STARTS = {
  efl: 'Algorithm 1',
  'top-trading': 'top trading',
  'double-round-robin': 'double round robin',
  picking: 'the picking sequence',
};

function describe(
  setting: Setting,
  { item }: Vocabulary,
): Pick<AlgorithmText, 'summary' | 'guarantee' | 'usesTies' | 'pseudocode'> {
  const first = defaultAlgorithm(setting);
  const best = modelOf(setting).signed ? 'the least shortfall' : 'the best ratio';
  return {
    summary: `Start from ${STARTS[first]}’s result, and search for a GMMS allocation; if there is none, for ${best}.`,
    guarantee: `GMMS if any allocation is; else ${best}`,
    usesTies: first === 'efl',
    pseudocode: [
      `start from ${STARTS[first]}’s result`,
      `move ${item}s, and keep ${best} so far`,
      '  if every share is met: stop, it is GMMS',
      '  if all others are ruled out: stop, none is',
    ],
  };
}

export const gmms: AlgorithmText = {
  name: 'GMMS search',
  ...describe('goods', vocabularyOf({})),
  meets: [],
  // That of the allocation from which it starts.
  leastRatio: { gmms: rational(1n, 2n) },
  elsewhere: describe,
};
