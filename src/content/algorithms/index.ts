import type { AlgorithmKey } from '../../engine';
import type { AlgorithmText } from '../narration/steps';
import { gmms } from './gmms';
import { doubleRoundRobin, picking, topTrading } from './other-settings';
import { draft, efl, lipton, roundRobin } from './picking';
import { leximin, nash } from './welfare';

export const ALGORITHMS: Record<AlgorithmKey, AlgorithmText> = {
  efl,
  'round-robin': roundRobin,
  lipton,
  draft,
  nash,
  leximin,
  gmms,
  'top-trading': topTrading,
  'double-round-robin': doubleRoundRobin,
  picking,
};
