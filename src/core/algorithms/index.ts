import type { Algorithm } from './algorithm';
import { efl } from './efl';

/** The keys are public: links and the command line use them. */
export const ALGORITHMS = {
  efl,
} satisfies Record<string, Algorithm>;

export type AlgorithmKey = keyof typeof ALGORITHMS;
export const ALGORITHM_KEYS = Object.keys(ALGORITHMS) as AlgorithmKey[];
