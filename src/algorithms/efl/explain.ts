import type { Model } from '../../engine';
import type { Vocabulary } from '../../explain/vocabulary';
import type { AlgorithmText } from '../common/explain';

export default function explainEfl(_: Vocabulary, { additive }: Model): AlgorithmText {
  return {
    phrase: 'Algorithm 1',
    summary: `Someone whom nobody envies takes ${additive ? 'a favourite good' : 'the good that adds most'}; people who envy each other swap bundles.`,
    guarantee: additive ? 'EFL, and at least 1/2-GMMS' : 'with combinations, only EF1',
    proof: 'efl',
    pseudocode: [
      'while the pool has goods:',
      '  choose an agent whom nobody envies',
      additive
        ? '  she takes her favourite good in the pool'
        : '  she takes the good that adds most to her bundle',
      '  while the envy graph has a cycle:',
      '    each on it takes the bundle she envies',
    ],
  };
}
