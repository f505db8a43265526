import { ENVY_CYCLES, runLoop } from '../common/envy-cycles';
import type { AlgorithmRule } from '../common/rule';

export const lipton = {
  name: 'Envy cycles (Lipton et al.)',
  appliesTo: ({ monotone, weighted, constrained }) => monotone && !weighted && !constrained,
  guarantee: () => ({ meets: ['ef1'] }),
  usesTies: () => true,
  swaps: true,
  proofs: { ef1: ['ef1'] },
  run: (valuations, { ties }) => runLoop(valuations, ENVY_CYCLES, ties),
} satisfies AlgorithmRule;
