import { indices } from '../../engine';
import type { AlgorithmRule } from '../common/rule';
import { runPicking } from '../picking/rule';

export const roundRobin = {
  name: 'Round robin',
  appliesTo: ({ additive, constrained }) => additive && !constrained,
  guarantee: ({ plain, signed }) => ({ meets: plain && !signed ? ['ef1'] : [] }),
  proofs: { turns: ['ef1'] },
  run: (valuations) => runPicking(valuations, indices(valuations.agentCount)),
} satisfies AlgorithmRule;
