// What is said about the algorithms that maximise a measure of welfare.

import type { AlgorithmText } from '../narration/steps';

export const nash: AlgorithmText = {
  name: 'Maximum Nash welfare',
  summary:
    'Give as many agents as possible a positive value, and make the product of those values the largest.',
  guarantee: 'EF1 and Pareto optimal',
  meets: ['ef1', 'po'],
  usesTies: false,
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the most positive values',
    '  take one with the largest product of these',
  ],
};

export const leximin: AlgorithmText = {
  name: 'Leximin',
  summary: 'Make the least value as large as possible, then the next least, and so on.',
  guarantee: 'Pareto optimal; GMMS if all agents have the same values',
  meets: ['po'],
  proof: 'identical',
  usesTies: false,
  pseudocode: [
    'among all allocations of the goods:',
    '  keep those with the largest least value,',
    '  then the largest next least, and so on',
    'take one of those that are left',
  ],
  elsewhere: (setting, { item, value }) => ({
    guarantee: `Pareto optimal; GMMS if all agents have the same ${value}s`,
    pseudocode: leximin.pseudocode.with(0, `among all allocations of the ${item}s:`),
    ...(setting === 'chores' && {
      summary: 'Make the largest cost as small as possible, then the next largest, and so on.',
      pseudocode: [
        'among all allocations of the chores:',
        '  keep those with the smallest largest cost,',
        '  then the smallest next largest, and so on',
        leximin.pseudocode[3],
      ],
    }),
  }),
};
