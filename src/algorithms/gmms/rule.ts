import { rational } from '../../engine';
import type { AlgorithmRule } from '../common/rule';
import { efl } from '../efl/rule';

export const GMMS_LINES = { start: 0, undecided: 1, found: 2, none: 3 } as const;

/** Two steps: the result of the setting's default algorithm, then the best allocation found. */
export const gmms = {
  name: 'GMMS search',
  appliesTo: ({ constrained }) => !constrained,
  // The ratio is that of the allocation from which it starts.
  guarantee: () => ({ meets: [], minRatios: { gmms: rational(1n, 2n) } }),
  // It starts from Algorithm 1's result, wherever that applies.
  usesTies: efl.appliesTo,
} satisfies AlgorithmRule;
