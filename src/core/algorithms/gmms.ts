import { indices, toOwners, type Allocation } from '../allocation';
import { mapAnytime, type Anytime } from '../anytime';
import type { Narrator } from '../narration';
import { toDecimal, toFraction, type Rational } from '../rational';
import { dealInTurn } from '../search/allocation/standing';
import type { TraceEvent } from '../trace';
import type { Valuations } from '../valuations';
import { countOf, listOf } from '../words';
import type { Algorithm, Run, Searches, TieRule } from './algorithm';
import { pickOnce } from './efl';
import { listValues } from './optimiser';
import { Recorder } from './recorder';

const LINES = { start: 0, undecided: 1, found: 2, none: 3 } as const;

/** Roughly the operations between two yields. */
const EFL_SLICE = 500_000;

/** Algorithm 1 takes a good part of a second at the largest sizes. Until it ends, the goods are dealt out in turn. */
function* startWithEfl(valuations: Valuations, ties: TieRule): Generator<Run, Allocation, void> {
  const { agentCount, goodCount } = valuations;
  const picksPerSlice = Math.ceil(EFL_SLICE / (agentCount ** 2 + 10 * goodCount));
  const allocation = dealInTurn(valuations);
  const meanwhile: Run = {
    events: [{ type: 'assign', allocation, line: LINES.start }],
    allocation,
    search: 'undecided',
    examined: 0,
  };
  const recorder = new Recorder(valuations);
  for (let picks = 1; recorder.pool.length > 0; picks++) {
    if (picks % picksPerSlice === 0) yield meanwhile;
    pickOnce(recorder, ties);
  }
  return recorder.result().allocation;
}

function* runGmms(valuations: Valuations, ties: TieRule, searches: Searches): Anytime<Run> {
  const start: TraceEvent = {
    type: 'assign',
    allocation: yield* startWithEfl(valuations, ties),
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

function narrate(event: TraceEvent, say: Narrator, { events, search, ratio }: Run): string {
  if (events.length === 1)
    return 'Undecided: EFL has not finished yet, so the goods are just dealt out in turn.';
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
