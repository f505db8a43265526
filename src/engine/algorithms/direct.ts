// The algorithms that need no search. They stand apart so that a page can run them without loading the searches.
import type { Valuations } from '../model/valuations';
import { checkAlgorithm, type DirectKey, type Run, type TieRule } from './algorithm';
import { runBagFilling } from './bag-filling';
import { runDoubleRoundRobin } from './double-round-robin';
import { runDraft } from './draft';
import { runEfl } from './efl';
import { runLipton } from './lipton';
import { runOrdered } from './ordered';
import { runPicking } from './picking';
import { runRoundRobin } from './round-robin';
import { runTopTrading } from './top-trading';

type Rule = (valuations: Valuations, ties: TieRule, sequence?: readonly number[]) => Run;

const RULES: Record<DirectKey, Rule> = {
  efl: (valuations, ties) => runEfl(valuations, ties),
  'round-robin': (valuations) => runRoundRobin(valuations),
  lipton: (valuations, ties) => runLipton(valuations, ties),
  draft: (valuations) => runDraft(valuations),
  'top-trading': (valuations) => runTopTrading(valuations),
  'double-round-robin': (valuations) => runDoubleRoundRobin(valuations),
  picking: (valuations, _ties, sequence) => runPicking(valuations, sequence),
  'bag-filling': (valuations) => runBagFilling(valuations),
  ordered: (valuations) => runOrdered(valuations),
};

/** Only `picking` reads the sequence. Throws InputError if the algorithm does not apply. */
export function runDirect(
  key: DirectKey,
  valuations: Valuations,
  ties: TieRule,
  sequence?: readonly number[],
): Run {
  checkAlgorithm(key, valuations.setting, valuations.agentCount);
  return RULES[key](valuations, ties, sequence);
}
