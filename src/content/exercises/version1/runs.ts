import { modelOf, poolOf, toOwners, type Valuations } from '../../../engine';
import type { ExerciseOf, Level, Move } from '../model/exercise';
import { householdOf } from '../model/household';
import { afterMoves, favouriteIn, hasSwaps, movesAfter } from '../model/moves';
import type { TracedAlgorithm } from '../model/syllabus';
import { draftValuations, drawAlikeRows, drawWeights, firstAccepted, type Draw } from './drafts';

const SIZES = {
  1: { agents: 2, goods: 6, top: 9, count: 4 },
  2: { agents: 3, goods: 7, top: 9, count: 3 },
  3: { agents: 3, goods: 9, top: 9, count: 4 },
};

function algorithmFor({ setting, level }: Draw): TracedAlgorithm {
  if (modelOf(setting).weighted) return 'picking';
  return level === 1 ? 'round-robin' : modelOf(setting).plainGoods ? 'efl' : 'top-trading';
}

/** Whether in two of these turns the picker's first choice of all has gone to someone else. */
function isContested(valuations: Valuations, run: readonly Move[], start: number, count: number): boolean {
  const all = poolOf(toOwners([], valuations.goodCount));
  const owners = toOwners(afterMoves(valuations.agentCount, run), valuations.goodCount);
  const losers = run
    .slice(start, start + count)
    .filter((move) => !('swap' in move) && owners[favouriteIn(valuations, move[0], all)] !== move[0]);
  return losers.length >= 2;
}

/** Where to start asking: at level 3 just before a swap, and at level 2 where taking turns would go wrong. */
function startOf(run: readonly Move[], level: Level, agents: number): number {
  const swap = run.findIndex((move) => 'swap' in move);
  if (level === 3) return swap - 1;
  const movers = run.map((move) => ('swap' in move ? -1 : move[0]));
  const start = movers.findIndex(
    (mover, place) => place >= agents && mover !== (movers[place - 1] + 1) % agents,
  );
  return swap < 0 ? start : -1;
}

export function drawTrace(draw: Draw): ExerciseOf<'trace'> {
  const { level, setting, dice } = draw;
  const { count, ...size } = SIZES[level];
  const [frame, algorithm] = [{ ...size, setting }, algorithmFor(draw)];
  return firstAccepted(() => {
    const weights = drawWeights(dice, frame);
    const rows = drawAlikeRows(dice, frame);
    const valuations = draftValuations(setting, rows, weights);
    const run = movesAfter(algorithm, valuations);
    const start = hasSwaps(algorithm) ? startOf(run, level, frame.agents) : [0, 2, 3][level - 1];
    // Every earlier move took an item, so this leaves one for each move that is asked.
    if (start < 0 || start + count > frame.goods) return null;
    if (!hasSwaps(algorithm) && !isContested(valuations, run, start, count)) return null;
    return {
      kind: 'trace',
      setting,
      instance: householdOf(setting, rows, weights),
      algorithm,
      made: run.slice(0, start),
      count,
    };
  });
}
