import type { SearchProgress } from '../allocation/branching/incumbent';
import { searchGeneralLeximin } from '../allocation/welfare/general-welfare';
import { leximinOrder } from '../allocation/welfare/leximin-order';
import { nashOrder } from '../allocation/welfare/nash-order';
import { searchOptimum } from '../allocation/welfare/optimum';
import { atOnce, mapAnytime, type Anytime } from '../anytime/anytime';
import type { Valuations } from '../model/valuations';
import { checkAlgorithm, type AlgorithmKey, type Run, type TieRule } from './algorithm';
import { runBagFilling } from './bag-filling';
import { runCutAndChoose } from './cut-and-choose';
import { runDoubleRoundRobin } from './double-round-robin';
import { runDraft } from './draft';
import { runEfl } from './efl';
import { runGmms } from './gmms';
import { runLipton } from './lipton';
import { runOrdered } from './ordered';
import { runPicking } from './picking';
import { runRoundRobin } from './round-robin';
import { runTopTrading } from './top-trading';

/** The search for a best allocation, as a run of one step on this line. */
function runOptimiser(search: Anytime<SearchProgress>, line: number): Anytime<Run> {
  return mapAnytime(search, ({ allocation, examined, proved }) => ({
    events: [{ type: 'assign', allocation, line }],
    allocation,
    search: proved ? 'optimal' : 'best-found',
    examined,
  }));
}

type Rule = (valuations: Valuations, ties: TieRule, sequence?: readonly number[]) => Anytime<Run>;

const RULES: Record<AlgorithmKey, Rule> = {
  efl: (valuations, ties) => atOnce(runEfl(valuations, ties)),
  'round-robin': (valuations) => atOnce(runRoundRobin(valuations)),
  lipton: (valuations, ties) => atOnce(runLipton(valuations, ties)),
  draft: (valuations) => atOnce(runDraft(valuations)),
  nash: (valuations) => runOptimiser(searchOptimum(valuations, nashOrder), 2),
  leximin: (valuations) =>
    runOptimiser(
      valuations.setting === 'goods'
        ? searchOptimum(valuations, leximinOrder)
        : searchGeneralLeximin(valuations),
      3,
    ),
  gmms: runGmms,
  'top-trading': (valuations) => atOnce(runTopTrading(valuations)),
  'double-round-robin': (valuations) => atOnce(runDoubleRoundRobin(valuations)),
  picking: (valuations, _ties, sequence) => atOnce(runPicking(valuations, sequence)),
  'cut-and-choose': runCutAndChoose,
  'bag-filling': (valuations) => atOnce(runBagFilling(valuations)),
  ordered: (valuations) => atOnce(runOrdered(valuations)),
};

/** Only `picking` reads the sequence. Throws InputError if the algorithm does not apply. */
export function runAlgorithm(
  key: AlgorithmKey,
  valuations: Valuations,
  ties: TieRule,
  sequence?: readonly number[],
): Anytime<Run> {
  checkAlgorithm(key, valuations.setting, valuations.agentCount);
  return RULES[key](valuations, ties, sequence);
}
