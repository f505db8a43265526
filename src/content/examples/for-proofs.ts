import type { Doc } from '../../document/document';
import type { ProofKey } from '../../document/view';
import type { Example } from './example';
import { PAPER_EXAMPLES } from './paper';
import { ENVY_EXAMPLES, SCALE_EXAMPLES, SHARE_EXAMPLES } from './teaching';

const EXAMPLES: Partial<Record<ProofKey, Example>> = {
  swap: PAPER_EXAMPLES.flatmates,
  efl: PAPER_EXAMPLES.flatmates,
  ef1: ENVY_EXAMPLES.smallFirst,
  turns: ENVY_EXAMPLES.turns,
  half: SHARE_EXAMPLES.twice,
  binary: PAPER_EXAMPLES.binary,
  identical: PAPER_EXAMPLES.identical,
};

/** A document on which the proof plays to its end. An envy-free allocation meets the premise of every arrow. */
export function exampleFor(key: ProofKey): Doc {
  return (EXAMPLES[key] ?? SCALE_EXAMPLES.envyFree).doc;
}
