// What is said about the algorithms that also serve chores, mixed items or entitlements.

import type { AlgorithmText } from '../narration/steps';

export const topTrading: AlgorithmText = {
  name: 'Top trading',
  summary:
    'An agent who envies nobody takes the next chore; when everyone envies someone, a cycle of best bundles swaps.',
  guarantee: 'EF1',
  meets: ['ef1'],
  usesTies: false,
  pseudocode: [
    'for each chore:',
    '  while everyone envies someone:',
    '    each points at her best bundle; find a cycle',
    '    each on it takes the bundle she points at',
    '  choose an agent who envies nobody',
    '  she takes the chore',
  ],
};

export const doubleRoundRobin: AlgorithmText = {
  name: 'Double round robin',
  summary: 'The agents take turns at the items that nobody wants, and then in reverse order at the rest.',
  guarantee: 'EF1',
  meets: ['ef1'],
  usesTies: false,
  pseudocode: [
    'while an item that nobody wants is left:',
    '  the turn passes on, to end at the last agent',
    '  she takes her best of those items',
    'while the pool has items:',
    '  the turn passes back, from the last agent',
    '  she takes her best item, if it is above 0',
    '  or else she passes',
  ],
};

export const picking: AlgorithmText = {
  name: 'Picking sequence',
  summary:
    'Each takes her best item when the sequence names her. Unless one is given, turns are in proportion to entitlements.',
  guarantee: 'EF1, unless you give a sequence',
  meets: ['ef1'],
  usesTies: false,
  pseudocode: [
    'while the pool has items:',
    '  the turn passes to the next agent in the sequence',
    '  she takes her best item in the pool',
  ],
};
