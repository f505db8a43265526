import type { Algorithm } from './algorithm';
import { draft } from './draft';
import { efl } from './efl';
import { gmms } from './gmms';
import { leximin } from './leximin';
import { lipton } from './lipton';
import { nash } from './nash';
import { roundRobin } from './round-robin';

/** The keys are public: links and the command line use them. */
export const ALGORITHMS = {
  efl,
  'round-robin': roundRobin,
  lipton,
  draft,
  nash,
  leximin,
  gmms,
} satisfies Record<string, Algorithm>;

export type AlgorithmKey = keyof typeof ALGORITHMS;
export const ALGORITHM_KEYS = Object.keys(ALGORITHMS) as AlgorithmKey[];
