import type { AlgorithmText } from '../narration/steps';

export const efl: AlgorithmText = {
  name: 'EFL (Algorithm 1)',
  summary:
    'An agent whom nobody envies takes her favourite good; agents who envy each other in a cycle swap.',
  guarantee: 'EFL, and at least 1/2-GMMS',
  proof: 'efl',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she takes her favourite good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
};
