import {
  countOf,
  indices,
  toDecimal,
  toFraction,
  toOwners,
  type Rational,
  type Run,
  type TraceEvent,
} from '../../engine';
import { Narrator } from '../../explain/narrator';
import { capitalised, listOf } from '../../explain/words';
import type { ExplainAlgorithm } from '../common/explain';
import { GMMS_LINES } from './rule';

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

function narrate(start: string, event: TraceEvent, say: Narrator, { events, search, ratio }: Run): string {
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

export default (({ item }, { signed, plain }, fallback) => {
  const [start, best] = [fallback(), signed ? 'the least shortfall' : 'the best ratio'];
  const reason = 'with two agents “I cut, you choose” is GMMS, so the search finds one';
  return {
    summary: `Start from ${start}’s result, and search for a GMMS allocation; if there is none, for ${best}.`,
    guarantee: `GMMS if any allocation is; else ${best}`,
    pseudocode: [
      `start from ${start}’s result`,
      `move ${item}s, and keep ${best} so far`,
      '  if every share is met: stop, it is GMMS',
      '  if all others are ruled out: stop, none is',
    ],
    narrate: (event, say, run) => narrate(start, event, say, run),
    inferences: ({ agents }) => [agents === 2 && plain && { given: [], gives: 'gmms', reason }],
  };
}) satisfies ExplainAlgorithm;
