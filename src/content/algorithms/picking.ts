// What is said about the algorithms in which the goods are picked or handed out one at a time.

import { rational, settingName } from '../../engine';
import type { AlgorithmText } from '../narration/steps';

export const efl: AlgorithmText = {
  name: 'EFL (Algorithm 1)',
  summary: 'Someone whom nobody envies takes a favourite good; people who envy each other swap bundles.',
  guarantee: 'EFL, and at least 1/2-GMMS',
  meets: ['efl'],
  proof: 'efl',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she takes her favourite good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  elsewhere: () => ({
    summary:
      'Someone whom nobody envies takes the good that adds most; people who envy each other swap bundles.',
    guarantee: 'with combinations, only EF1',
    meets: ['ef1'],
    pseudocode: efl.pseudocode.with(2, '  she takes the good that adds most to her bundle'),
  }),
};

export const roundRobin: AlgorithmText = {
  name: 'Round robin',
  summary: 'The agents take turns in a fixed order, and each takes her favourite good in the pool.',
  guarantee: 'EF1, but only 1/n-GMMS',
  meets: ['ef1'],
  proof: 'turns',
  usesTies: false,
  pseudocode: [
    'while the pool has goods:',
    '  the turn passes to the next agent in line',
    '  she takes her favourite good in the pool',
  ],
  elsewhere: (setting, { item, favourite }) => ({
    summary: `The agents take turns in a fixed order, and each takes her ${favourite} ${item} in the pool.`,
    guarantee: setting === 'chores' ? 'EF1' : `none for ${settingName(setting)}, not even EF1`,
    meets: setting === 'chores' ? ['ef1'] : [],
    pseudocode: [
      `while the pool has ${item}s:`,
      roundRobin.pseudocode[1],
      `  she takes her ${favourite} ${item} in the pool`,
    ],
  }),
};

export const lipton: AlgorithmText = {
  name: 'Envy cycles (Lipton et al.)',
  summary:
    'An agent whom nobody envies gets the next good, like it or not; agents who envy each other in a cycle swap.',
  guarantee: 'EF1, but only 1/n-GMMS',
  meets: ['ef1'],
  proof: 'ef1',
  usesTies: true,
  pseudocode: [
    'while the pool has goods:',
    '  choose an agent whom nobody envies',
    '  she gets the next good in the pool',
    '  while the envy graph has a cycle:',
    '    each on it takes the bundle she envies',
  ],
  elsewhere: () => ({ guarantee: 'EF1' }),
};

export const draft: AlgorithmText = {
  name: 'Draft-and-Eliminate',
  summary:
    'Each agent picks a good, or seizes a far better one; those who picked go again in reverse; unenvied agents get the rest.',
  guarantee: 'EF1, 3/5-EFX, 2/3-PMMS and 4/7-GMMS',
  meets: ['ef1'],
  leastRatio: { gmms: rational(4n, 7n) },
  usesTies: false,
  pseudocode: [
    'if goods ≤ agents: each picks one in turn; stop',
    'while some agent has no good:',
    '  if a good in the queue is > 3/2 × her best free:',
    '    she seizes it; its holder leaves the queue',
    '  else she picks her best free and joins the queue',
    'the queue picks once more, in reverse order',
    'an unenvied agent gets each good that is left;',
    '  meanwhile, whenever envy forms a cycle:',
    '    each on it takes the bundle she envies',
  ],
};
