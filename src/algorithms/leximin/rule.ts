import type { AlgorithmRule } from '../common/rule';

export const leximin = {
  name: 'Leximin',
  appliesTo: ({ weighted, constrained }) => !weighted && !constrained,
  guarantee: () => ({ meets: ['po'] }),
  proofs: { identical: ['gmms'] },
} satisfies AlgorithmRule;
