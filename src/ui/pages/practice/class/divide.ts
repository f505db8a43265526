import type { AlgorithmKey } from '../../../../algorithms';
import type { Instance, Run } from '../../../../engine';
import type { Computation } from '../../../../state/computation';
import { runStoppable } from '../../../../state/signals';
import { solveInWorker } from '../../../../state/solve-in-worker';

/** A search that is still open after this long gives its best so far: people are waiting. */
const SEARCH_MS = 3000;

export async function divide(
  computation: Computation,
  instance: Instance,
  algorithm: AlgorithmKey,
): Promise<Run> {
  const until = performance.now() + SEARCH_MS;
  let latest: Run = { events: [], allocation: [] };
  await runStoppable(new AbortController().signal, (searching, stop) =>
    solveInWorker(
      computation,
      { instance, algorithm, ties: 'turns' },
      ({ run }) => {
        latest = run;
        if (performance.now() > until) stop();
      },
      searching,
    ),
  );
  return latest;
}
