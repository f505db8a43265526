import { ALGORITHMS, type AlgorithmKey } from '.';
import type { Anytime } from '../anytime';
import { searchGmmsAllocation } from '../search/allocation/gmms-search';
import { leximinOrder } from '../search/allocation/leximin-order';
import { nashOrder } from '../search/allocation/nash-order';
import { searchOptimum } from '../search/allocation/optimum';
import type { Valuations } from '../valuations';
import type { Run, Searches, TieRule } from './algorithm';

const SEARCHES: Searches = {
  gmms: searchGmmsAllocation,
  nash: (valuations) => searchOptimum(valuations, nashOrder),
  leximin: (valuations) => searchOptimum(valuations, leximinOrder),
};

export function runAlgorithm(key: AlgorithmKey, valuations: Valuations, ties: TieRule): Anytime<Run> {
  return ALGORITHMS[key].run(valuations, ties, SEARCHES);
}
