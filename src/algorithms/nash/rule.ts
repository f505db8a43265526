import type { AlgorithmRule } from '../common/rule';

export const nash = {
  name: 'Maximum Nash welfare',
  appliesTo: ({ plainGoods }) => plainGoods,
  guarantee: () => ({ meets: ['ef1', 'po'] }),
} satisfies AlgorithmRule;
