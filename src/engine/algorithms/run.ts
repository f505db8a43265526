import { leximinOrder } from '../allocation/welfare/leximin-order';
import { nashOrder } from '../allocation/welfare/nash-order';
import type { ObjectiveFactory } from '../allocation/welfare/objective';
import { searchOptimum } from '../allocation/welfare/optimum';
import { atOnce, mapAnytime, type Anytime } from '../anytime/anytime';
import type { Valuations } from '../model/valuations';
import type { AlgorithmKey, Run, TieRule } from './algorithm';
import { runDraft } from './draft';
import { runEfl } from './efl';
import { runGmms } from './gmms';
import { runLipton } from './lipton';
import { runRoundRobin } from './round-robin';

/** The search for a best allocation, as a run of one step on this line. */
function runOptimiser<Score>(
  valuations: Valuations,
  order: ObjectiveFactory<Score>,
  line: number,
): Anytime<Run> {
  return mapAnytime(searchOptimum(valuations, order), ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}

const RULES: Record<AlgorithmKey, (valuations: Valuations, ties: TieRule) => Anytime<Run>> = {
  efl: (valuations, ties) => atOnce(runEfl(valuations, ties)),
  'round-robin': (valuations) => atOnce(runRoundRobin(valuations)),
  lipton: (valuations, ties) => atOnce(runLipton(valuations, ties)),
  draft: (valuations) => atOnce(runDraft(valuations)),
  nash: (valuations) => runOptimiser(valuations, nashOrder, 2),
  leximin: (valuations) => runOptimiser(valuations, leximinOrder, 3),
  gmms: runGmms,
};

export function runAlgorithm(key: AlgorithmKey, valuations: Valuations, ties: TieRule): Anytime<Run> {
  return RULES[key](valuations, ties);
}
