// The algorithms that aim at the maximin share, and make no promise about envy.

import { rational } from '../../engine';
import type { AlgorithmText } from '../narration/steps';

export const cutAndChoose: AlgorithmText = {
  name: 'Cut and choose',
  summary: 'The first agent cuts two piles, as evenly as she can, and the second chooses one.',
  guarantee: 'GMMS',
  meets: ['gmms'],
  usesTies: false,
  pseudocode: [
    'the first agent cuts by her maximin split',
    'the second weighs the two piles',
    'she takes the one that she prefers',
    'the first takes the other',
  ],
};

export const bagFilling: AlgorithmText = {
  name: 'Bag filling',
  summary: 'Large goods go singly. The others fill a bag until it is enough for someone, who leaves with it.',
  guarantee: '1/2-MMS',
  meets: [],
  leastRatio: { mms: rational(1n, 2n) },
  usesTies: false,
  pseudocode: [
    'while one of k > 1 agents has a good ≥ pool/2k:',
    '  she takes her best good, and leaves',
    'each fixes pool/2k as her target',
    'while two or more agents are left:',
    '  the next good goes into the bag',
    '  if it meets a target, that agent leaves with it',
    'the last agent takes the rest',
  ],
};

export const ordered: AlgorithmText = {
  name: 'Sorted rows',
  summary: 'Run Algorithm 1 as if all ranked the goods alike, then trade each rank for a real good.',
  start: 'Each pile is one agent’s row of values.',
  guarantee: '2/3-MMS',
  meets: [],
  leastRatio: { mms: rational(2n, 3n) },
  usesTies: false,
  pseudocode: [
    'sort each row, so that columns become ranks',
    'while ranks are left:',
    '  choose an agent whom nobody envies',
    '  she takes the best rank that is left',
    '  while the envy graph has a cycle:',
    '    each on it takes the ranks she envies',
    'for each rank, the best first:',
    '  its owner takes her best real good',
  ],
};
