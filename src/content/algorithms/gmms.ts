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
  type Setting,
  type TraceEvent,
} from '../../engine';
import type { Narrator } from '../narration/narrator';
import type { AlgorithmText } from '../narration/steps';
import { vocabularyOf, type Vocabulary } from '../vocabulary';
import { capitalised, listOf } from '../words';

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

/** The algorithm whose result the search starts from. */
const STARTS = {
  efl: 'EFL',
  'top-trading': 'top trading',
  'double-round-robin': 'double round robin',
  picking: 'the picking sequence',
};

function narrate(event: TraceEvent, say: Narrator, { events, search, ratio }: Run): string {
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

function describe(
  setting: Setting,
  { item }: Vocabulary,
): Pick<AlgorithmText, 'summary' | 'guarantee' | 'usesTies' | 'pseudocode'> {
  const first = defaultAlgorithm(setting);
  const best = setting === 'mixed' ? 'the least shortfall' : 'the best ratio';
  return {
    summary: `Start from ${STARTS[first]}’s result, and search for a GMMS allocation; if there is none, for ${best}.`,
    guarantee: `GMMS if any allocation is; else ${best}`,
    usesTies: first === 'efl',
    pseudocode: [
      `start from ${STARTS[first]}’s result`,
      `move ${item}s, and keep ${best} so far`,
      '  if every share is met: stop, it is GMMS',
      '  if all others are ruled out: stop, none is',
    ],
  };
}

export const gmms: AlgorithmText = {
  name: 'GMMS search',
  ...describe('goods', vocabularyOf({})),
  elsewhere: describe,
  narrate,
};
