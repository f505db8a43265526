import type { Bundle } from '../../engine';
import type { AlgorithmRule } from '../common/rule';

declare module '../../engine/model/run' {
  interface OwnEvents {
    /** The agent cuts two piles, which are nobody's yet. */
    cut: { readonly agent: number; readonly piles: readonly Bundle[] };
  }
}

export const cutAndChoose = {
  name: 'Cut and choose',
  appliesTo: ({ plain }) => plain,
  twoAgentsOnly: true,
  guarantee: () => ({ meets: ['gmms'] }),
  ownPicture: true,
  cues: { cut: { dwell: 3000 } },
} satisfies AlgorithmRule;
