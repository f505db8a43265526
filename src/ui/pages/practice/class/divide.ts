import type { AlgorithmKey } from '../../../../algorithms';
import { packValues } from '../../../../document/packed-values';
import type { Allocation, Instance, Run } from '../../../../engine';
import { PARETO, type Checks, type NotionKey } from '../../../../notions';
import type { Computation } from '../../../../state/computation';
import { runStoppable } from '../../../../state/signals';
import { solveInWorker } from '../../../../state/checking';

// People are waiting, so a search that is still open after this long gives its best so far.
const SEARCH_MS = 3000;
const IMPROVING_MS = 1000;

/** Aborts `task` when it next calls `stopIfLate` after the deadline, so it always gets to report once. */
function withDeadline(
  milliseconds: number,
  task: (signal: AbortSignal, stopIfLate: () => void) => Promise<unknown>,
): Promise<boolean> {
  const deadline = performance.now() + milliseconds;
  return runStoppable(new AbortController().signal, (signal, stop) =>
    task(signal, () => performance.now() > deadline && stop()),
  );
}

export async function divide(
  computation: Computation,
  instance: Instance,
  algorithm: AlgorithmKey,
): Promise<Run> {
  let latest: Run = { events: [], allocation: [] };
  await withDeadline(SEARCH_MS, (signal, stopIfLate) => {
    const onUpdate = ({ run }: { run: Run }): void => {
      latest = run;
      stopIfLate();
    };
    return solveInWorker(computation, { instance, algorithm, ties: 'turns' }, onUpdate, signal);
  });
  return latest;
}

/** Takes Pareto improvements for as long as they are GMMS. The GMMS search alone may leave value wasted. */
export async function improveWithinGmms(
  computation: Pick<Computation, 'run'>,
  instance: Instance,
  start: Allocation,
  milliseconds = IMPROVING_MS,
): Promise<Allocation> {
  let best = start;
  await withDeadline(milliseconds, async (signal, stopIfLate) => {
    const check = (allocation: Allocation, notion: NotionKey): Promise<Checks> =>
      computation.run(
        'check',
        [packValues(instance), allocation, { notions: [notion], goal: 'verdicts' }],
        stopIfLate,
        signal,
      );
    for (;;) {
      const better = (await check(best, PARETO))[PARETO]?.better;
      if (!better || !(await check(better, 'gmms')).gmms?.holds) return;
      best = better;
    }
  });
  return best;
}
