import { indices, toOwners } from '../allocation';
import { mapAnytime, type Anytime } from '../anytime';
import type { Narrator } from '../narration';
import { toDecimal, toFraction, type Rational } from '../rational';
import type { TraceEvent } from '../trace';
import type { Valuations } from '../valuations';
import { countOf, listOf } from '../words';
import type { Algorithm, Run, Searches, TieRule } from './algorithm';
import { runEfl } from './efl';
import { listValues } from './optimiser';

const LINES = { start: 0, undecided: 1, found: 2, none: 3 } as const;

function* runGmms(valuations: Valuations, ties: TieRule, searches: Searches): Anytime<Run> {
  const start: TraceEvent = {
    type: 'assign',
    allocation: runEfl(valuations, ties).allocation,
    line: LINES.start,
  };
  return yield* mapAnytime(
    searches.gmms(valuations, start.allocation, true),
    ({ allocation, outcome, ratio, examined }): Run => ({
      events: [start, { type: 'assign', allocation, line: LINES[outcome] }],
      allocation,
      search: outcome,
      examined,
      ratio,
    }),
  );
}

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

function narrate(event: TraceEvent, say: Narrator, { search, ratio }: Run): string {
  if (event.line === LINES.start)
    return `The search starts from EFL’s result, with these values: ${listValues(say, indices(say.after.length))}.`;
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

export const gmms: Algorithm = {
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
  run: runGmms,
  narrate,
};
