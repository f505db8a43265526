import {
  countOf,
  defaultAlgorithm,
  GMMS_LINES,
  indices,
  toDecimal,
  toFraction,
  toOwners,
  type Rational,
  type Run,
  type TraceEvent,
} from '../../../engine';
import type { Narrator } from '../../narration/narrator';
import { capitalised, listOf } from '../../words';
import { STARTS } from '../gmms';

/** "Piano to Ada and Bike to Ben", or null if no good moved. */
function listMoves(say: Narrator): string | null {
  const { goodCount } = say.valuations;
  const [before, after] = [toOwners(say.before, goodCount), toOwners(say.after, goodCount)];
  const moved = indices(goodCount).filter((good) => before[good] !== after[good]);
  if (moved.length === 0) return null;
  const moves = moved.map((good) => `${say.good(good)} to ${say.agent(after[good])}`);
  return `${countOf(moved.length, say.words.item)}: ${listOf(moves)}`;
}

function describeRatio(ratio: Rational): string {
  return ratio.denominator < 10n ** 9n ? toFraction(ratio) : `${toDecimal(ratio, 6)}…`;
}

export function narrateGmms(event: TraceEvent, say: Narrator, { events, search, ratio }: Run): string {
  const start = STARTS[defaultAlgorithm(say.valuations.setting)];
  const { item, value } = say.words;
  if (events.length === 1)
    return `Undecided: ${start} has not finished yet, so the ${item}s are just dealt out in turn.`;
  if (event.line === GMMS_LINES.start)
    return `The search starts from ${start}’s result, with these ${value}s: ${say.values(indices(say.after.length))}.`;
  const moves = listMoves(say);
  if (search === 'found')
    return moves
      ? `Found a GMMS allocation. From ${start}’s result it moves ${moves}.`
      : `${capitalised(start)}’s result is already GMMS, so no ${item} needs to move.`;
  const best = moves ? `moves ${moves}` : `is ${start}’s own result`;
  return search === 'none'
    ? `A complete search proves that no allocation is GMMS. The ${ratio ? `best, with ratio ${describeRatio(ratio)},` : 'nearest'} ${best}.`
    : `Undecided: the search has neither found a GMMS allocation nor proved that there is none. The best so far ${best}.`;
}
