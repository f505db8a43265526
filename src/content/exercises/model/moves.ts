// The moves of the traced algorithms. Wherever an algorithm leaves a choice open, every choice is legal.

import { PlayedRun, type Choice } from '../../../algorithms';
import { indices, poolOf, rotate, toOwners, type Allocation, type Valuations } from '../../../engine';
import type { Move } from './exercise';
import { TRACED, type TracedAlgorithm } from './syllabus';

export const hasSwaps = (algorithm: TracedAlgorithm): boolean => !TRACED[algorithm].turns;

export function afterMoves(agentCount: number, moves: readonly Move[]): Allocation {
  return moves.reduce<Allocation>(
    (held, move) =>
      'swap' in move ? rotate(held, move.swap) : held.with(move[0], [...held[move[0]], move[1]]),
    indices(agentCount).map(() => []),
  );
}

export function poolAfter({ agentCount, goodCount }: Valuations, moves: readonly Move[]): number[] {
  return poolOf(toOwners(afterMoves(agentCount, moves), goodCount));
}

export function choicesOf(move: Move): Choice[] {
  return 'swap' in move
    ? [{ type: 'cycle', cycle: move.swap }]
    : [
        { type: 'agent', agent: move[0] },
        { type: 'good', good: move[1] },
      ];
}

/** Empty for an algorithm with swaps. */
export function turnsOf(algorithm: TracedAlgorithm, valuations: Valuations): number[] {
  return TRACED[algorithm].turns?.(valuations) ?? [];
}

export function favouriteIn({ units }: Valuations, agent: number, pool: readonly number[]): number {
  return pool.reduce((best, item) => (units[agent][item] > units[agent][best] ? item : best));
}

/** The rest of the run after these legal moves, with ties broken as in a link's default run. */
export function movesAfter(
  algorithm: TracedAlgorithm,
  valuations: Valuations,
  made: readonly Move[] = [],
): Move[] {
  if (!hasSwaps(algorithm)) {
    const moves = [...made];
    for (const agent of turnsOf(algorithm, valuations).slice(made.length))
      moves.push([agent, favouriteIn(valuations, agent, poolAfter(valuations, moves))]);
    return moves.slice(made.length);
  }
  const played = new PlayedRun(valuations, made.flatMap(choicesOf));
  const moves: Move[] = [];
  for (let next = played.suggestion('turns'); next; next = played.suggestion('turns')) {
    if (next.type === 'cycle') moves.push({ swap: next.cycle });
    if (next.type === 'good') moves.push([played.picker ?? 0, next.good]);
    played.make(next);
  }
  return moves;
}
