import { rational, type Run, type Valuations } from '../../engine';
import { ENVY_CYCLES, runLoop, type Choices, type TieRule } from '../common/envy-cycles';
import type { AlgorithmRule } from '../common/rule';

const CHOICES: Choices = {
  ...ENVY_CYCLES,
  good: (recorder, agent) => recorder.favourite(agent),
  allowsCycle: () => true,
  allowsAgent: ({ envy }, agent) => envy.unenvied().includes(agent),
  allowsGood: (recorder, agent, good) =>
    recorder.gain(agent, good) === recorder.gain(agent, recorder.favourite(agent)),
};

export function runEfl(valuations: Valuations, ties: TieRule): Run {
  return runLoop(valuations, CHOICES, ties);
}

/** Algorithm 1 of Barman, Biswas, Krishnamurthy and Narahari. */
export const efl = {
  name: 'EFL (Algorithm 1)',
  appliesTo: ({ monotone, weighted, constrained }) => monotone && !weighted && !constrained,
  isDefault: () => true,
  guarantee: ({ additive }) =>
    additive ? { meets: ['efl'], minRatios: { gmms: rational(1n, 2n) } } : { meets: ['ef1'] },
  usesTies: () => true,
  swaps: true,
  proofs: { swap: [], efl: ['efl'], half: ['efl', 'gmms'] },
  choices: CHOICES,
  run: (valuations, { ties }) => runEfl(valuations, ties),
} satisfies AlgorithmRule;
