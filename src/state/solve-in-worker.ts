import { isSearch } from '../algorithms';
import type { Doc } from '../document/document';
import { packValues } from '../document/packed-values';
import type { Solution, SolveRequest } from '../worker/solution';
import type { Computation } from './computation';

/** Runs an algorithm. A search reports each better allocation on the way. */
export function solveInWorker(
  computation: Computation,
  { instance, algorithm, ties, sequence, notions }: SolveRequest & Pick<Doc, 'instance'>,
  onUpdate: (solution: Solution) => void,
  signal?: AbortSignal,
): Promise<Solution> {
  const request = { algorithm, ties, sequence, notions };
  return computation.run(
    isSearch(algorithm) ? 'search' : 'solve',
    [packValues(instance), request],
    onUpdate,
    signal,
  );
}
