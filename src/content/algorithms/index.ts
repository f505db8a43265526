import type { AlgorithmKey } from '../../engine';
import type { AlgorithmText } from '../narration/steps';
import { draft } from './draft';
import { efl } from './efl';
import { gmms } from './gmms';
import { leximin } from './leximin';
import { lipton } from './lipton';
import { nash } from './nash';
import { roundRobin } from './round-robin';

export const ALGORITHMS: Record<AlgorithmKey, AlgorithmText> = {
  efl,
  'round-robin': roundRobin,
  lipton,
  draft,
  nash,
  leximin,
  gmms,
};
