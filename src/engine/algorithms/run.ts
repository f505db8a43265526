import type { SearchProgress } from '../allocation/branching/incumbent';
import { searchGeneralLeximin } from '../allocation/welfare/general-welfare';
import { leximinOrder } from '../allocation/welfare/leximin-order';
import { nashOrder } from '../allocation/welfare/nash-order';
import { searchOptimum } from '../allocation/welfare/optimum';
import { atOnce, mapAnytime, type Anytime } from '../anytime/anytime';
import type { Valuations } from '../model/valuations';
import {
  checkAlgorithm,
  isSearch,
  type AlgorithmKey,
  type Run,
  type SearchKey,
  type TieRule,
} from './algorithm';
import { runCutAndChoose } from './cut-and-choose';
import { runDirect } from './direct';
import { runGmms } from './gmms';

/** The search for a best allocation, as a run of one step on this line. */
function runOptimiser(search: Anytime<SearchProgress>, line: number): Anytime<Run> {
  return mapAnytime(search, ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}

const SEARCHES: Record<SearchKey, (valuations: Valuations, ties: TieRule) => Anytime<Run>> = {
  nash: (valuations) => runOptimiser(searchOptimum(valuations, nashOrder), 2),
  leximin: (valuations) =>
    runOptimiser(
      valuations.plainGoods ? searchOptimum(valuations, leximinOrder) : searchGeneralLeximin(valuations),
      3,
    ),
  gmms: runGmms,
  'cut-and-choose': runCutAndChoose,
};

/** Only `picking` reads the sequence. Throws InputError if the algorithm does not apply. */
export function runAlgorithm(
  key: AlgorithmKey,
  valuations: Valuations,
  ties: TieRule,
  sequence?: readonly number[],
): Anytime<Run> {
  if (!isSearch(key)) return atOnce(runDirect(key, valuations, ties, sequence));
  checkAlgorithm(key, valuations.setting, valuations.agentCount);
  return SEARCHES[key](valuations, ties);
}
