import {
  countOf,
  GMMS_LINES,
  indices,
  toDecimal,
  toFraction,
  toOwners,
  type Rational,
  type Run,
  type TraceEvent,
} from '../../engine';
import type { Narrator } from '../narration/narrator';
import type { AlgorithmText } from '../narration/steps';
import { listOf } from '../words';

/** "Piano to Ada and Bike to Ben", or null if no good moved. */
function listMoves(say: Narrator): string | null {
  const { goodCount } = say.valuations;
  const [before, after] = [toOwners(say.before, goodCount), toOwners(say.after, goodCount)];
  const moved = indices(goodCount).filter((good) => before[good] !== after[good]);
  if (moved.length === 0) return null;
  const moves = moved.map((good) => `${say.good(good)} to ${say.agent(after[good])}`);
  return `${countOf(moved.length, 'good')}: ${listOf(moves)}`;
}

function describeRatio(ratio: Rational): string {
  return ratio.denominator < 10n ** 9n ? toFraction(ratio) : `${toDecimal(ratio, 6)}…`;
}

function narrate(event: TraceEvent, say: Narrator, { events, search, ratio }: Run): string {
  if (events.length === 1)
    return 'Undecided: EFL has not finished yet, so the goods are just dealt out in turn.';
  if (event.line === GMMS_LINES.start)
    return `The search starts from EFL’s result, with these values: ${say.values(indices(say.after.length))}.`;
  const moves = listMoves(say);
  if (search === 'found')
    return moves
      ? `Found a GMMS allocation. From EFL’s result it moves ${moves}.`
      : 'EFL’s result is already GMMS, so no good needs to move.';
  const best = moves ? `moves ${moves}` : 'is EFL’s own result';
  return search === 'none' && ratio
    ? `A complete search proves that no allocation is GMMS. The best, with ratio ${describeRatio(ratio)}, ${best}.`
    : `Undecided: the search has neither found a GMMS allocation nor proved that there is none. The best so far ${best}.`;
}

export const gmms: AlgorithmText = {
  name: 'GMMS search',
  summary: 'Start from EFL’s result, and search for a GMMS allocation; if there is none, for the best ratio.',
  guarantee: 'GMMS if any allocation is; else the best GMMS ratio',
  usesTies: true,
  pseudocode: [
    'start from EFL’s result',
    'move goods, and keep the best ratio so far',
    '  if that is 1: stop, it is GMMS',
    '  if all others are ruled out: stop, none is',
  ],
  narrate,
};
