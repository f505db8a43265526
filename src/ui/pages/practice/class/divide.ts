import { packValues } from '../../../../document/packed-values';
import type { AlgorithmKey, Instance, Run } from '../../../../engine';
import type { Computation } from '../../../../state/computation';
import { runStoppable } from '../../../../state/signals';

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
    computation.run(
      'solve',
      [packValues(instance), algorithm, 'turns'],
      ({ run }) => {
        latest = run;
        if (performance.now() > until) stop();
      },
      searching,
    ),
  );
  return latest;
}
