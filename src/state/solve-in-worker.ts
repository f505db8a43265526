import type { Doc } from '../document/document';
import { packValues } from '../document/packed-values';
import { isSearch } from '../engine';
import type { Solution } from '../worker/solution';
import type { Computation } from './computation';

/** Runs an algorithm. A search reports each better allocation on the way. */
export function solveInWorker(
  computation: Computation,
  { instance, algorithm, ties, sequence }: Pick<Doc, 'instance' | 'algorithm' | 'ties' | 'sequence'>,
  onUpdate: (solution: Solution) => void,
  signal?: AbortSignal,
): Promise<Solution> {
  const packed = packValues(instance);
  return isSearch(algorithm)
    ? computation.run('search', [packed, algorithm, ties], onUpdate, signal)
    : computation.run('solve', [packed, algorithm, ties, sequence], onUpdate, signal);
}
